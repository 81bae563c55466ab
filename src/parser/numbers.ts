import { sparkError } from "../errors/conditions.ts";
import type { TypedCell } from "../types/cell.ts";
import { type DataType, DecimalType } from "../types/data-type.ts";
import { bitsOf, MOST_DIGITS } from "../types/exact.ts";
import * as T from "../types/standard-types.ts";

const INTEGER_SUFFIXES: Readonly<Record<string, DataType>> = { y: T.BYTE, s: T.SHORT, l: T.LONG };

/** A number as written, with its sign, and with the letters after it in lower case. */
export function numberLiteral(text: string, suffix: string): TypedCell {
  const isWhole = /^-?\d+$/.test(text);
  const fits = (type: DataType) => BigInt.asIntN(bitsOf(type), BigInt(text)) === BigInt(text);
  const integer = (type: DataType) => ({
    type,
    cell: type === T.LONG ? BigInt(text) : Number(text) || 0,
  });
  const named = INTEGER_SUFFIXES[suffix];
  if (named) {
    if (!isWhole) throw sparkError("PARSE_SYNTAX_ERROR", `${text}${suffix} is not a whole number.`);
    if (fits(named)) return integer(named);
    throw outOfRange(text, named);
  }
  if (suffix === "f") return floating(text, T.FLOAT, Math.fround(Number(text)));
  if (suffix === "d" || (!suffix && /e/i.test(text))) return floating(text, T.DOUBLE, Number(text));
  const narrowest = isWhole && !suffix ? [T.INTEGER, T.LONG].find(fits) : undefined;
  return narrowest ? integer(narrowest) : decimal(text);
}

function floating(text: string, type: DataType, cell: number): TypedCell {
  if (Number.isFinite(cell)) return { type, cell };
  throw outOfRange(text, type);
}

function decimal(text: string): TypedCell {
  const [mantissa = "", exponent = "0"] = text.split(/e/i);
  const [whole = "", fraction = ""] = mantissa.split(".");
  const digits = BigInt(whole.replace(/^-?$/, "$&0") + fraction);
  const places = fraction.length - Number(exponent);
  const scale = Math.max(places, 0);
  const precision = Math.max(String(digits).replace("-", "").length + scale - places, scale);
  if (precision > MOST_DIGITS) {
    const message = `A decimal has at most ${MOST_DIGITS} digits, and this has ${precision}. End it with D for a double.`;
    throw sparkError("DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION", message);
  }
  return { type: new DecimalType(precision, scale), cell: digits * 10n ** BigInt(scale - places) };
}

function outOfRange(text: string, type: DataType): Error {
  return sparkError(
    "INVALID_NUMERIC_LITERAL_RANGE",
    `${text} does not fit a ${type.simpleString()}.`,
  );
}
