// Java's DecimalFormat in the locale of the United States, which `format_number` uses.
import { notImplemented } from "../../errors/conditions.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { decimalText } from "../format/number.ts";
import { type Digits, digitsOf, exponentOf, grouped, rounded } from "./digits.ts";

type Affixes = readonly [prefix: string, suffix: string];

export interface DecimalFormat {
  readonly positive: Affixes;
  readonly negative: Affixes;
  readonly multiplier: number;
  readonly groupSize: number;
  readonly leastWhole: number;
  readonly leastPlaces: number;
  readonly mostPlaces: number;
  readonly showsPoint: boolean;
  /** The fewest digits of the exponent, or 0 where there is none. */
  readonly exponentDigits: number;
}

const AFFIX = "((?:'[^']*'|[^#0,.;'])*)";
const HALF = String.raw`${AFFIX}([#,]*[0,]*)(\.0*#*)?(E0+)?${AFFIX}`;
const PATTERN = new RegExp(`^${HALF}(?:;${HALF})?$`);
/** Java's words for the signs of an affix. The currency is the dollar. */
const SIGNS: Record<string, string> = { "''": "'", "¤¤": "USD", "¤": "$" };
/** Java writes no more places of a double than this. */
const MOST_PLACES = 340;

export function parseDecimalFormat(pattern: string): DecimalFormat {
  const [, prefix = "", whole = "", fraction = "", exponent = "", suffix = "", ...negative] =
    PATTERN.exec(pattern || "#,###") ?? refuse(pattern);
  const slots = whole.replaceAll(",", "");
  if (whole.endsWith(",")) throw malformed(pattern);
  const zeros = slots.replaceAll("#", "").length;
  const places = fraction.slice(1);
  // With a point and no 0 at all, the digit next to the point counts as a 0.
  const impliesZero = fraction !== "" && zeros === 0 && !places.startsWith("0");
  const leastWhole = impliesZero && slots ? 1 : zeros;
  const percents = (prefix + suffix).replace(/'[^']*'/g, "").replace(/[^%‰]/g, "");
  if (percents.length > 1) throw malformed(pattern);
  if (exponent && (slots.length !== leastWhole || !slots) && slots !== "#") refuse(pattern);
  if (exponent && leastWhole === 0) refuse(pattern);
  if (!slots && fraction.length === 1) refuse(pattern);
  const positive = [affixText(prefix), affixText(suffix)] as const;
  const own = [affixText(negative[0] ?? prefix), affixText(negative[4] ?? suffix)] as const;
  if (negative[0] !== undefined && !negative[1] && !negative[2]) refuse(pattern);
  return {
    positive,
    negative: own.join("\0") === positive.join("\0") ? [`-${positive[0]}`, positive[1]] : own,
    multiplier: percents === "" ? 1 : percents === "%" ? 100 : 1000,
    groupSize: whole.includes(",") && !exponent ? whole.length - whole.lastIndexOf(",") - 1 : 0,
    leastWhole,
    leastPlaces: impliesZero && !slots ? 1 : places.replaceAll("#", "").length,
    mostPlaces: places.length,
    showsPoint: fraction === "." || (fraction !== "" && !slots),
    exponentDigits: Math.max(exponent.length - 1, 0),
  };
}

function malformed(pattern: string): Error {
  return new IllegalArgumentException(`"${pattern}" is not a number pattern, such as #,##0.00.`);
}

function refuse(pattern: string): never {
  if (/^[^.;']*0#|\.[^;']*(?:#0|[.,])/.test(pattern)) throw malformed(pattern);
  throw notImplemented(`The number pattern "${pattern}"`);
}

function affixText(affix: string): string {
  return affix.replace(
    /''|¤¤?|'((?:''|[^'])*)'/g,
    (sign, quoted = "") => SIGNS[sign] ?? quoted.replaceAll("''", "'"),
  );
}

/** A double, or an exact number with its sign, in `format`. */
export function printDecimalFormat(value: number | Digits, format: DecimalFormat): string {
  const { multiplier, positive, negative } = format;
  if (typeof value !== "number") {
    const [prefix, suffix] = value.unscaled < 0n ? negative : positive;
    const unscaled = value.unscaled * BigInt(value.unscaled < 0n ? -multiplier : multiplier);
    return prefix + printSize({ unscaled, scale: value.scale }, "even", format) + suffix;
  }
  if (Number.isNaN(value)) return "NaN";
  const [prefix, suffix] = value < 0 || Object.is(value, -0) ? negative : positive;
  const size = Math.abs(value * multiplier);
  if (size === Infinity) return `${prefix}∞${suffix}`;
  const leastPlaces = Math.min(format.leastPlaces, MOST_PLACES);
  const limited = { ...format, leastPlaces, mostPlaces: Math.min(format.mostPlaces, MOST_PLACES) };
  return prefix + printSize(digitsOf(size), tieOf(size, format), limited) + suffix;
}

/** Where the shortest digits of a double end in a half, what it really holds decides. */
function tieOf(size: number, { exponentDigits }: DecimalFormat): "up" | "down" | "even" {
  const [shortest = ""] = size.toExponential().split("e");
  // Java misses the half of 0.0005 and smaller ones, whose digits it has as 5.0.
  if (shortest === "5" && size < 1e-3 && exponentDigits === 0) return "down";
  // Nor does it know that the digits of a whole number are exact.
  if (Number.isInteger(size)) return "up";
  if (!shortest.endsWith("5")) return "even";
  const [exact = ""] = size.toExponential(100).split("e");
  if (!exact.startsWith(shortest)) return "down";
  return /[1-9]/.test(exact.slice(shortest.length)) ? "up" : "even";
}

function printSize(digits: Digits, tie: "up" | "down" | "even", format: DecimalFormat): string {
  const { leastWhole, leastPlaces, mostPlaces, exponentDigits } = format;
  let exponent = exponentDigits && digits.unscaled ? exponentOf(digits) + 1 - leastWhole : 0;
  let kept = rounded(digits, mostPlaces - exponent, tie);
  if (exponentDigits && String(kept).length > leastWhole + mostPlaces) {
    [kept, exponent] = [kept / 10n, exponent + 1];
  }
  const [before = "", after = ""] = decimalText(kept, mostPlaces).split(".");
  const fraction = after.replace(/0+$/, "").padEnd(leastPlaces, "0");
  const whole = before.replace(/^0/, "").padStart(fraction ? leastWhole : leastWhole || 1, "0");
  const text =
    grouped(whole, format.groupSize) + (fraction || format.showsPoint ? "." : "") + fraction;
  if (!exponentDigits) return text;
  return `${text}E${exponent < 0 ? "-" : ""}${String(Math.abs(exponent)).padStart(exponentDigits, "0")}`;
}
