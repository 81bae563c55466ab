import { randomUUID } from "node:crypto";
import { sparkError } from "../../../errors/conditions.ts";
import { Gauge } from "../../../plan/gauge.ts";
import * as Proto from "../generated/spark/connect/service_pb.ts";
import { conditionOf } from "./errors.ts";
import { Retries } from "./retries.ts";
import type { Header, Session } from "./session.ts";

const REATTACHABLE = {
  requestOption: { case: "reattachOptions", value: { reattachable: true } },
} as const;
const NEVER_ARRIVED = ["INVALID_HANDLE.OPERATION_NOT_FOUND", "INVALID_HANDLE.SESSION_NOT_FOUND"];
const ARRIVED_BEFORE = "INVALID_HANDLE.OPERATION_ALREADY_EXISTS";

type Responses = AsyncIterable<Proto.ExecutePlanResponse>;

/**
 * Runs `plan`, and yields each of the server's responses exactly once. The server keeps those that
 * have not been released, so a stream that drops or ends early is taken up after the last one seen.
 */
export async function* execute(session: Session, plan: Proto.Plan, signal: AbortSignal): Responses {
  const operation = new Operation(session, await session.header(signal), plan);
  const retries = new Retries(session.server.address, operation.ended);
  const gauge = new Gauge();
  const end = () => void operation.end();
  signal.addEventListener("abort", end);
  if (signal.aborted) end();
  try {
    while (!operation.isComplete) {
      try {
        let isEmpty = true;
        for await (const response of operation.responses()) {
          isEmpty = false;
          retries.reset();
          if (response.responseType.case === "executionProgress")
            gauge.set(shareDone(response.responseType.value));
          yield response;
        }
        if (isEmpty) await retries.pause();
      } catch (error) {
        if (!operation.isComplete) await retries.pauseOrThrow(error);
      }
    }
  } finally {
    gauge.close();
    end();
  }
}

/** The server counts the tasks of the stages that it has started, so later ones can set this back. */
function shareDone({ stages }: Proto.ExecutePlanResponse_ExecutionProgress): number {
  const total = (count: "numTasks" | "numCompletedTasks") =>
    stages.reduce((sum, stage) => sum + Number(stage[count]), 0);
  return total("numCompletedTasks") / total("numTasks");
}

/** One execution on the server, and how far its responses have been read. */
class Operation {
  isComplete = false;
  readonly #session: Session;
  readonly #header: Header & { operationId: string };
  readonly #plan: Proto.Plan;
  readonly #reading = new AbortController();
  #delivery: "unsent" | "sent" | "arrived" = "unsent";
  #lastResponseId: string | undefined;
  #rowsSeen = 0n;
  #ending: Promise<void> | undefined;

  constructor(session: Session, header: Header, plan: Proto.Plan) {
    this.#session = session;
    this.#header = { ...header, operationId: randomUUID() };
    this.#plan = plan;
    session.operations.add(this);
  }

  get ended(): AbortSignal {
    return this.#reading.signal;
  }

  /** The responses after the last one seen, for as long as one stream lasts. */
  async *responses(): Responses {
    const isReattaching = this.#delivery !== "unsent";
    try {
      for await (const response of isReattaching ? this.#reattach() : this.#send()) {
        this.#note(response);
        yield response;
      }
      this.#delivery = "arrived";
    } catch (error) {
      if (this.#delivery === "arrived") throw error;
      // The plan is sent again only when the server says that it never had it. Should the first
      // copy turn up meanwhile, the server refuses the second by its id, so nothing runs twice.
      const condition = conditionOf(error) ?? "";
      if (isReattaching && NEVER_ARRIVED.includes(condition)) this.#delivery = "unsent";
      else if (condition === ARRIVED_BEFORE) this.#delivery = "arrived";
      else throw error;
      yield* this.responses();
    }
  }

  /** Stops reading, interrupts the job if it may still run, and frees it. This never fails. */
  end(): Promise<void> {
    this.#reading.abort();
    this.#ending ??= this.#free();
    return this.#ending;
  }

  #send(): Responses {
    this.#delivery = "sent";
    const request = { ...this.#header, plan: this.#plan, requestOptions: [REATTACHABLE] };
    return this.#session.server.client.executePlan(request, { signal: this.ended });
  }

  #reattach(): Responses {
    const request = { ...this.#header, lastResponseId: this.#lastResponseId };
    return this.#session.server.client.reattachExecute(request, { signal: this.ended });
  }

  async #free(): Promise<void> {
    const interruptType = Proto.InterruptRequest_InterruptType.OPERATION_ID;
    const interrupt = { case: "operationId", value: this.#header.operationId } as const;
    if (!this.isComplete) {
      await this.#session.tidy((client, header) =>
        client.interrupt({ ...header, interruptType, interrupt }),
      );
    }
    const release = { case: "releaseAll", value: {} } as const;
    await this.#session.tidy((client) => client.releaseExecute({ ...this.#header, release }));
    this.#session.operations.delete(this);
  }

  #note({ responseId, responseType }: Proto.ExecutePlanResponse): void {
    this.#delivery = "arrived";
    this.#lastResponseId = responseId;
    this.isComplete ||= responseType.case === "resultComplete";
    if (responseType.case !== "arrowBatch") return;
    const { startOffset = this.#rowsSeen, rowCount } = responseType.value;
    if (startOffset !== this.#rowsSeen) {
      throw sparkError(
        "INTERNAL_ERROR",
        `The server sent rows from ${startOffset} on, when ${this.#rowsSeen} had come.`,
      );
    }
    this.#rowsSeen += rowCount;
    // If this is lost, the next release covers it.
    const release = { case: "releaseUntil", value: { responseId } } as const;
    this.#session.server.client.releaseExecute({ ...this.#header, release }).catch(() => undefined);
  }
}
