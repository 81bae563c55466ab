import { sparkError } from "../../errors/conditions.ts";
import { PySparkException } from "../../errors/exceptions.ts";
import { systemCodeOf } from "../../errors/system-code.ts";
import type { Signal } from "./store.ts";

const PASSING_CODES = new Set([
  "EAI_AGAIN",
  "ECONNREFUSED",
  "ECONNRESET",
  "EHOSTUNREACH",
  "ENETUNREACH",
  "EPIPE",
  "ERR_STREAM_PREMATURE_CLOSE",
  "ETIMEDOUT",
]);

/** `passing` faults are worth another try. */
type FaultKind = "passing" | "missing" | "denied" | "changed" | "other";

/**
 * What went wrong with a server, in words that are safe to show. It keeps no cause: the errors of
 * clients carry whole requests, with their keys and tokens.
 */
export class Fault extends Error {
  readonly kind: FaultKind;

  constructor(kind: FaultKind, reason: string) {
    super(reason);
    this.kind = kind;
  }

  static ofStatus(status: number, detail = ""): Fault {
    return new Fault(kindOfStatus(status), `HTTP ${status} ${detail}`.trim());
  }

  static changed(): Fault {
    return new Fault("changed", "it has changed since it was listed");
  }

  /** The fault behind an error of a socket, a stream or the disk. */
  static of(error: unknown): Fault {
    if (error instanceof Fault) return error;
    if (!(error instanceof Error)) return new Fault("other", String(error));
    const code = systemCodeOf(error) ?? "";
    const isPassing = PASSING_CODES.has(code) || error.name === "TimeoutError";
    const reason = error.message === "aborted" ? "the connection broke off" : error.message || code;
    return new Fault(isPassing ? "passing" : "other", reason);
  }
}

function kindOfStatus(status: number): FaultKind {
  if (status === 404 || status === 410) return "missing";
  if (status === 401 || status === 403) return "denied";
  if (status === 412) return "changed";
  return status === 408 || status === 429 || (status >= 500 && status !== 501)
    ? "passing"
    : "other";
}

/** For `catch`: nothing in place of a fault of this kind. */
export function unless(kind: FaultKind): (error: unknown) => undefined {
  return (error) => {
    if (error instanceof Fault && error.kind === kind) return undefined;
    throw error;
  };
}

/** The outcome of `work`, whose faults become errors that name `address`. */
export async function reading<T>(address: string, signal: Signal, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof PySparkException) throw error;
    const { kind, message } = Fault.of(error);
    const advice = kind === "changed" ? "Read the path again for a new DataFrame." : adviceOn(kind);
    const text = `${address} could not be read (${message}). ${advice}`;
    throw sparkError("FAILED_READ_FILE.NO_HINT", text.trim());
  }
}

export function adviceOn(kind: FaultKind): string {
  if (kind === "denied") return "Check the credentials, and what they allow.";
  return kind === "passing" ? "Check the server and the network, and try again." : "";
}
