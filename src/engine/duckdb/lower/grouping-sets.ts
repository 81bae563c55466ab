// The analyzer repeats each row for each grouping set, as Spark does. DuckDB has sets of its own,
// which read a row once. They serve the aggregates that need no layer of windows beneath them.
import { present } from "../../../errors/conditions.ts";
import type { ResolvedOf } from "../../../plan/resolved.ts";
import { type Call, findWithin, isRandom, referencedIds } from "../../../plan/typed.ts";
import { LONG } from "../../../types/standard-types.ts";
import { join, type Sql, sql } from "../sql/fragment.ts";
import { stored } from "../sql/values.ts";
import { translatesDistinct } from "../translate/index.ts";

const PLAIN_AGGREGATES = ["count", "sum", "min", "max", "avg"];
const MOST_KEYS = 62;

/** An aggregate whose output may have, after its keys, the two that tell its sets apart. */
export interface Grouping extends ResolvedOf<"aggregate"> {
  /** For each set, the positions of its keys. */
  readonly sets?: readonly (readonly number[])[];
}

/** `plan` over the rows as they were before they were repeated, if DuckDB's sets give the same. */
export function withNativeSets(plan: ResolvedOf<"aggregate">): Grouping {
  const { input: repeated, keys, aggregates } = plan;
  const count = keys.length - 2;
  if (repeated.kind !== "generate" || !keys[0]?.written || count < 1 || count > MOST_KEYS)
    return plan;
  const cells = repeated.generator.args.slice(1);
  const rows = Array.from({ length: cells.length / keys.length }, (_, at) =>
    cells.slice(at * keys.length, (at + 1) * keys.length),
  );
  const positions = [...Array(count).keys()];
  const sets = rows.map((row) => {
    const absent = row[count];
    const bits = BigInt(present(absent?.kind === "literal" ? String(absent.cell) : undefined));
    return positions.filter((at) => !((bits >> BigInt(count - 1 - at)) & 1n));
  });
  const own = keys.slice(0, count).flatMap(({ attribute }, at) => {
    const value = rows[sets.findIndex((set) => set.includes(at))]?.[at];
    return value ? { attribute, value } : [];
  });
  const copies = new Set(repeated.generated.map(({ id }) => id));
  const calls = aggregates.map(({ value }) => value);
  const isNative =
    own.length === count &&
    new Set(sets.map(String)).size === sets.length &&
    calls.every(isPlain) &&
    !referencedIds(calls).some((id) => copies.has(id)) &&
    ![...cells, ...calls].some((value) => findWithin(value, isRandom));
  return isNative ? { ...plan, input: repeated.input, keys: own, sets } : plan;
}

function isPlain(call: Call): boolean {
  return PLAIN_AGGREGATES.includes(call.callee) && (!call.isDistinct || translatesDistinct(call));
}

/** Repeated rows make no group out of no rows, even for a set without keys. */
export function printSets(sets: NonNullable<Grouping["sets"]>, keys: readonly Sql[]): Sql {
  const lists = sets.map((set) => sql`(${join(set.map((at) => present(keys[at])))})`);
  return sql` GROUP BY GROUPING SETS (${join(lists)}) HAVING count(*) > 0`;
}

/** A bit for each key that a group's set lacks. */
export function absentKeys(keys: readonly Sql[]): Sql {
  return stored(sql`grouping(${join(keys)})`, LONG);
}
