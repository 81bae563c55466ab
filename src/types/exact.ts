import { present } from "../errors/conditions.ts";
import { type BigDecimal, parseBigDecimal } from "./parse/decimal.ts";

/** The most digits that a decimal has. */
export const MOST_DIGITS = 38;

const INTEGER_BITS: Record<string, number> = { byte: 8, short: 16, integer: 32, long: 64 };

/** The number of bits of an integer type. */
export function bitsOf({ kind }: { readonly kind: string }): number {
  return present(INTEGER_BITS[kind], `The width of ${kind}`);
}

/** The cell of an integer type of `bits` bits that holds the low bits of `value`. */
export function wrappedCell(value: bigint, bits: number): number | bigint {
  const wrapped = BigInt.asIntN(bits, value);
  return bits === 64 ? wrapped : Number(wrapped);
}

export function fits(value: bigint, bits: number): boolean {
  return BigInt.asIntN(bits, value) === value;
}

/** The integer of `bits` bits nearest to `value`. */
export function saturated(value: bigint, bits: number): bigint {
  const limit = 1n << BigInt(bits - 1);
  return value < -limit ? -limit : value >= limit ? limit - 1n : value;
}

export function powerOfTen(exponent: number): bigint {
  return 10n ** BigInt(exponent);
}

/** The quotient, with halves rounded away from zero. */
export function divideHalfUp(dividend: bigint, divisor: bigint): bigint {
  const doubled = (2n * dividend) / divisor;
  return (doubled + (doubled < 0n ? -1n : 1n)) / 2n;
}

/** The digits of a number at another scale, with halves rounded away from zero. */
export function rescale(unscaled: bigint, from: number, to: number): bigint {
  if (to >= from) return unscaled * powerOfTen(to - from);
  const isFarBelow = from - to > String(unscaled).length;
  return isFarBelow ? 0n : divideHalfUp(unscaled, powerOfTen(from - to));
}

export function fitsDigits(unscaled: bigint, precision: number): boolean {
  return (unscaled < 0n ? -unscaled : unscaled) < powerOfTen(precision);
}

/** A finite double as the decimal that its shortest text spells, which is how Spark reads it. */
export function decimalOfDouble(value: number): BigDecimal {
  return present(parseBigDecimal(String(value)));
}
