import type { Typed } from "../../plan/typed.ts";
import type { DataType } from "../../types/data-type.ts";
import { sqlTypeName } from "../../types/schema-text.ts";
import * as T from "../../types/standard-types.ts";
import { coerce } from "../cast-rules.ts";
import {
  type ArithmeticOperator,
  areDecimalOperands,
  asDecimal,
  decimalResult,
} from "../decimal-types.ts";
import { composite, infix, type Signature, scalar, typeOfFirst } from "../definition.ts";
import { ANY, type CallSite, family, mismatch, unify } from "../parameters.ts";
import { ATTEMPTS } from "./attempts.ts";
import { temporalMeaning } from "./temporal/operators.ts";

const isText = ({ type }: Typed) => type.kind === "string";
const isNull = ({ type }: Typed) => type.kind === "void";

/** The operands in their common type, which must pass `test`. */
export function operandsOf(
  args: readonly Typed[],
  site: CallSite,
  test: (type: DataType) => boolean,
  expected: string,
): Typed[] {
  const operands = unify(args, site, "BINARY_OP_DIFF_TYPES");
  const type = typeOfFirst(operands);
  if (test(type) || type.kind === "void") return operands;
  const types = new Set(args.map((arg) => `"${sqlTypeName(arg.type)}"`));
  const reason = `the operands should be ${expected}, not ${[...types].join(" and ")}. Convert them with cast().`;
  const problem = meetRegardless(args, site) ? "WRONG_TYPE" : "DIFF_TYPES";
  throw mismatch(site, `BINARY_OP_${problem}`, reason);
}

/** Whether Spark gives the operands one type even for an operator that refuses it. */
function meetRegardless(args: readonly Typed[], { semantics }: CallSite): boolean {
  const types = (
    areDecimalOperands(args) ? args.map((arg) => asDecimal(arg, semantics)) : args
  ).map(({ type }) => type);
  if (semantics.ansi && args.some(isText)) return true;
  if (["double", "decimal"].every((kind) => types.some((type) => type.kind === kind))) return true;
  return types.every((type) => T.isSameShape(type, types[0] ?? type));
}

/** Without ANSI, text in arithmetic is a double. */
function withTextAsDouble(args: readonly Typed[], { semantics }: CallSite): readonly Typed[] {
  return semantics.ansi
    ? args
    : args.map((arg) => (isText(arg) ? coerce(arg, T.DOUBLE, semantics) : arg));
}

function numericOperands(operator: ArithmeticOperator, given: readonly Typed[], site: CallSite) {
  const { semantics } = site;
  const args = withTextAsDouble(given, site);
  if (areDecimalOperands(args)) return args.map((arg) => asDecimal(arg, semantics));
  const operands = operandsOf(args, site, T.isNumeric, "numbers");
  const type = typeOfFirst(operands);
  // Spark goes by the dividend, so a bare null over a decimal is a double.
  const dividesNull = operator === "/" && typeOfFirst(args).kind === "void";
  if ((type.kind === "decimal" && !dividesNull) || (operator !== "/" && type.kind !== "void"))
    return operands;
  // Text passes through the common type. Numbers go straight to doubles, so that none is a float first.
  return (args.some(isText) ? operands : args).map((arg) => coerce(arg, T.DOUBLE, semantics));
}

function arithmetic(operator: ArithmeticOperator, standsFor?: Signature["standsFor"]) {
  const divides = !"+-*".includes(operator);
  return scalar({
    args: [ANY, ANY],
    standsFor,
    refine: (args, site) => numericOperands(operator, args, site),
    returns(args) {
      const [a, b] = args.map(({ type }) => type);
      const areDecimals = a?.kind === "decimal" && b?.kind === "decimal";
      return areDecimals ? decimalResult(operator, a, b) : typeOfFirst(args);
    },
    nullable: (args, { semantics }) =>
      divides ||
      args.some((arg) => arg.nullable || (arg.type.kind === "decimal" && !semantics.ansi)),
    text: infix(operator),
  });
}

function bitwise(symbol: string) {
  return scalar({
    args: [ANY, ANY],
    refine: (args, site) =>
      operandsOf(withTextAsDouble(args, site), site, T.isIntegral, "integers").map((arg) =>
        isNull(arg) ? coerce(arg, T.INTEGER, site.semantics) : arg,
      ),
    returns: typeOfFirst,
    text: infix(symbol),
  });
}

const SIGNED = family(
  "a number or an interval",
  (type) => T.isNumeric(type) || T.isInterval(type),
  T.DOUBLE,
);
const MEASURED = family(
  "a number, or an interval of one kind of unit",
  (type) => T.isNumeric(type) || T.isAnsiInterval(type),
  T.DOUBLE,
);

const isDivisible = (type: DataType) =>
  type.kind === "long" || type.kind === "decimal" || T.isAnsiInterval(type);

function quotientOperands(given: readonly Typed[], site: CallSite): readonly Typed[] {
  const { semantics } = site;
  const asLong = (arg: Typed) => coerce(arg, T.LONG, semantics);
  const args = withTextAsDouble(given, site).map((arg) =>
    T.isIntegral(arg.type) ? asLong(arg) : arg,
  );
  if (areDecimalOperands(args)) return args.map((arg) => asDecimal(arg, semantics));
  const operands = operandsOf(args, site, isDivisible, "integers, decimals or intervals");
  return operands.map((arg) => (isNull(arg) ? asLong(arg) : arg));
}

export const ARITHMETIC = {
  ...ATTEMPTS,
  "+": arithmetic("+", temporalMeaning("+")),
  "-": arithmetic("-", temporalMeaning("-")),
  "*": arithmetic("*", temporalMeaning("*")),
  "/": arithmetic("/", temporalMeaning("/")),
  "%": arithmetic("%"),
  mod: scalar({ ...arithmetic("%"), text: ([a, b]) => `mod(${a}, ${b})` }),
  pmod: scalar({ ...arithmetic("pmod"), text: ([a, b]) => `pmod(${a}, ${b})` }),
  div: scalar({
    args: [ANY, ANY],
    refine: quotientOperands,
    returns: T.LONG,
    nullable: true,
    text: infix("div"),
  }),
  "&": bitwise("&"),
  "|": bitwise("|"),
  "^": bitwise("^"),
  negative: scalar({ args: [SIGNED], returns: typeOfFirst }),
  $minus: composite({
    args: [SIGNED],
    body: ({ call }, value) => call("negative", value),
    text: ([value]) => `(- ${value})`,
  }),
  positive: scalar({
    args: [SIGNED],
    returns: typeOfFirst,
    text: ([value]) => `(+ ${value})`,
    aliases: ["$plus"],
  }),
  abs: scalar({ args: [MEASURED], returns: typeOfFirst }),
};
