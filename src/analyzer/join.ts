import { sparkError } from "../errors/conditions.ts";
import { suggest } from "../errors/suggestions.ts";
import { callerOf } from "../functions/registry.ts";
import type { Expression } from "../plan/expression.ts";
import { isSameName } from "../plan/names.ts";
import type { JoinType, PlanOf } from "../plan/plan.ts";
import {
  type Attribute,
  compute,
  filter,
  keep,
  project,
  type Resolved,
  type ResolvedOf,
  referenceTo,
  subqueriesIn,
} from "../plan/resolved.ts";
import type { Task } from "../plan/task.ts";
import {
  findWithin,
  hasRole,
  isRandom,
  mapChildren,
  referencedIds,
  type Semantics,
  type Typed,
} from "../plan/typed.ts";
import { sqlTypeName } from "../types/schema-text.ts";
import type { Context } from "./context.ts";
import { conceal, expose, exposeHidden } from "./dropped-columns.ts";
import { resolveExpression } from "./expression.ts";
import { matchName } from "./names.ts";
import { type Scope, scopeOf } from "./scope.ts";
import { separateFrom } from "./self-join.ts";
import { OuterRow } from "./subquery.ts";

export function resolveJoin(
  node: Pick<PlanOf<"join">, "type" | "condition" | "using">,
  left: Resolved,
  other: Resolved,
  context: Context,
): Resolved {
  const { semantics } = context;
  const right = separateFrom(left, other);
  if (node.using.length > 0) return joinByName(node, left, right, semantics);
  const condition =
    node.condition && resolveCondition(node.condition, scopeOf(context, left, right));
  const used = new Set(referencedIds(condition ? [condition] : []));
  const sides = [exposeHidden(left, used), exposeHidden(right, used)] as const;
  // A subquery that reads both sides can be computed only once they are paired.
  const isLate =
    condition && ["inner", "cross"].includes(node.type) && subqueriesIn([condition]).length > 0;
  const joined = isLate
    ? filter(join(...sides, node.type, undefined), condition)
    : join(...sides, node.type, condition);
  return conceal(joined, outputOf(left, right, node.type));
}

/** A join on all the names that both sides have. */
export function resolveNaturalJoin(
  { type }: PlanOf<"naturalJoin">,
  left: Resolved,
  right: Resolved,
  context: Context,
): Resolved {
  const isShared = (name: string) =>
    right.output.some((other) => isSameName(other.name, name, context.semantics));
  const using = [...new Set(left.output.map(({ name }) => name))].filter(isShared);
  return resolveJoin({ type, using, condition: undefined }, left, right, context);
}

/** The right side is a subquery of each row on the left. The condition moves into it, where any is allowed. */
export function* resolveLateralJoin(
  node: PlanOf<"lateralJoin">,
  left: Resolved,
  context: Context,
): Task<Resolved> {
  const outer = new OuterRow(scopeOf(context, left));
  const right = separateFrom(left, yield* context.analyze(node.right, { outer }));
  const own = new Set(left.output.map(({ id }) => id));
  const moved = (value: Typed): Typed =>
    value.kind === "reference" && own.has(value.id) ? outer.pass(value) : mapChildren(value, moved);
  const condition =
    node.condition && moved(resolveCondition(node.condition, scopeOf(context, left, right)));
  const { parameters } = outer;
  const joined = join(
    expose(
      left,
      parameters.map(({ value }) => value),
    ),
    condition ? filter(right, condition) : right,
    node.type,
    undefined,
  );
  return conceal({ ...joined, parameters }, outputOf(left, right, node.type));
}

function resolveCondition(expression: Expression, scope: Scope): Typed {
  const condition = resolveExpression(expression, scope);
  if (condition.type.kind !== "boolean") {
    const message = `A join needs a condition, but "${condition.text}" is "${sqlTypeName(condition.type)}". To join on a column, give its name.`;
    throw sparkError("JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE", message);
  }
  const isBarred = (value: Typed) =>
    value.kind === "window" || hasRole(value, "aggregate") || isRandom(value);
  const barred = findWithin(condition, isBarred);
  if (!barred) return condition;
  const message = `A join's condition cannot hold "${barred.text}". Add it to one side as a column first.`;
  throw sparkError(
    isRandom(barred) ? "INVALID_NON_DETERMINISTIC_EXPRESSIONS" : "UNSUPPORTED_EXPR_FOR_OPERATOR",
    message,
  );
}

export function join(
  left: Resolved,
  right: Resolved,
  type: JoinType,
  condition: Typed | undefined,
): ResolvedOf<"join"> {
  return { kind: "join", left, right, type, condition, output: outputOf(left, right, type) };
}

function outputOf(left: Resolved, right: Resolved, type: JoinType): readonly Attribute[] {
  if (type === "semi" || type === "anti") return left.output;
  const side = ({ output }: Resolved, isPadded: boolean) =>
    isPadded ? output.map((attribute) => ({ ...attribute, nullable: true })) : output;
  return [
    ...side(left, type === "right" || type === "full"),
    ...side(right, type === "left" || type === "full"),
  ];
}

/** Each key comes first, once, from the side that has all the rows. */
function joinByName(
  { using, type }: Pick<PlanOf<"join">, "using" | "type">,
  left: Resolved,
  right: Resolved,
  semantics: Semantics,
): Resolved {
  const call = callerOf(semantics);
  const pairs = using.map((name) => ({
    left: keyOf(name, left, "left", semantics),
    right: keyOf(name, right, "right", semantics),
  }));
  const equalities = pairs.map((pair) =>
    call("=", referenceTo(pair.left), referenceTo(pair.right)),
  );
  const joined = join(
    left,
    right,
    type,
    equalities.reduce((a, b) => call("and", a, b)),
  );
  const padded = (key: Attribute) => ({ ...key, nullable: true });
  const keys = pairs.map((pair) => {
    if (type !== "full") return keep(type === "right" ? pair.right : pair.left);
    const sides = [pair.left, pair.right].map(padded).map(referenceTo);
    return compute(call("coalesce", ...sides), pair.left.name);
  });
  const keyIds = new Set(pairs.flatMap((pair) => [pair.left.id, pair.right.id]));
  const rest = joined.output.filter(({ id }) => !keyIds.has(id));
  const hidden = joined.output.filter(
    ({ id }) => keyIds.has(id) && !keys.some((key) => key.attribute.id === id),
  );
  return { ...project(joined, [...keys, ...rest.map(keep)]), hidden };
}

function keyOf(name: string, { output }: Resolved, side: string, semantics: Semantics): Attribute {
  const match = matchName([name], output, semantics);
  if (match) return match.attribute;
  const advice = suggest(
    name,
    output.map((column) => column.name),
  );
  const message = `The ${side} side of the join has no column \`${name}\`. ${advice}`;
  throw sparkError("UNRESOLVED_USING_COLUMN_FOR_JOIN", message);
}
