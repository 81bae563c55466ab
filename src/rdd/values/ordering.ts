// Python's order of values: numbers by size, text by code point, and arrays item by item.
import { Decimal } from "decimal.js";
import { sparkError } from "../../errors/conditions.ts";
import { describeValue } from "../../errors/suggestions.ts";
import { Float } from "../../types/float.ts";
import { Row } from "../../types/row.ts";
import * as cells from "../../types/temporal-cells.ts";
import { isDecimal, isList, isTemporal } from "../../types/value-guards.ts";
import { isSameKey } from "./keys.ts";

type Quantity = number | bigint | Decimal;
/** What a value is ordered by. Only values of one kind can be compared. */
type Measure = readonly [kind: string, by: Quantity | string | readonly unknown[]];

function measureOf(value: unknown): Measure | undefined {
  if (typeof value === "string") return ["text", value];
  if (typeof value === "number" || typeof value === "bigint") return ["number", value];
  if (Array.isArray(value)) return ["list", value];
  if (typeof value === "boolean" || value instanceof Float) return ["number", Number(value)];
  if (value instanceof Uint8Array) return ["bytes", Buffer.from(value).toString("latin1")];
  if (value instanceof Row || isList(value)) return ["list", [...value]];
  if (isDecimal(value)) return ["number", value.isFinite() ? value : value.toNumber()];
  if (value instanceof Date || isTemporal(value, "Instant"))
    return ["instant", cells.timestampCell(value)];
  if (isTemporal(value, "PlainDate")) return ["date", cells.dateCell(value)];
  if (isTemporal(value, "PlainDateTime")) return ["datetime", cells.timestampNtzCell(value)];
  if (isTemporal(value, "PlainTime")) return ["time", cells.timeCell(value)];
  return isTemporal(value, "Duration") ? ["duration", cells.intervalCell(value)] : undefined;
}

/** Negative if `a` comes first. NaN, which has no place in Python's order, comes last. */
export function compare(a: unknown, b: unknown): number {
  if (typeof a === "number" && typeof b === "number") return compareQuantities(a, b);
  if (typeof a === "string" && typeof b === "string") return compareTexts(a, b);
  if (Array.isArray(a) && Array.isArray(b)) return compareLists(a, b);
  const [x, y] = [measureOf(a), measureOf(b)];
  if (x && y && x[0] === y[0])
    return isQuantity(x[1]) && isQuantity(y[1])
      ? compareQuantities(x[1], y[1])
      : compare(x[1], y[1]);
  if (!x && !y && isSameKey(a, b)) return 0;
  const message = `There is no order between ${describeValue(a)} and ${describeValue(b)}. Give a function that makes keys of one type, without nulls.`;
  throw sparkError("NOT_EXPECTED_TYPE", message);
}

function isQuantity(by: Measure[1]): by is Quantity {
  return typeof by !== "string" && !Array.isArray(by);
}

function compareQuantities(a: Quantity, b: Quantity): number {
  if (Number.isNaN(a) || Number.isNaN(b)) return Number(Number.isNaN(a)) - Number(Number.isNaN(b));
  if (typeof a === "object" || typeof b === "object") return decimalOf(a).cmp(decimalOf(b));
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The shortest text of a large double would not keep its order among bigints. */
function decimalOf(quantity: Quantity): Decimal {
  const isWhole = typeof quantity === "number" && Number.isInteger(quantity);
  return new Decimal(`${isWhole ? BigInt(quantity) : quantity}`);
}

function compareTexts(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    if (a.charCodeAt(at) !== b.charCodeAt(at))
      return (a.codePointAt(at) ?? 0) - (b.codePointAt(at) ?? 0);
  }
  return a.length - b.length;
}

function compareLists(a: readonly unknown[], b: readonly unknown[]): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    const order = compare(a[at], b[at]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** Ends a text or a list, and comes before anything that could go on with it. */
const END = "\u0001";

/** Text whose code points are in the order of `compare`, so that the engine can sort any values. */
export function sortKeyOf(value: unknown): string {
  const [, by] = measureOf(value) ?? [];
  if (by === undefined) return "?";
  if (isQuantity(by)) return quantityKey(by);
  if (typeof by !== "string") return `[${by.map(sortKeyOf).join("")}${END}`;
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these must come after END
  return `"${by.replace(/[\0-\u0002]/g, (low) => `\u0002${low.charCodeAt(0)}`)}${END}`;
}

const EXPONENT_OFFSET = 5_000_000;

/** The sign, the power of ten and the digits. Those of a negative number count down. */
function quantityKey(quantity: Quantity): string {
  if (typeof quantity === "number" && !Number.isFinite(quantity))
    return quantity < 0 ? "A" : quantity > 0 ? "E" : "F";
  const isShort = typeof quantity === "number" && Math.abs(quantity) <= Number.MAX_SAFE_INTEGER;
  const [mantissa = "", power] = (isShort ? quantity : decimalOf(quantity))
    .toExponential()
    .split("e");
  if (mantissa === "0") return "C";
  const digits = EXPONENT_OFFSET + Number(power) + mantissa.replace(/\D/g, "");
  if (!mantissa.startsWith("-")) return `D${digits}!`;
  return `B${digits.replace(/\d/g, (digit) => `${9 - Number(digit)}`)}~`;
}
