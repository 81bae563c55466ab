import { present } from "../../errors/conditions.ts";
import { childrenOf, type Typed } from "../../plan/typed.ts";
import { sqlTypeName } from "../../types/schema-text.ts";
import * as T from "../../types/standard-types.ts";
import { literal } from "../constants.ts";
import { composite, scalar, typeOfFirst } from "../definition.ts";
import { ANY, type CallSite, mismatch, oneOf, optional, repeated, unify } from "../parameters.ts";
import { STRICT_BOOLEAN } from "./comparison.ts";

/** The arguments of `when` are pairs of a condition and a result, and then maybe the default. */
export function isCondition(index: number, args: readonly unknown[]): boolean {
  return index % 2 === 0 && index < args.length - 1;
}

function resultsOf(args: readonly Typed[]): Typed[] {
  return args.filter((_, index) => !isCondition(index, args));
}

function unifyBranches(args: readonly Typed[], site: CallSite): Typed[] {
  const results = unify(resultsOf(args), site);
  return args.map((arg, index) => {
    if (!isCondition(index, args)) return results[index >> 1] ?? arg;
    if (arg.type.kind === "boolean") return arg;
    const reason = `a condition should be "BOOLEAN", but "${arg.text}" is "${sqlTypeName(arg.type)}".`;
    throw mismatch(site, "UNEXPECTED_INPUT_TYPE", reason);
  });
}

/** A condition that is the literal `true` ends the chain, as a default would. */
function mayGiveNull(args: readonly Typed[]): boolean {
  const last = args.findIndex(
    (arg, index) => isCondition(index, args) && arg.kind === "literal" && arg.cell === true,
  );
  if (last < 0 && args.length % 2 === 0) return true;
  return resultsOf(last < 0 ? args : args.slice(0, last + 2)).some((result) => result.nullable);
}

export function caseText(args: readonly string[]): string {
  const keyword = (index: number) =>
    isCondition(index, args) ? "WHEN" : index % 2 ? "THEN" : "ELSE";
  return `CASE ${args.map((arg, index) => `${keyword(index)} ${arg}`).join(" ")} END`;
}

const ZERO = literal({ type: T.INTEGER, cell: 0 });
const untrue = (condition: string) => `'${condition}' is not true!`;

const FLOATING = oneOf(T.DOUBLE, T.FLOAT);

export const CONDITIONAL = {
  when: scalar({
    args: [ANY, ANY, repeated(ANY)],
    refine: unifyBranches,
    returns: (args) => typeOfFirst(resultsOf(args)),
    nullable: mayGiveNull,
    text: caseText,
  }),
  coalesce: scalar({
    args: [ANY, repeated(ANY)],
    refine: unify,
    returns: typeOfFirst,
    nullable: (args) => args.every((arg) => arg.nullable),
  }),
  nanvl: scalar({
    args: [FLOATING, oneOf(T.DOUBLE, T.FLOAT, T.NULL)],
    refine: unify,
    returns: typeOfFirst,
  }),
  if: composite({
    args: [STRICT_BOOLEAN, ANY, ANY],
    body: ({ call }, ...args) => ({
      ...call("when", ...args),
      nullable: args.slice(1).some((arg) => arg.nullable),
    }),
    text: (args) => `(IF(${args.join(", ")}))`,
  }),
  nvl: composite({
    args: [ANY, ANY],
    body: ({ call }, ...args) => call("coalesce", ...args),
    aliases: ["ifnull"],
  }),
  nvl2: composite({
    args: [ANY, ANY, ANY],
    body: ({ call }, tested, ...results) => call("if", call("isnotnull", tested), ...results),
  }),
  nullif: scalar({
    args: [ANY, ANY],
    refine: ([value, other], { call }) => [
      present(value),
      ...childrenOf(call("=", present(value), present(other))),
    ],
    returns: typeOfFirst,
    nullable: true,
  }),
  nullifzero: composite({ args: [ANY], body: ({ call }, value) => call("nullif", value, ZERO) }),
  zeroifnull: composite({ args: [ANY], body: ({ call }, value) => call("coalesce", value, ZERO) }),
  raise_error: scalar({
    args: [T.STRING],
    returns: T.NULL,
    nullable: true,
    text: ([message]) => `raise_error(USER_RAISED_EXCEPTION, map(errorMessage, ${message}))`,
  }),
  assert_true: composite({
    args: [ANY, optional(T.STRING)],
    body: (
      { call },
      condition,
      message = literal({ type: T.STRING, cell: untrue(condition.text) }),
    ) => call("if", condition, literal({ type: T.NULL, cell: null }), call("raise_error", message)),
    text: ([condition = "", message = untrue(condition)]) =>
      `assert_true(${condition}, ${message})`,
  }),
  /** The second argument, or null where the first is. */
  $unless_null: composite({
    args: [ANY, ANY],
    body: ({ call }, tested, value) =>
      tested.nullable ? call("when", call("isnotnull", tested), value) : value,
  }),
  /** Text for a varchar column: less the spaces at its end that do not fit, or else an error. */
  $at_most: scalar({ args: [T.STRING, T.INTEGER], returns: T.STRING }),
  /** The first argument, which is the second in the type of a table's column, or null where that overflowed. */
  $stored_number: scalar({ args: [ANY, ANY], returns: ([stored]) => stored?.type ?? T.NULL }),
  /** Whether at least `n` of the other arguments are neither null nor NaN. */
  $at_least_known: scalar({
    args: [T.INTEGER, repeated(ANY)],
    returns: T.BOOLEAN,
    nullable: false,
  }),
};
