// A filter such as `row_number() <= 3` wants the first few rows of each partition. Most of the
// others can be told in one pass, and so need not be sorted.

import { type Resolved, type ResolvedOf, valuesOf } from "../../../plan/resolved.ts";
import { findWithin, isRandom, type Typed, withoutCast } from "../../../plan/typed.ts";
import * as T from "../../../types/standard-types.ts";
import { choose, type Operand, sql, TRUE, typed } from "../sql/fragment.ts";
import { hostCall } from "../sql/host.ts";
import { isPresent } from "../sql/templates.ts";
import { lowerExpression } from "./expression.ts";
import { Layer, type Relation } from "./relation.ts";
import { conjunctsOf } from "./rowwise.ts";

const RANKINGS = ["row_number", "rank", "dense_rank"];
const MOST_PLACES = 16;

/** `input` less some rows that the steps after the window at `steps[at]` would drop by their rank. */
export function withoutBeaten(steps: readonly Resolved[], at: number, input: Relation): Relation {
  const step = steps[at];
  if (step?.kind !== "window") return input;
  const {
    call,
    partitionBy,
    orderBy: [first],
  } = step.window.value;
  if (!first || !RANKINGS.includes(call.callee) || partitionBy.length === 0) return input;
  // Columns can be read twice, and as these types they fit the kernel's numbers.
  const isColumn = (value: Typed) => value.kind === "reference";
  const fits =
    partitionBy.every((key) => isColumn(key) && isCounted(key)) &&
    isColumn(first.value) &&
    (isCounted(first.value) || T.isFloating(first.value.type));
  const places = fits ? placesWanted(step, steps, at + 1) : Number.POSITIVE_INFINITY;
  if (!(places >= 1 && places <= MOST_PLACES)) return input;

  const columns = new Layer(input);
  const rows = columns.carry(input);
  const keys = partitionBy.map((key) => lowerExpression(key, rows));
  const score = lowerExpression(first.value, rows);
  const config = { places, isDescending: first.isDescending };
  const mayLead = hostCall("mayLead", config, [score, ...keys.map(asLong)], T.BOOLEAN);
  // As a column, the test stays above the joins and filters of `input`.
  const sieve = new Layer(columns);
  const passes = sieve.define(choose([[isPresent(...keys, score), mayLead]], TRUE));
  return { ...sieve.carry(rows), where: [passes] };
}

function isCounted({ type }: Typed): boolean {
  return T.isIntegral(type) || ["date", "timestamp", "timestamp_ntz"].includes(type.kind);
}

function asLong(key: Operand): Operand {
  if (key.type.kind === "date") return typed(sql`(${key} - DATE '1970-01-01')`, T.LONG);
  return typed(T.isIntegral(key.type) ? key : sql`epoch_us(${key})`, T.LONG);
}

/** The highest rank that passes the filters which follow `window`, with only projections between. */
function placesWanted(
  { window }: ResolvedOf<"window">,
  steps: readonly Resolved[],
  from: number,
): number {
  const ids = new Set([window.attribute.id]);
  const isRank = (value: Typed | undefined): boolean =>
    value?.kind === "cast" && isWide(value)
      ? isRank(value.operand)
      : value?.kind === "reference" && ids.has(value.id);
  const limitIn = (term: Typed) => {
    if (term.kind !== "call" || !isRank(term.args[0]) || !term.args[1]) return [];
    const bound = isWide(term.args[1]) ? withoutCast(term.args[1]) : term.args[1];
    if (bound.kind !== "literal" || bound.type.kind !== T.INTEGER.kind) return [];
    const limit = Number(bound.cell);
    if (term.callee === "<") return limit - 1;
    return ["=", "<="].includes(term.callee) ? limit : [];
  };
  for (let at = from, step = steps[at]; step; step = steps[++at]) {
    if (valuesOf(step).some((value) => findWithin(value, isRandom))) break;
    if (step.kind === "filter") return Math.min(...conjunctsOf(step.condition).flatMap(limitIn));
    if (step.kind !== "project") break;
    for (const { attribute, value } of step.change ? [step.change.column] : step.columns)
      if (isRank(value)) ids.add(attribute.id);
  }
  return Number.POSITIVE_INFINITY;
}

/** Whether a cast to this value's type leaves a small whole number as it is. */
function isWide({ type }: Typed): boolean {
  return [T.INTEGER, T.LONG, T.DOUBLE].some(({ kind }) => kind === type.kind);
}
