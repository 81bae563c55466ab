import { present } from "../../errors/conditions.ts";
import type { Closure } from "../../plan/code.ts";
import { cancellation } from "../../plan/drivers.ts";
import type { Task } from "../../plan/task.ts";
import { DataType } from "../../types/data-type.ts";
import { type Packed, type PackedBatch, unpackBatch } from "../channel/packing.ts";
import { pack } from "./pack.ts";
import type { Hosted, HostedCall } from "./protocol.ts";
import { storageOf } from "./storage.ts";

/** The closure of each call. It cannot cross threads, so the worker knows it by the call's slot. */
export const CLOSURES = new WeakMap<HostedCall, Closure>();

export function isClosure(item: Hosted): item is HostedCall {
  return item.kind === "closure";
}

/** Runs the program's own functions, on its thread, for the queries that are under way. */
export class Closures {
  readonly #running = new Map<
    number,
    { compute: (batch: PackedBatch) => Packed; errors: unknown[] }
  >();

  /** Runs `task`, which may call the closures among `hosted`. If one throws, that is its error. */
  *serving<T>(hosted: readonly Hosted[], task: Task<T>): Task<T> {
    const calls = hosted.filter(isClosure);
    const errors: unknown[] = [];
    for (const call of calls) this.#running.set(call.slot, { compute: computerOf(call), errors });
    try {
      return yield* task;
    } catch (error) {
      throw errors[0] ?? error;
    } finally {
      for (const { slot } of calls) this.#running.delete(slot);
    }
  }

  answer(slot: number, batch: PackedBatch): Packed {
    const running = this.#running.get(slot);
    if (!running || running.errors.length > 0) throw cancellation();
    try {
      return running.compute(batch);
    } catch (error) {
      running.errors.push(error);
      throw error;
    }
  }
}

function computerOf(call: HostedCall): (batch: PackedBatch) => Packed {
  const types = call.args.map((type) => DataType.fromJson(type));
  const compute = present(CLOSURES.get(call), "The closure of a call").over(types);
  const storage = storageOf(DataType.fromJson(call.returns));
  return (batch) => pack(compute(unpackBatch(batch, { areBrief: true })), storage);
}
