import { present } from "../errors/conditions.ts";
import type { Semantics, Typed } from "../plan/typed.ts";
import { type DataType, DecimalType } from "../types/data-type.ts";
import { MOST_DIGITS } from "../types/exact.ts";
import { isIntegral } from "../types/standard-types.ts";
import { decimalFor } from "./cast-legality.ts";
import { coerce } from "./cast-rules.ts";

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "pmod";

const LEAST_SCALE_KEPT = 6;

const INEXACT_AS_DECIMAL: { readonly [Kind in DataType["kind"]]?: DecimalType } = {
  float: new DecimalType(14, 7),
  double: new DecimalType(30, 15),
  string: new DecimalType(38, 18),
  void: new DecimalType(38, 18),
};

/** The decimal that Spark converts `type` to, for a function that takes any decimal. */
export function implicitDecimal(type: DataType): DecimalType | undefined {
  return INEXACT_AS_DECIMAL[type.kind] ?? decimalFor(type);
}

/** Whether an operator works on `operands` as decimals: one is, and the other may be an integer. */
export function areDecimalOperands(operands: readonly Typed[]): boolean {
  const types = operands.map(({ type }) => type);
  return types.some(({ kind }) => kind === "decimal") && types.every(decimalFor);
}

/** An exact operand as a decimal. An integer literal counts by its digits, and not by its type. */
export function asDecimal(value: Typed, semantics: Semantics): Typed {
  const isCounted = value.kind === "literal" && value.cell !== null && isIntegral(value.type);
  const digits = isCounted ? String(value.cell).replace("-", "").length : undefined;
  const type = digits ? new DecimalType(digits, 0) : present(decimalFor(value.type));
  return coerce(value, type, semantics);
}

/** The digits before and after the point that the result of `operator` needs. */
export function neededDigits(operator: ArithmeticOperator, a: DecimalType, b: DecimalType) {
  const [wholeA, wholeB] = [a.precision - a.scale, b.precision - b.scale];
  const scale = Math.max(a.scale, b.scale);
  switch (operator) {
    case "+":
    case "-":
      return { whole: Math.max(wholeA, wholeB) + 1, scale };
    case "*":
      return { whole: wholeA + wholeB + 1, scale: a.scale + b.scale };
    case "/":
      return {
        whole: wholeA + b.scale,
        scale: Math.max(LEAST_SCALE_KEPT, a.scale + b.precision + 1),
      };
    case "%":
    case "pmod":
      return { whole: Math.min(wholeA, wholeB), scale };
  }
}

/** The type of a result. Past 38 digits, Spark gives up those after the point, down to six. */
export function decimalResult(
  operator: ArithmeticOperator,
  a: DecimalType,
  b: DecimalType,
): DecimalType {
  const { whole, scale } = neededDigits(operator, a, b);
  if (whole + scale <= MOST_DIGITS) return new DecimalType(whole + scale, scale);
  return new DecimalType(
    MOST_DIGITS,
    Math.max(MOST_DIGITS - whole, Math.min(scale, LEAST_SCALE_KEPT)),
  );
}

/** The type of a decimal rounded to `places`, with a digit to spare for a carry. */
export function roundedDecimal({ precision, scale }: DecimalType, places: number): DecimalType {
  const whole = Math.max(precision - scale, -places) + 1;
  const kept = Math.max(Math.min(scale, places), 0);
  return new DecimalType(Math.min(whole + kept, MOST_DIGITS), kept);
}
