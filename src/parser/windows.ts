import { sparkError } from "../errors/conditions.ts";
import type { Expression, WindowDefinition } from "../plan/expression.ts";
import { repeatedIn } from "../plan/names.ts";

export type WindowClause = readonly (readonly [name: string, window: WindowDefinition | string])[];

/** Calls over named windows. A name is defined after its use, so such a call is completed then. */
export class NamedWindows {
  #waiting: { readonly name: string; readonly offset: number; readonly call: Expression }[] = [];

  over(operand: Expression, window: WindowDefinition | string, offset: number): Expression {
    if (typeof window !== "string") return { kind: "window", operand, ...window };
    const call: Expression = { kind: "window", operand, partitionBy: [], orderBy: [] };
    this.#waiting.push({ name: window, offset, call });
    return call;
  }

  /** Completes the calls that stand at `start` or after it. */
  define(clause: WindowClause | null, start: number): void {
    if (!clause) return;
    const twice = repeatedIn(clause.map(([name]) => name));
    if (twice !== undefined) {
      const message = `WINDOW defines \`${twice}\` twice.`;
      throw sparkError("INVALID_SQL_SYNTAX.REPETITIVE_WINDOW_DEFINITION", message);
    }
    const windows = new Map(clause);
    this.#waiting = this.#waiting.filter(({ name, offset, call }) => {
      const named = windows.get(name);
      const definition = typeof named === "string" ? windows.get(named) : named;
      if (offset < start || typeof definition !== "object") return true;
      Object.assign(call, definition);
      return false;
    });
  }

  expectComplete(): void {
    const [first] = this.#waiting;
    if (!first) return;
    const message = `There is no window \`${first.name}\`. Define it with WINDOW ${first.name} AS (...).`;
    throw sparkError("MISSING_WINDOW_SPECIFICATION", message);
  }
}
