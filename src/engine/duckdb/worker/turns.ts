import { cancellation } from "../../../plan/drivers.ts";

/** Lets only so many jobs run at once. The others wait in the order in which they came. */
export class Turns {
  #free: number;
  readonly #waiting = new Set<() => void>();

  constructor(count: number) {
    this.#free = count;
  }

  async take<T>(signal: AbortSignal, job: () => Promise<T>): Promise<T> {
    if (signal.aborted) throw cancellation();
    if (this.#free > 0) this.#free--;
    else await this.#wait(signal);
    try {
      return await job();
    } finally {
      const [next] = this.#waiting;
      if (next) next();
      else this.#free++;
    }
  }

  #wait(signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const proceed = () => {
        this.#waiting.delete(proceed);
        resolve();
      };
      this.#waiting.add(proceed);
      signal.addEventListener(
        "abort",
        () => this.#waiting.delete(proceed) && reject(cancellation()),
      );
    });
  }
}
