import type { JoinType } from "../../../plan/plan.ts";
import type { ResolvedOf } from "../../../plan/resolved.ts";
import type { OuterParameter } from "../../../plan/typed.ts";
import { freshName, join, raw, type Sql, sql, TRUE } from "../sql/fragment.ts";
import { lowerExpression, outerName } from "./expression.ts";
import { columnOf, type From, type Relation, relationOf } from "./relation.ts";
import { conjunctsOf } from "./rowwise.ts";
import { withParameters } from "./subquery.ts";

const KEYWORDS: Record<JoinType, string> = {
  inner: "INNER",
  cross: "INNER",
  left: "LEFT",
  right: "RIGHT",
  full: "FULL",
  semi: "SEMI",
  anti: "ANTI",
};

export function lowerJoin(
  { type, condition, parameters = [], output }: ResolvedOf<"join">,
  first: Relation,
  second: Relation,
): Relation {
  const left = sideOf(first, type === "right" || type === "full", parameters);
  const right = sideOf(second, type === "left" || type === "full");
  const row = { columns: new Map([...left.columns, ...right.columns]) };
  const on = condition
    ? join(
        conjunctsOf(condition).map((term) => lowerExpression(term, row)),
        " AND ",
      )
    : TRUE;
  const from: From = (needed) => {
    const all = [...needed, ...on.columns, ...parameters.map(outerName)];
    return sql`(${left.print(all)} ${raw(KEYWORDS[type])} JOIN ${right.print(all)} ON ${on})`;
  };
  return relationOf(
    from,
    output,
    output.map((attribute) => columnOf(row, attribute)),
  );
}

function sideOf(relation: Relation, isPadded: boolean, parameters: readonly OuterParameter[] = []) {
  // With a tail, the layer is printed even if it computes nothing, and so takes an alias.
  const layer = withParameters(relation, parameters, raw(""));
  // Null parts do not make a null value, so on a padded side values are built before the join.
  const { columns } = layer.carry(relation, (value) =>
    layer.define(isPadded ? { ...value, symbolic: undefined } : value),
  );
  const own = layer.names();
  const print = (names: readonly string[]): Sql =>
    sql`${layer.from(new Set(names.filter((name) => own.has(name))))} AS ${raw(freshName("t"))}`;
  return { columns, print };
}
