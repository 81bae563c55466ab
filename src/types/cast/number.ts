import { floorDivide } from "../calendar.ts";
import type { DataType, DecimalType } from "../data-type.ts";
import {
  bitsOf,
  decimalOfDouble,
  fits,
  fitsDigits,
  powerOfTen,
  rescale,
  saturated,
  wrappedCell,
} from "../exact.ts";
import { MICROS_PER_FIELD, MONTHS_PER_FIELD } from "../micros.ts";
import { parseFloat32 } from "../parse/floating.ts";
import { isAnsiInterval, isFloating, isIntegral } from "../standard-types.ts";
import { type Conversion, type Convert, reject } from "./conversion.ts";

type ExactCell = boolean | number | bigint;

const MICRO_SCALE = 6;

/** Casts in which the source counts as a number. Times and timestamps count in seconds. */
export function numberConverter(conversion: Conversion): Convert {
  return isFloating(conversion.from) ? fromFloating(conversion) : fromExact(conversion);
}

/** Spark's checked cast of a long decimal to an int goes by a double, so enough nines round up. */
export function narrowsAsDouble({ from, to, mode }: Conversion): boolean {
  const isLong = from.kind === "decimal" && from.precision > 18;
  return isLong && mode !== "legacy" && isIntegral(to) && to.kind !== "long";
}

function fromFloating(conversion: Conversion): (cell: number) => ReturnType<Convert> {
  const { to } = conversion;
  if (isIntegral(to)) return (cell) => truncated(cell, bitsOf(to), conversion, cell);
  switch (to.kind) {
    case "boolean":
      return (cell) => cell !== 0;
    case "float":
      return Math.fround;
    case "decimal":
      return (cell) => {
        if (!Number.isFinite(cell)) return null;
        const { unscaled, scale } = decimalOfDouble(cell);
        return checked(rescale(unscaled, scale, to.scale), to, conversion, cell);
      };
    case "timestamp":
      return (cell) =>
        Number.isFinite(cell)
          ? truncated(cell * 1e6, 64, conversion, cell)
          : reject(conversion, cell, "CAST_INVALID_INPUT", "DateTimeException");
    default:
      return (cell) => cell;
  }
}

function truncated(value: number, bits: number, conversion: Conversion, cell: ExactCell) {
  const whole = Math.trunc(value);
  const limit = 2 ** (bits - 1);
  // As in Java, the largest bigint rounds up to 2^63 in this comparison.
  const isInRange = whole >= -limit && whole <= limit - 1;
  if (!isInRange && conversion.mode !== "legacy") return reject(conversion, cell, "CAST_OVERFLOW");
  // Java narrows a double to an int first, and only then drops the high bits.
  const bounded = BigInt(Math.max(-(2 ** 64), Math.min(whole || 0, 2 ** 64)));
  return wrappedCell(saturated(bounded, Math.max(bits, 32)), bits);
}

function fromExact(conversion: Conversion): (cell: ExactCell) => ReturnType<Convert> {
  const { from, to, mode } = conversion;
  const { scale, unit } = measureOf(from);
  const digits = (cell: ExactCell) => BigInt(cell) / unit;
  const one = powerOfTen(scale);
  const isClock = from.kind === "timestamp" || from.kind === "time";
  if (isIntegral(to)) {
    const bits = bitsOf(to);
    const wraps = mode === "legacy" && !isClock && !isAnsiInterval(from);
    if (narrowsAsDouble(conversion)) {
      return (cell) => truncated(Number(`${cell}e-${scale}`), bits, conversion, cell);
    }
    return (cell) => {
      const whole = isClock ? floorDivide(digits(cell), one) : digits(cell) / one;
      if (wraps || fits(whole, bits)) return wrappedCell(whole, bits);
      return reject(conversion, cell, "CAST_OVERFLOW");
    };
  }
  switch (to.kind) {
    case "boolean":
      return (cell) => digits(cell) !== 0n;
    case "binary":
      return (cell) => bigEndian(digits(cell), bitsOf(from));
    case "decimal":
      return (cell) => checked(rescale(digits(cell), scale, to.scale), to, conversion, cell);
    case "timestamp":
      if (from.kind === "boolean") return digits;
      return (cell) => {
        const micros = (digits(cell) * powerOfTen(MICRO_SCALE)) / one;
        return from.kind === "decimal" ? BigInt.asIntN(64, micros) : saturated(micros, 64);
      };
    case "daytimeinterval":
      return (cell) => {
        const micros = rescale(digits(cell) * (MICROS_PER_FIELD[to.endField] ?? 1n), scale, 0);
        return fits(micros, 64) ? micros : reject(conversion, cell, "CAST_OVERFLOW");
      };
    case "yearmonthinterval":
      return (cell) => {
        const months = rescale(digits(cell) * (MONTHS_PER_FIELD[to.endField] ?? 1n), scale, 0);
        return fits(months, 32) ? Number(months) : reject(conversion, cell, "CAST_OVERFLOW");
      };
    default: {
      if (isClock)
        return (cell) => (to.kind === "float" ? Math.fround : Number)(Number(cell) / 1e6);
      const parse = to.kind === "float" ? parseFloat32 : Number;
      return (cell) => parse(`${digits(cell)}e-${scale}`) ?? null;
    }
  }
}

/** A cell of `type` stands for the number `cell / unit / 10^scale`. An interval counts in its last field. */
function measureOf(type: DataType): { scale: number; unit: bigint } {
  if (type.kind === "decimal") return { scale: type.scale, unit: 1n };
  if (type.kind === "daytimeinterval" && type.endField < MICROS_PER_FIELD.length - 1) {
    return { scale: 0, unit: MICROS_PER_FIELD[type.endField] ?? 1n };
  }
  if (type.kind === "yearmonthinterval") {
    return { scale: 0, unit: MONTHS_PER_FIELD[type.endField] ?? 1n };
  }
  const isMicros = ["timestamp", "time", "daytimeinterval"].includes(type.kind);
  return { scale: isMicros ? MICRO_SCALE : 0, unit: 1n };
}

function checked(unscaled: bigint, type: DecimalType, conversion: Conversion, cell: ExactCell) {
  if (fitsDigits(unscaled, type.precision)) return unscaled;
  return reject(conversion, cell, "NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION");
}

function bigEndian(value: bigint, bits: number): Uint8Array {
  return Uint8Array.from({ length: bits / 8 }, (_, at) =>
    Number(BigInt.asUintN(8, value >> BigInt(bits - 8 * (at + 1)))),
  );
}
