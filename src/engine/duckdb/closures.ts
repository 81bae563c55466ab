import type { Closure } from "../../plan/code.ts";
import { cancellation } from "../../plan/drivers.ts";
import type { Task } from "../../plan/task.ts";
import type { Batch, CellColumn } from "../../types/cell.ts";
import { DataType } from "../../types/data-type.ts";
import { type Packed, pack, unpack } from "../channel/packing.ts";
import type { Hosted, HostedCall } from "./protocol.ts";

/** What the worker knows of a closure, which itself cannot cross threads. */
export interface Ticket {
  readonly id: number;
}

export interface ClosureCall extends Ticket {
  readonly length: number;
  readonly columns: readonly Packed[];
}

const CLOSURES = new WeakMap<object, Closure>();
let lastTicket = 0;

export function ticketFor(closure: Closure): Ticket {
  const ticket = { id: ++lastTicket };
  CLOSURES.set(ticket, closure);
  return ticket;
}

export function isClosure(item: Hosted): item is HostedCall {
  return item.kind === "function" && item.name === "closure";
}

/** Runs the program's own functions, on its thread, for the queries that are under way. */
export class Closures {
  readonly #running = new Map<
    number,
    { compute: (batch: Batch) => CellColumn; errors: unknown[] }
  >();

  /** Runs `task`, which may call the closures among `hosted`. If one throws, that is its error. */
  *serving<T>(hosted: readonly Hosted[], task: Task<T>): Task<T> {
    const [ids, errors]: [number[], unknown[]] = [[], []];
    for (const item of hosted.filter(isClosure)) {
      // `hostCall` has checked the config against the name.
      const ticket = item.config as Ticket;
      const compute = CLOSURES.get(ticket)?.over(item.args.map((type) => DataType.fromJson(type)));
      if (compute) this.#running.set(ticket.id, { compute, errors });
      ids.push(ticket.id);
    }
    try {
      return yield* task;
    } catch (error) {
      throw errors[0] ?? error;
    } finally {
      for (const id of ids) this.#running.delete(id);
    }
  }

  answer({ id, length, columns }: ClosureCall): Packed {
    const running = this.#running.get(id);
    if (!running || running.errors.length > 0) throw cancellation();
    try {
      return pack(running.compute({ length, columns: columns.map(unpack) }));
    } catch (error) {
      running.errors.push(error);
      throw error;
    }
  }
}
