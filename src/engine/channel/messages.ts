import type { MessagePort } from "node:worker_threads";
import { type ExceptionName, exceptionOf } from "../../errors/conditions.ts";
import { PySparkException } from "../../errors/exceptions.ts";
import type { Packed, PackedBatch } from "./packing.ts";

/** What a worker is started with. It counts each message that it posts in `posted`. */
export interface Link {
  readonly port: MessagePort;
  readonly posted: Int32Array;
  /** The same for the answers to its callbacks. */
  readonly answers: MessagePort;
  readonly answered: Int32Array;
  /** The memory of the `Mailbox`, which carries a callback's batch and its answer where it can. */
  readonly mailbox: SharedArrayBuffer;
  /** Where it reports its progress, if anybody looks. */
  readonly dial: Float32Array | undefined;
}

/** The calls that a worker serves, by name. */
export type Handlers = Record<string, (request: never, signal: AbortSignal) => Promise<unknown>>;

export type Request =
  | { readonly kind: "call"; readonly id: number; readonly name: string; readonly request: unknown }
  | { readonly kind: "cancel"; readonly id: number };

export type Reply =
  | { readonly kind: "done"; readonly id: number; readonly result: unknown }
  | { readonly kind: "failed"; readonly id: number; readonly error: ErrorData }
  | { readonly kind: "callback"; readonly slot: number; readonly batch: PackedBatch | undefined }
  | { readonly kind: "exited" };

/** Null if the callback failed. The client keeps the error. */
export type Answer = Packed | null;

/** An error in a form that survives the way between threads. */
export interface ErrorData {
  readonly name: ExceptionName;
  readonly condition: string | undefined;
  readonly message: string;
  readonly cause: unknown;
}

export function packError(error: unknown): ErrorData {
  if (!(error instanceof PySparkException)) {
    const message = "The engine failed. This is a fault in Iskra, and `cause` has the details.";
    return { name: "SparkException", condition: "INTERNAL_ERROR", message, cause: error };
  }
  const condition = error.getCondition() ?? undefined;
  const message = error.message.slice(condition ? `[${condition}] `.length : 0);
  return { name: error.name as ExceptionName, condition, message, cause: error.cause };
}

export function unpackError({ name, message, condition, cause }: ErrorData): PySparkException {
  return exceptionOf(name, message, { condition, cause });
}
