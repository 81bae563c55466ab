import { sparkError } from "../../../../errors/conditions.ts";
import type { Semantics } from "../../../../plan/typed.ts";
import { eachRow, type HostFunction } from "../definition.ts";

export type Elementary =
  | "acos"
  | "acosh"
  | "asin"
  | "asinh"
  | "atan"
  | "atanh"
  | "cbrt"
  | "cosh"
  | "expm1"
  | "log1p"
  | "sinh"
  | "tanh";

/** Spark has a formula of its own for this one. */
const atanh = (x: number) => 0.5 * (Math.log1p(x) - Math.log1p(-x));

/** Java and V8 both take these from fdlibm. DuckDB takes them from the C library, whose last digit differs. */
export const elementary: HostFunction<Elementary> = (name) => {
  const compute = name === "atanh" ? atanh : Math[name];
  return ({ columns: [cells = []] }) =>
    cells instanceof Float64Array
      ? cells.map((x) => compute(x))
      : Array.from(cells, (x) => (x === null ? null : compute(Number(x))));
};

/** Spark drops the sign of a zero first. */
export const angle: HostFunction<unknown> = () =>
  eachRow((y: number, x: number) => Math.atan2(y + 0, x + 0));

const BITS = new DataView(new ArrayBuffer(8));

/** `x` with the low half of its bits cleared, so that the product of two such is exact. */
function head(x: number): number {
  BITS.setFloat64(0, x);
  BITS.setUint32(4, 0);
  return BITS.getFloat64(0);
}

/** Sums the squares from exact parts, and so rounds as Java does. `Math.hypot` can be a digit off. */
function hypotOf(larger: number, smaller: number): number {
  if (!(smaller > larger * 2 ** -60 && Number.isFinite(larger))) return Math.hypot(larger, smaller);
  const scale = larger > 2 ** 500 ? 2 ** 600 : smaller < 2 ** -500 ? 2 ** -600 : 1;
  const [a, b] = [larger / scale, smaller / scale];
  const gap = a - b;
  if (gap > b)
    return scale * Math.sqrt(head(a) * head(a) + (b * b + (a - head(a)) * (a + head(a))));
  const [twice, top] = [head(2 * a), head(b)];
  return scale * Math.sqrt(twice * top + (gap * gap + (twice * (b - top) + (2 * a - twice) * b)));
}

export const hypotenuse: HostFunction<unknown> = () =>
  eachRow((x: number, y: number) => {
    const [a, b] = [Math.abs(x), Math.abs(y)];
    return a > b ? hypotOf(a, b) : hypotOf(b, a);
  });

const MOST_BUCKETS = 2n ** 63n - 2n;

/** The bucket of a value, counted from 1 at `from`. Those outside are in 0, or in one more than `count`. */
export const widthBucket: HostFunction<unknown> = () =>
  eachRow((cell: number | bigint, start: number | bigint, end: number | bigint, count: bigint) => {
    const [value, from, to] = [Number(cell), Number(start), Number(end)];
    const hasWidth = Number.isFinite(from) && Number.isFinite(to) && from !== to;
    if (!hasWidth || Number.isNaN(value) || count < 1n || count > MOST_BUCKETS) return null;
    if (from < to ? value < from : value > from) return 0n;
    if (from < to ? value >= to : value <= to) return count + 1n;
    const before = (Number(count) * (value - from)) / (to - from);
    return BigInt(Math.trunc(Math.min(before || 0, 2 ** 63 - 1024))) + 1n;
  });

const ALL_ONES = 2n ** 64n - 1n;

/** The number that the leading digits of `text` spell. It grows no further once it is over 64 bits. */
function leadingNumber(text: string, base: number): bigint {
  let value = 0n;
  for (const character of text) {
    const digit = Number.parseInt(character, base);
    if (Number.isNaN(digit) || value > ALL_ONES) break;
    value = value * BigInt(base) + BigInt(digit);
  }
  return value;
}

/** A number of 64 bits in another base. It has no sign, unless that base is given as negative. */
export const changeBase: HostFunction<Semantics> = ({ ansi }) =>
  eachRow((padded: string, from: number, to: number) => {
    const text = padded.replace(/^ +| +$/g, "");
    if (!text || [from, Math.abs(to)].some((base) => base < 2 || base > 36)) return null;
    const isNegative = text.startsWith("-");
    const spelt = leadingNumber(text.slice(isNegative ? 1 : 0), from);
    if (ansi && spelt > ALL_ONES)
      throw sparkError(
        "ARITHMETIC_OVERFLOW",
        `conv takes at most 64 bits, and "${text}" has more.`,
      );
    const value = spelt > ALL_ONES ? -1n : BigInt.asIntN(64, spelt);
    const digits = (number: bigint) => number.toString(Math.abs(to)).toUpperCase();
    if (to < 0) return value < 0n ? digits(value) : `${isNegative ? "-" : ""}${digits(value)}`;
    return digits(BigInt.asUintN(64, isNegative ? (value < 0n ? -1n : -value) : value));
  });
