import { present, sparkError } from "../errors/conditions.ts";
import { canCast } from "../functions/cast-legality.ts";
import { coerce, explicitCast } from "../functions/cast-rules.ts";
import { isFoldable, literal } from "../functions/constants.ts";
import { callerOf } from "../functions/registry.ts";
import type { Expression } from "../plan/expression.ts";
import type { PlanOf } from "../plan/plan.ts";
import { compute, keep, ONE_ROW, type Resolved, referenceTo } from "../plan/resolved.ts";
import { hasRole, mapChildren, referencedIds, type Semantics, type Typed } from "../plan/typed.ts";
import * as T from "../types/standard-types.ts";
import type { Context } from "./context.ts";
import { parsed, resolveExpression } from "./expression.ts";
import { aggregated, findAggregate, readsRow } from "./grouping.ts";
import { scopeOf } from "./scope.ts";
import { columnName } from "./select-list.ts";

/** A column for each value of `by` and each aggregate. */
export function resolvePivot(node: PlanOf<"pivot">, input: Resolved, context: Context): Resolved {
  const { semantics } = context;
  const call = callerOf(semantics);
  const scope = scopeOf(context, input);
  const resolve = (expression: Expression) => resolveExpression(parsed(expression, scope), scope);
  const by = resolve(node.by);
  if (!T.isOrderable(by.type))
    throw sparkError(
      "INCOMPARABLE_PIVOT_COLUMN",
      `Cannot pivot on "${by.text}", which holds a map.`,
    );
  const aggregates = node.columns.map(resolve).map(expectAggregate);
  const used = new Set(referencedIds([by, ...aggregates]));
  const keys =
    node.keys?.map(resolve).map((key) => compute(key, columnName(key))) ??
    input.output.filter(({ id }) => !used.has(id)).map(keep);
  const values = node.values.map((value) => resolveExpression(value, scopeOf(context, ONE_ROW)));

  const spread = (pivot: Typed, cell: (at: number, isMatch: Typed) => Typed) =>
    values.flatMap((value) => {
      const isMatch = call("<=>", pivot, convertedValue(value, by, semantics));
      const heading =
        value.name ?? String(context.evaluate(explicitCast(value, T.STRING, false, semantics)));
      return aggregates.map(({ name, text }, at) =>
        compute(cell(at, isMatch), aggregates.length > 1 ? `${heading}_${name ?? text}` : heading),
      );
    });

  // For these types Spark aggregates each pair first, so that an absent pair is null even in a count.
  if (aggregates.every(({ type }) => T.isNumeric(type) || type.kind === "boolean")) {
    const [pivot, results] = [compute(by), aggregates.map((value) => compute(value))];
    const pairs = aggregated(input, [...keys, pivot], [...keys, pivot, ...results]);
    const outer = keys.map(({ attribute }) => keep(attribute));
    const cells = spread(referenceTo(pivot.attribute), (at, isMatch) =>
      call("max", call("when", isMatch, referenceTo(present(results[at]).attribute))),
    );
    return aggregated(pairs, outer, [...outer, ...cells]);
  }
  return aggregated(input, keys, [
    ...keys,
    ...spread(by, (at, isMatch) => restricted(present(aggregates[at]), isMatch, semantics)),
  ]);
}

function expectAggregate(value: Typed): Typed {
  if (findAggregate(value) && !readsRow(value)) return value;
  throw sparkError(
    "AGGREGATE_EXPRESSION_REQUIRED_FOR_PIVOT",
    `A pivot needs aggregates, and "${value.text}" is none.`,
  );
}

function convertedValue(value: Typed, by: Typed, semantics: Semantics): Typed {
  if (!isFoldable(value))
    throw sparkError(
      "NON_LITERAL_PIVOT_VALUES",
      `The values of a pivot are constants, and "${value.text}" is none.`,
    );
  if (canCast(value.type, by.type, semantics.ansi ? "ansi" : "legacy"))
    return coerce(value, by.type, semantics);
  throw sparkError(
    "PIVOT_VALUE_DATA_TYPE_MISMATCH",
    `"${value.text}" cannot be a value of "${by.text}", which is ${by.type.simpleString()}.`,
  );
}

/** `value`, with each aggregate in it seeing nulls for the rows that do not match. */
function restricted(value: Typed, isMatch: Typed, semantics: Semantics): Typed {
  if (!hasRole(value, "aggregate"))
    return mapChildren(value, (child) => restricted(child, isMatch, semantics));
  const call = callerOf(semantics);
  const masked = value.args.map((arg, at) =>
    at > 0 && isFoldable(arg) ? arg : call("when", isMatch, arg),
  );
  if (value.callee !== "first" && value.callee !== "last") return { ...value, args: masked };
  return call(value.callee, present(masked[0]), literal({ type: T.BOOLEAN, cell: true }));
}
