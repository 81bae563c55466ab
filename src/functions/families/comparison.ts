import type { Typed } from "../../plan/typed.ts";
import type { DataType } from "../../types/data-type.ts";
import * as T from "../../types/standard-types.ts";
import { coerce } from "../cast-rules.ts";
import { paddedAlike } from "../char-padding.ts";
import { isAtomic, isTextMixed } from "../coercion.ts";
import { areDecimalOperands, asDecimal } from "../decimal-types.ts";
import {
  type Composite,
  composite,
  infix,
  type Signature,
  scalar,
  typeOfFirst,
} from "../definition.ts";
import {
  ANY,
  applyParameters,
  type CallSite,
  mismatch,
  orderable,
  type Parameter,
  parameterOf,
  repeated,
  unify,
} from "../parameters.ts";
import { operandsOf } from "./arithmetic.ts";

/** Without ANSI, an operand may take the other's type: text always, and a boolean in an equality. */
function legacyTarget({ type }: Typed, other: DataType, isEquality: boolean): DataType {
  if (type.kind === "string" && isAtomic(other) && !T.isInterval(other)) {
    return other.kind === "decimal" ? T.DOUBLE : other;
  }
  return isEquality && type.kind === "boolean" && T.isNumeric(other) ? other : type;
}

function comparable(
  given: readonly Typed[],
  site: CallSite,
  isEquality: boolean,
): readonly Typed[] {
  const { semantics } = site;
  const args = given.map((arg, at) =>
    semantics.ansi
      ? arg
      : coerce(arg, legacyTarget(arg, given[1 - at]?.type ?? T.NULL, isEquality), semantics),
  );
  if (haveOneShape(args)) return args;
  const types = args.map(({ type }) => type);
  if ((!types.some(isAtomic) || types.some(T.isInterval)) && isTextMixed(types)) {
    const reason = "one side has text where the other has not. Convert one with cast().";
    throw mismatch(site, "BINARY_OP_DIFF_TYPES", reason);
  }
  const operands = areDecimalOperands(args) ? args.map((arg) => asDecimal(arg, semantics)) : args;
  return unify(operands, site, "BINARY_OP_DIFF_TYPES");
}

/** Structs are compared by position, whatever their fields are called. */
function haveOneShape(args: readonly Typed[]): boolean {
  return args.every(({ type }) => T.isSameShape(type, typeOfFirst(args)));
}

function comparison(symbol: string, aliases: string[] = []) {
  return scalar({
    args: [ANY, ANY],
    refine: (args, site) =>
      orderable(
        comparable(paddedAlike(args, site), site, symbol === "=" || symbol === "<=>"),
        site,
      ),
    returns: T.BOOLEAN,
    text: infix(symbol),
    aliases,
  });
}

/** Without ANSI, Spark turns a boolean's equality with the constant 1 or 0 into a test of it. */
function truthTest(ifOne: string, ifZero: string): Signature["standsFor"] {
  return (args, { ansi }) => {
    const truth = args.find(({ type }) => type.kind === "boolean");
    const number = args.find(({ kind, type }) => kind === "literal" && T.isNumeric(type));
    if (ansi || args.length !== 2 || !truth || !number) return undefined;
    const name = [ifZero, ifOne][Number(number.text)];
    return name ? { name, args: [truth] } : undefined;
  };
}

function surely(test: Composite["body"]) {
  return composite({
    args: [T.BOOLEAN],
    body: (site, truth) => site.call("and", site.call("isnotnull", truth), test(site, truth)),
    isTransparent: true,
  });
}

function connective(word: string) {
  return scalar({
    args: [ANY, ANY],
    refine: (args, site) =>
      operandsOf(args, site, ({ kind }) => kind === "boolean", "booleans").map((arg) =>
        coerce(arg, T.BOOLEAN, site.semantics),
      ),
    returns: T.BOOLEAN,
    text: infix(word),
  });
}

/** Text does not become a boolean here. */
export const STRICT_BOOLEAN: Parameter = {
  expected: '"BOOLEAN"',
  target: ({ kind }) => (kind === "boolean" || kind === "void" ? T.BOOLEAN : undefined),
};

function nullTest(words: string) {
  return scalar({
    args: [ANY],
    returns: T.BOOLEAN,
    nullable: false,
    text: ([a]) => `(${a} ${words})`,
  });
}

/** `IS UNKNOWN` tests a boolean for null. Spark keeps the word in a column's name only for a literal. */
function unknownTest(callee: string, words: string) {
  return composite({
    args: [STRICT_BOOLEAN],
    body: ({ call }, truth) => call(callee, truth),
    text: ([truth]) =>
      `(${truth} ${words} ${truth === "true" || truth === "false" ? "UNKNOWN" : "NULL"})`,
  });
}

/** `LIKE ANY` and its like, with constant patterns. */
function likeSeveral(connective: string, isNegated: boolean) {
  return composite({
    args: [T.STRING, repeated(T.STRING)],
    body({ call }, value, ...patterns) {
      const tests = patterns.map((pattern) => call("like", value, pattern));
      const terms = isNegated ? tests.map((test) => call("not", test)) : tests;
      return { ...terms.reduce((all, term) => call(connective, all, term)), nullable: true };
    },
    text: ([value], name) => `${name.slice(1)}(${value})`,
  });
}

export const COMPARISON = {
  "=": scalar({ ...comparison("=", ["=="]), standsFor: truthTest("boolean", "not") }),
  "<": comparison("<"),
  "<=": comparison("<="),
  ">": comparison(">"),
  ">=": comparison(">="),
  "<=>": scalar({
    ...comparison("<=>"),
    nullable: false,
    standsFor: truthTest("$is_true", "$is_false"),
  }),
  $is_true: surely((_, truth) => truth),
  $is_false: surely(({ call }, truth) => call("not", truth)),
  in: scalar({
    args: [ANY, repeated(ANY)],
    refine: (args, site) =>
      orderable(paddedAlike(haveOneShape(args) ? args : unify(args, site), site), site),
    returns: T.BOOLEAN,
    text: ([value, ...list]) => `(${value} IN (${list.join(", ")}))`,
  }),
  equal_null: composite({ args: [ANY, ANY], body: ({ call }, ...args) => call("<=>", ...args) }),
  between: composite({
    args: [ANY, ANY, ANY],
    body: ({ call }, value, low, high) =>
      call("and", call(">=", value, low), call("<=", value, high)),
  }),
  $likeany: likeSeveral("or", false),
  $likeall: likeSeveral("and", false),
  $notlikeany: likeSeveral("or", true),
  $notlikeall: likeSeveral("and", true),
  and: connective("AND"),
  or: connective("OR"),
  not: scalar({
    args: [ANY],
    refine: (args, site) =>
      applyParameters([site.semantics.ansi ? parameterOf(T.BOOLEAN) : STRICT_BOOLEAN], args, site),
    returns: T.BOOLEAN,
    text: ([a]) => `(NOT ${a})`,
    aliases: ["!"],
  }),
  isnull: nullTest("IS NULL"),
  isnotnull: nullTest("IS NOT NULL"),
  $is_unknown: unknownTest("isnull", "IS"),
  $is_known: unknownTest("isnotnull", "IS NOT"),
  isnan: scalar({ args: [T.DOUBLE], returns: T.BOOLEAN, nullable: false }),
};
