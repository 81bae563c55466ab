// DuckDB calls kernels on one thread. Those that cost more than the scan pass work on to these.
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from "node:worker_threads";
import { SparkException } from "../../errors/exceptions.ts";
import type * as JOBS from "./jobs.ts";

type Jobs = typeof JOBS;

export interface Order {
  readonly job: keyof Jobs;
  readonly args: readonly unknown[];
}

export type Reply = { readonly value: unknown } | { readonly failure: string };

export interface Setup {
  readonly port: MessagePort;
  /** How many orders the thread has carried out, or -1 until it listens. */
  readonly done: Int32Array;
}

/** With one order in hand and one waiting, a helper never stands idle. */
const BACKLOG = 2;

let threads = availableParallelism();
const helpers: Helper[] = [];

/** Says how many threads kernels may use, this one included. */
export function allowThreads(count: number): void {
  threads = count;
}

/** Starts the helpers, unless they run already. They take a moment, in which none is idle. */
export function startHelpers(): void {
  while (helpers.length < threads - 1) helpers.push(new Helper());
}

/** One of the first `most` helpers that can take an order now. */
export function idleHelper(most = helpers.length): Helper | undefined {
  return helpers.find((helper, at) => at < most && helper.isIdle);
}

/** A thread that carries out orders one after another. */
export class Helper {
  readonly #port: MessagePort;
  readonly #done = new Int32Array(new SharedArrayBuffer(4)).fill(-1);
  readonly #trays: SharedArrayBuffer[] = [];
  #sent = 0;
  /** Why an order failed, if one has. Queries share the thread, and any of them may have lost work by it. */
  #failure: string | undefined;

  constructor() {
    const { port1, port2 } = new MessageChannel();
    const workerData: Setup = { port: port2, done: this.#done };
    const path = createRequire(import.meta.url).resolve("#kernel-worker");
    // One that fails to start is never idle, and so gets no work.
    new Worker(path, { workerData, transferList: [port2], execArgv: [] })
      .on("error", () => undefined)
      .unref();
    this.#port = port1;
  }

  get isIdle(): boolean {
    const done = Atomics.load(this.#done, 0);
    return done >= 0 && this.#sent - done < BACKLOG && this.#failure === undefined;
  }

  /** Memory that both threads see, for the next order of an idle helper. */
  tray(bytes: number): SharedArrayBuffer {
    const at = this.#sent % BACKLOG;
    const known = this.#trays[at];
    this.#trays[at] = known && known.byteLength >= bytes ? known : new SharedArrayBuffer(bytes);
    return this.#trays[at];
  }

  tell<Job extends keyof Jobs>(job: Job, ...args: Parameters<Jobs[Job]>): this {
    this.#port.postMessage({ job, args } satisfies Order);
    this.#sent++;
    return this;
  }

  ask<Job extends keyof Jobs>(job: Job, ...args: Parameters<Jobs[Job]>): ReturnType<Jobs[Job]> {
    // The last reply is that job's.
    return this.tell(job, ...args).finish() as ReturnType<Jobs[Job]>;
  }

  /** Waits until all orders are carried out, and gives the last one's value. It throws if any ever failed. */
  finish(): unknown {
    for (let done = -1; done !== this.#sent; done = Atomics.load(this.#done, 0))
      Atomics.wait(this.#done, 0, done);
    this.#trays.length = 0;
    let value: unknown;
    for (
      let next = receiveMessageOnPort(this.#port);
      next;
      next = receiveMessageOnPort(this.#port)
    ) {
      const reply: Reply = next.message;
      if ("value" in reply) value = reply.value;
      else this.#failure ??= reply.failure;
    }
    if (this.#failure === undefined) return value;
    throw new SparkException(`A kernel's thread failed: ${this.#failure}`);
  }
}
