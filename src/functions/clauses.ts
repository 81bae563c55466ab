import { sparkError } from "../errors/conditions.ts";
import { type Clauses, findWithin, hasRole, isRandom, type Typed } from "../plan/typed.ts";
import type { Composite, Definition } from "./definition.ts";

/** What a FILTER must not hold, by the sub-condition of its error. */
const BARRED: readonly (readonly [string, string, (part: Typed) => boolean])[] = [
  ["NON_DETERMINISTIC", "a random value", isRandom],
  ["CONTAINS_AGGREGATE", "an aggregate", (part) => hasRole(part, "aggregate")],
  ["CONTAINS_WINDOW_FUNCTION", "a window", (part) => part.kind === "window"],
];

export function checkClauses(
  name: string,
  definition: Definition | Composite,
  clauses: Clauses,
): void {
  const { isDistinct, ignoresNulls, filter, order } = clauses;
  const signature = definition.role === "composite" ? undefined : definition;
  const isAggregate = definition.role === "aggregate";
  const refused =
    (isDistinct && !isAggregate && "DISTINCT") ||
    (filter && !isAggregate && "FILTER") ||
    (ignoresNulls && !signature?.takesNullsClause && "IGNORE NULLS") ||
    (order && !signature?.takesOrder && "WITHIN GROUP");
  if (refused) {
    const message = `\`${name}\` does not take ${refused}.`;
    throw sparkError("INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX", message, {
      as: "AnalysisException",
    });
  }
  if (filter) checkFilter(filter);
}

function checkFilter(filter: Typed): void {
  const refusal = (subCondition: string, reason: string) =>
    sparkError(
      `INVALID_AGGREGATE_FILTER.${subCondition}`,
      `The filter "${filter.text}" ${reason}.`,
    );
  if (filter.type.kind !== "boolean") throw refusal("NOT_BOOLEAN", "should be true or false");
  for (const [subCondition, what, test] of BARRED) {
    if (findWithin(filter, test)) throw refusal(subCondition, `cannot hold ${what}`);
  }
}
