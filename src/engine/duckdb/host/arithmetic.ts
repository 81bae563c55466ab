import { present, sparkError } from "../../../errors/conditions.ts";
import type { ArithmeticOperator } from "../../../functions/decimal-types.ts";
import type { DataType, DecimalType } from "../../../types/data-type.ts";
import { divideHalfUp, fitsDigits, rescale, wrappedCell } from "../../../types/exact.ts";
import { decimalText } from "../../../types/format/number.ts";
import { eachRow, type HostFunction } from "./definition.ts";

/** Exact arithmetic on two decimals, rounded half up to the result's scale. No divisor is zero. */
export const decimalArithmetic: HostFunction<{ operator: ArithmeticOperator; ansi: boolean }> = (
  { operator, ansi },
  { args, returns },
) => {
  const [scaleA = 0, scaleB = 0] = args.map((type) => decimalOf(type).scale);
  const result = decimalOf(returns);
  const common = Math.max(scaleA, scaleB);
  const aligned = (combine: (a: bigint, b: bigint) => bigint) => (a: bigint, b: bigint) =>
    rescale(combine(rescale(a, scaleA, common), rescale(b, scaleB, common)), common, result.scale);
  const compute = {
    "+": aligned((a, b) => a + b),
    "-": aligned((a, b) => a - b),
    "%": aligned((a, b) => a % b),
    pmod: aligned((a, b) => (a % b < 0n ? ((a % b) + b) % b : a % b)),
    "*": (a: bigint, b: bigint) => rescale(a * b, scaleA + scaleB, result.scale),
    "/": (a: bigint, b: bigint) =>
      divideHalfUp(rescale(a, 0, scaleB + result.scale), rescale(b, 0, scaleA)),
  }[operator];
  return eachRow((a: bigint, b: bigint) =>
    checked(compute(a, b), result, ansi && "WITH_SUGGESTION"),
  );
};

/** The whole part of the quotient of two decimals, of which Spark keeps the low 64 bits. */
export const decimalQuotient: HostFunction<object> = (_, { args }) => {
  const [scaleA = 0, scaleB = 0] = args.map((type) => decimalOf(type).scale);
  return eachRow((a: bigint, b: bigint) =>
    wrappedCell(rescale(a, 0, scaleB) / rescale(b, 0, scaleA), 64),
  );
};

export function decimalOf(type: DataType | undefined): DecimalType {
  return present(type?.kind === "decimal" ? type : undefined, "A decimal type");
}

/** `raises` is the sub-condition for a value that does not fit. Without one, that is null. */
export function checked(
  unscaled: bigint,
  type: DecimalType,
  raises: string | false,
): bigint | null {
  if (fitsDigits(unscaled, type.precision)) return unscaled;
  if (!raises) return null;
  const message = `${decimalText(unscaled, type.scale)} does not fit ${type.simpleString()}. Cast the operands to double first.`;
  throw sparkError(`NUMERIC_VALUE_OUT_OF_RANGE.${raises}`, message);
}
