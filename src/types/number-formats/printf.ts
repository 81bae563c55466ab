// Java's Formatter in the locale of the United States, on the objects that Spark hands it.
import { notImplemented } from "../../errors/conditions.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import type { Cell } from "../cell.ts";
import type { DataType } from "../data-type.ts";
import { cellFormatter } from "../format/cell.ts";
import { decimalText } from "../format/number.ts";
import { isFloating, isNumeric } from "../standard-types.ts";
import { digitsOf, exponentOf, grouped, rounded } from "./digits.ts";

interface Specifier {
  readonly text: string;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** In lower case. */
  readonly letter: string;
}

/** The flags that each conversion takes, with a point if it takes a precision. */
const ALLOWED: Record<string, string> = {
  s: "-.",
  b: "-.",
  c: "-",
  d: "-+ 0,(",
  o: "-#0",
  x: "-#0",
  e: "-#+ 0(.",
  f: "-#+ 0,(.",
  g: "-+ 0,(.",
  "%": "-",
  n: "",
};

/** The types that Java sees as integers, with their bits. Dates and timestamps are among them. */
const INTEGER_BITS: Record<string, number> = {
  ...{ byte: 8, short: 16, integer: 32, date: 32, yearmonthinterval: 32 },
  ...{ long: 64, timestamp: 64, timestamp_ntz: 64, daytimeinterval: 64 },
};

/** Writes arguments of `types` into `format`. */
export function compileFormat(
  format: string,
  types: readonly DataType[],
): (cells: readonly Cell[]) => string {
  let [next, last] = [0, -1];
  const pieces = format.matchAll(/%(?:(\d+)\$)?([-#+ 0,(<]*)(\d*)(?:\.(\d+))?(.?)|[^%]+/gs);
  const writers = Array.from(pieces, ([text, index, flags, width, precision, letter = ""]) => {
    if (flags === undefined) return () => text;
    const specifier = {
      text,
      flags,
      width: Number(width),
      precision: precision === undefined ? undefined : Number(precision),
      letter: letter.toLowerCase(),
    };
    check(specifier, letter);
    if (letter === "%" || letter === "n")
      return () => padded(letter === "n" ? "\n" : "%", specifier);
    if (!flags.includes("<")) last = index ? Number(index) - 1 : next++;
    const [at, type] = [last, types[last]];
    if (!type)
      throw new IllegalArgumentException(`There is no argument for ${text} in "${format}".`);
    return (cells: readonly Cell[]) => {
      const written = convert(cells[at] ?? null, type, specifier);
      return padded(letter < "a" ? written.toUpperCase() : written, specifier);
    };
  });
  return (cells) => writers.map((write) => write(cells)).join("");
}

function check({ text, flags, width, precision }: Specifier, letter: string): void {
  if (/[aht]/i.test(letter)) throw notImplemented(`The conversion ${text} in a format`);
  const allowed = /[DOFN]/.test(letter) ? undefined : ALLOWED[letter.toLowerCase()];
  const given = flags.replace("<", "") + (precision === undefined ? "" : ".");
  const isWrong =
    allowed === undefined ||
    Array.from(given).some((flag) => !allowed.includes(flag)) ||
    /(.).*\1|\+.* | .*\+|-.*0|0.*-/.test(flags) ||
    (width === 0 ? /[-0]/.test(flags) : letter === "n");
  if (isWrong) throw new IllegalArgumentException(`${text} is not a conversion. Write a % as %%.`);
}

function padded(text: string, { flags, width }: Specifier): string {
  return flags.includes("-") ? text.padEnd(width) : text.padStart(width);
}

function convert(cell: Cell, type: DataType, specifier: Specifier): string {
  const { letter, precision } = specifier;
  if (letter === "b") return String(cell !== null && cell !== false).slice(0, precision);
  if (cell === null || letter === "s") return javaText(cell, type).slice(0, precision);
  const bits = INTEGER_BITS[type.kind];
  if (typeof cell === "number" && isFloating(type) && "efg".includes(letter)) {
    return printDouble(cell, specifier);
  }
  if (bits && (typeof cell === "number" || typeof cell === "bigint")) {
    if ("dox".includes(letter)) return printInteger(BigInt(cell), bits, specifier);
    if (letter === "c" && bits < 64 && cell >= 0 && cell <= 0x10ffff) {
      return String.fromCodePoint(Number(cell)).replace(/\p{Cs}/u, "?");
    }
  }
  if (type.kind === "time")
    throw notImplemented(`Writing a time with ${specifier.text}`, "Cast it to a string.");
  throw new IllegalArgumentException(
    `${specifier.text} cannot write a value of type ${type.simpleString()}. Convert it with cast(), or use %s.`,
  );
}

function javaText(cell: Cell, type: DataType): string {
  if (cell === null || type.kind in INTEGER_BITS || typeof cell === "string") return String(cell);
  if (type.kind === "boolean" || isNumeric(type)) {
    return cellFormatter(type, { timeZone: "UTC", style: "cast", hasExponents: true })(cell);
  }
  throw notImplemented(
    `Writing a value of type ${type.simpleString()} with %s`,
    "Cast it to a string.",
  );
}

function printInteger(value: bigint, bits: number, specifier: Specifier): string {
  const { letter, flags } = specifier;
  if (letter === "d") return signed(String(value < 0n ? -value : value), value < 0n, specifier);
  const digits = BigInt.asUintN(bits, value).toString(letter === "x" ? 16 : 8);
  const prefix = flags.includes("#") ? (letter === "x" ? "0x" : "0") : "";
  return prefix + digits.padStart(flags.includes("0") ? specifier.width - prefix.length : 0, "0");
}

function printDouble(value: number, specifier: Specifier): string {
  const { letter, flags, precision = 6 } = specifier;
  const isNegative = value < 0 || Object.is(value, -0);
  if (Number.isNaN(value)) return "NaN";
  if (!Number.isFinite(value)) return signed("Infinity", isNegative, { ...specifier, width: 0 });
  const digits = digitsOf(value);
  const withPoint = (kept: bigint, places: number) =>
    decimalText(kept, places) + (places === 0 && flags.includes("#") ? "." : "");
  const plain = (places: number) => withPoint(rounded(digits, places, "up"), places);
  if (letter === "f") return signed(plain(precision), isNegative, specifier);
  const places = letter === "e" ? precision : Math.max(precision - 1, 0);
  const kept = rounded(digits, places - exponentOf(digits), "up");
  const exponent = exponentOf({ unscaled: kept, scale: places - exponentOf(digits) });
  const power = `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
  const text =
    letter === "g" && exponent >= -4 && exponent <= places
      ? plain(places - exponent)
      : withPoint(rounded(digits, places - exponent, "up"), places) + power;
  return signed(text, isNegative, specifier);
}

function signed(size: string, isNegative: boolean, { flags, width }: Specifier): string {
  const hasBrackets = isNegative && flags.includes("(");
  const sign = hasBrackets ? "(" : isNegative ? "-" : flags.replace(/[^+ ]/g, "");
  const digits = flags.includes(",") ? size.replace(/^\d+/, (whole) => grouped(whole)) : size;
  const rest = hasBrackets ? `${digits})` : digits;
  return sign + rest.padStart(flags.includes("0") ? width - sign.length : 0, "0");
}
