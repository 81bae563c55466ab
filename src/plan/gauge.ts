// How a worker tells the calling thread how far its work has come. They share one number, so a
// report costs no message, and wakes nobody.

/** What the number holds while nothing knows how far it has come. */
const UNKNOWN = 0;

let dial: Float32Array | undefined;
let owner: Gauge | undefined;

export function newDial(): Float32Array {
  return new Float32Array(new SharedArrayBuffer(Float32Array.BYTES_PER_ELEMENT));
}

/** The share of the work that is done, if that is known. */
export function readDial(shared: Float32Array): number | undefined {
  return shared[0] === UNKNOWN ? undefined : shared[0];
}

/** Has the gauges of this thread report to `shared`. Without it they do nothing. */
export function reportTo(shared: Float32Array | undefined): void {
  dial = shared;
}

/** Whether anybody reads the gauges of this thread. */
export function isGauged(): boolean {
  return dial !== undefined;
}

/** The progress of one piece of work. Of several at once, the first to report is heard. */
export class Gauge {
  /** A share that is not between 0 and 1 means that it is unknown. */
  set(share: number): void {
    if (!dial) return;
    owner ??= this;
    if (owner === this) dial[0] = share > 0 && share <= 1 ? share : UNKNOWN;
  }

  close(): void {
    this.set(UNKNOWN);
    if (owner === this) owner = undefined;
  }
}
