import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from "node:worker_threads";
import { present, sparkError } from "../../errors/conditions.ts";
import { cancellation } from "../../plan/drivers.ts";
import { DIAL, drawProgress } from "../../plan/progress-bar.ts";
import type { Wait } from "../../plan/task.ts";
import { passOnInterrupt, waitUnlessInterrupted, watchForInterrupt } from "./interruptible-wait.ts";
import { Mailbox } from "./mailbox.ts";
import { type Answer, type Link, type Reply, type Request, unpackError } from "./messages.ts";
import { lengthOf, type Packed, type PackedBatch } from "./packing.ts";

type Outcome = { readonly result: unknown } | { readonly error: unknown };
type AnyHandlers<H> = {
  [Name in keyof H]: (request: never, signal: AbortSignal) => Promise<unknown>;
};
type Settle = (outcome: Outcome) => void;
type Callback = (slot: number, batch: PackedBatch) => Packed;

const GRACE_MILLISECONDS = 2000;
const START_MILLISECONDS = 10_000;

const OPEN_CLIENTS = new Set<{ cancelAll(): void }>();

/** Cancels the calls to every worker. */
export function cancelEveryCall(): void {
  for (const client of OPEN_CLIENTS) client.cancelAll();
}

/** Calls a worker that runs `serve`, blocking or not. It keeps the process alive only while it waits. */
export class WorkerClient<Handlers extends AnyHandlers<Handlers>> {
  readonly #worker: Worker;
  readonly #port: MessagePort;
  readonly #posted = new Int32Array(new SharedArrayBuffer(4));
  readonly #pending = new Map<number, Settle>();
  readonly #answers: MessagePort;
  readonly #answered = new Int32Array(new SharedArrayBuffer(4));
  readonly #mailbox = new Mailbox();
  readonly #onCallback: Callback | undefined;
  /** Whether the worker is blocked until a callback, which is running, has been answered. */
  #isAnswering = false;
  readonly #tidying = new Set<number>();
  #lastId = 0;
  #closed: (() => Error) | undefined;

  constructor(path: string, onCallback?: Callback) {
    const { port1, port2 } = new MessageChannel();
    const answers = new MessageChannel();
    this.#answers = answers.port1;
    this.#onCallback = onCallback;
    const workerData: Link = {
      port: port2,
      posted: this.#posted,
      answers: answers.port2,
      answered: this.#answered,
      mailbox: this.#mailbox.buffer,
      dial: DIAL,
    };
    const worker = new Worker(path, {
      workerData,
      transferList: [port2, answers.port2],
      // The program's own flags, such as --input-type or a loader, are not for the worker.
      execArgv: [],
      // Were these piped to the program's, `node job.js | head` would end in an EPIPE error.
      stdout: true,
      stderr: true,
    });
    // Output that waits to be read, such as a library's warning, would keep the process alive.
    worker.stdout.destroy();
    worker.stderr.destroy();
    worker.on("error", (cause) => this.close(() => workerEnded(cause))).unref();
    this.#worker = worker;
    this.#port = port1.on("message", (reply: Reply) => this.#receive(reply));
    this.#port.unref();
    OPEN_CLIENTS.add(this);
  }

  /** Blocks until the worker's script runs. Before that, Node ends it if the working directory is removed. */
  waitForStart(): void {
    Atomics.wait(this.#posted, 0, 0, START_MILLISECONDS);
  }

  call<Name extends keyof Handlers & string>(
    name: Name,
    request: Parameters<Handlers[Name]>[0],
  ): Wait<Awaited<ReturnType<Handlers[Name]>>> {
    const send = (settle: Settle) => this.#send(name, request, settle);
    const unwrap = (outcome: Outcome) => {
      if ("error" in outcome) throw outcome.error;
      return outcome.result as Awaited<ReturnType<Handlers[Name]>>;
    };
    return {
      block: () => unwrap(this.#block(send)),
      start: (signal) => this.#start(send, signal).then(unwrap),
    };
  }

  /** Makes a call whose outcome nobody waits for, and which does not keep the process alive. */
  notify<Name extends keyof Handlers & string>(
    name: Name,
    request: Parameters<Handlers[Name]>[0],
  ): void {
    this.#post({ kind: "call", id: ++this.#lastId, name, request });
  }

  /** Like `notify`, for a call that must not be cut short. A process that exits gives it a moment to end. */
  tidy<Name extends keyof Handlers & string>(
    name: Name,
    request: Parameters<Handlers[Name]>[0],
  ): void {
    if (this.#closed) return;
    this.notify(name, request);
    this.#tidying.add(this.#lastId);
  }

  /** Makes a call, and blocks for a moment at most. For a process that is about to exit. */
  callBriefly<Name extends keyof Handlers & string>(
    name: Name,
    request: Parameters<Handlers[Name]>[0],
  ): void {
    this.#send(name, request, () => undefined);
    this.#drain();
  }

  /** Cancels every call that is under way. */
  cancelCalls(): void {
    for (const id of this.#pending.keys()) this.#post({ kind: "cancel", id });
  }

  /** Cancels every call, and blocks for a moment while they wind down. */
  cancelAll(): void {
    this.cancelCalls();
    // The program may exit from within a callback.
    this.#answer(null);
    this.#drain();
  }

  /** Lets the worker end. Calls that are under way, and later ones, fail with `reason`. */
  close(reason: () => Error = sessionStopped): void {
    this.#closed ??= reason;
    OPEN_CLIENTS.delete(this);
    for (const id of this.#pending.keys()) this.#settle(id, { error: this.#closed() });
    this.#tidying.clear();
    this.#answer(null);
    this.#port.close();
    this.#answers.close();
  }

  /** Closes, and ends the worker at once. For one that runs only JavaScript. */
  terminate(): void {
    this.close();
    void this.#worker.terminate();
  }

  #drain(): void {
    const deadline = performance.now() + GRACE_MILLISECONDS;
    this.#receiveUntil(
      () => this.#pending.size + this.#tidying.size === 0,
      (seen) => Atomics.wait(this.#posted, 0, seen, deadline - performance.now()) !== "timed-out",
    );
  }

  #block(send: (settle: Settle) => number): Outcome {
    if (this.#isAnswering) return { error: actionWithinCallback() };
    let outcome: Outcome | undefined;
    const id = send((settled) => {
      outcome = settled;
    });
    const wait = (seen: number) => waitUnlessInterrupted(this.#posted, seen);
    if (this.#receiveUntil(() => outcome !== undefined, wait) && outcome) return outcome;
    this.#post({ kind: "cancel", id });
    passOnInterrupt();
    return { error: cancellation() };
  }

  #start(send: (settle: Settle) => number, signal: AbortSignal | undefined): Promise<Outcome> {
    return new Promise((resolve) => {
      const cancelled = () => ({ error: cancellation(signal?.reason) });
      if (signal?.aborted) return resolve(cancelled());
      const cancel = () => this.#post({ kind: "cancel", id });
      signal?.addEventListener("abort", cancel);
      const stopWatching = watchForInterrupt();
      const id = send((outcome) => {
        stopWatching();
        signal?.removeEventListener("abort", cancel);
        resolve(signal?.aborted && "error" in outcome ? cancelled() : outcome);
      });
    });
  }

  #send(name: string, request: unknown, settle: Settle): number {
    const id = ++this.#lastId;
    if (this.#closed) {
      settle({ error: this.#closed() });
      return id;
    }
    this.#post({ kind: "call", id, name, request });
    this.#pending.set(id, settle);
    this.#port.ref();
    return id;
  }

  #post(request: Request): void {
    this.#port.postMessage(request);
  }

  /** Takes replies off the port by hand, those to async calls too. False if `wait` gives up. */
  #receiveUntil(isOver: () => boolean, wait: (seen: number) => boolean): boolean {
    const answer = (slot: number) => this.#callBack(slot);
    while (!isOver()) {
      drawProgress();
      const seen = Atomics.load(this.#posted, 0);
      const received = receiveMessageOnPort(this.#port);
      if (received) this.#receive(received.message);
      else if (!this.#mailbox.listen(() => wait(seen), answer)) return false;
    }
    return true;
  }

  #receive(reply: Reply): void {
    if (reply.kind === "exited") this.close(workerEnded);
    else if (reply.kind === "callback") this.#callBack(reply.slot, reply.batch);
    else if (reply.kind === "done") this.#settle(reply.id, reply);
    else this.#settle(reply.id, { error: unpackError(reply.error) });
  }

  #callBack(slot: number, batch = this.#mailbox.take()): void {
    this.#isAnswering = true;
    try {
      this.#answer(present(this.#onCallback)(slot, present(batch)));
    } catch {
      this.#answer(null);
    }
  }

  #answer(answer: Answer): void {
    if (!this.#isAnswering) return;
    const isBoxed = answer && this.#mailbox.put({ length: lengthOf(answer), columns: [answer] });
    if (!isBoxed) this.#answers.postMessage(answer);
    this.#isAnswering = false;
    Atomics.add(this.#answered, 0, 1);
    Atomics.notify(this.#answered, 0);
  }

  #settle(id: number, outcome: Outcome): void {
    const settle = this.#pending.get(id);
    this.#pending.delete(id);
    this.#tidying.delete(id);
    if (this.#pending.size === 0) this.#port.unref();
    settle?.(outcome);
  }
}

function actionWithinCallback(): Error {
  const message =
    "A UDF cannot run an action, as the engine is waiting for it. Collect what it needs beforehand, or join.";
  return sparkError("CONTEXT_ONLY_VALID_ON_DRIVER", message);
}

function sessionStopped(): Error {
  const message =
    "The session has been stopped. Start another with SparkSession.builder.getOrCreate().";
  return sparkError("NO_ACTIVE_SESSION", message);
}

function workerEnded(cause?: unknown): Error {
  const message = "The engine's thread has ended. Call stop(), and start a new session.";
  return sparkError("INTERNAL_ERROR", message, { cause });
}
