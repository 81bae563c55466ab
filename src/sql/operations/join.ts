import { expectInteger, expectNames, expectText } from "../../calls/arguments.ts";
import { readOptionals } from "../../calls/optionals.ts";
import { type Condition, sparkError } from "../../errors/conditions.ts";
import type { Expression } from "../../plan/expression.ts";
import type { JoinType, Plan } from "../../plan/plan.ts";
import { expressionOf } from "../contents.ts";

const JOIN_TYPES = new Map<string, JoinType>([
  ["inner", "inner"],
  ["cross", "cross"],
  ["outer", "full"],
  ["full", "full"],
  ["fullouter", "full"],
  ["left", "left"],
  ["leftouter", "left"],
  ["right", "right"],
  ["rightouter", "right"],
  ["semi", "semi"],
  ["leftsemi", "semi"],
  ["anti", "anti"],
  ["leftanti", "anti"],
]);

function joinTypeOf(how: unknown): JoinType {
  const type = JOIN_TYPES.get(expectText(how, "how").toLowerCase().replaceAll("_", ""));
  if (type) return type;
  const known = [...new Set(JOIN_TYPES.values())].join(", ");
  throw sparkError("UNSUPPORTED_JOIN_TYPE", `There is no "${how}" join. Use one of ${known}.`);
}

export function lateralJoin(left: Plan, right: Plan, args: readonly unknown[]): Plan {
  const { on, how = "inner" } = readOptionals("lateralJoin", ["on", "how"], args);
  const type = oneOf(joinTypeOf(how), ["inner", "cross", "left"], "UNSUPPORTED_JOIN_TYPE");
  return {
    kind: "lateralJoin",
    left,
    right,
    type,
    condition: on === undefined ? undefined : expressionOf(on, "on"),
  };
}

export function nearestByJoin(
  left: Plan,
  right: Plan,
  [ranking, count, mode, direction, ...options]: readonly unknown[],
): Plan {
  const { joinType = "inner" } = readOptionals("nearestByJoin", ["joinType"], options);
  return {
    kind: "nearestJoin",
    left,
    right,
    type: oneOf(joinTypeOf(joinType), ["inner", "left"], "NEAREST_BY_JOIN.UNSUPPORTED_JOIN_TYPE"),
    ranking: expressionOf(ranking, "rankingExpression"),
    count: expectInteger(count, "numResults"),
    mode: oneOf(expectText(mode, "mode"), ["exact", "approx"], "NEAREST_BY_JOIN.UNSUPPORTED_MODE"),
    direction: oneOf(
      expectText(direction, "direction"),
      ["distance", "similarity"],
      "NEAREST_BY_JOIN.UNSUPPORTED_DIRECTION",
    ),
  };
}

function oneOf<const Word extends string>(
  given: string,
  words: readonly Word[],
  condition: Condition,
): Word {
  const word = words.find((each) => each === given.toLowerCase());
  if (word) return word;
  throw sparkError(condition, `This join takes ${words.join(" or ")}, not "${given}".`);
}

export function join(left: Plan, right: Plan, args: readonly unknown[]): Plan {
  const { on = [], how = "inner" } = readOptionals("join", ["on", "how"], args);
  const type = joinTypeOf(how);
  const terms: unknown[] = [on].flat();
  const isByName = typeof terms[0] === "string";
  const condition = (isByName ? [] : terms)
    .map((term) => expressionOf(term, "on"))
    .reduce<Expression | undefined>(
      (all, term) => (all ? { kind: "call", name: "and", args: [all, term] } : term),
      undefined,
    );
  return {
    kind: "join",
    left,
    right,
    type,
    condition,
    using: isByName ? expectNames(terms, "on") : [],
  };
}
