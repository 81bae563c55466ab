import { isCivilDate } from "../../types/calendar.ts";

// The forms of a field that every parser reads alike. Each is one bit, so a set is their sum.
/** `-12`, within 32 bits. */
export const INT = 1;
/** Up to 18 digits. */
export const LONG = 2;
/** `-1.25` */
export const FRACTION = 4;
/** `1.25e-7` */
export const SCIENTIFIC = 8;
/** `2024-02-29` */
export const DATE = 16;
/** `2024-02-29 23:59:59`, also with a T and with up to six digits after the second. */
export const TIMESTAMP = 32;
/** `true` or `false`, in either case. */
export const BOOLEAN = 64;
/** Any other text. */
export const OTHER = 128;
/** `""`, where that is not null. */
export const QUOTED_EMPTY = 256;
export const ALL_SHAPES = 0xffff;

const [PLUS, MINUS, POINT, COLON, SPACE, ZERO] = [0x2b, 0x2d, 0x2e, 0x3a, 0x20, 0x30];
const [LETTER_T, LETTER_E, LOWER_CASE] = [0x54, 0x65, 0x20];
const TRUE = Buffer.from("true");
const FALSE = Buffer.from("false");
/** A number of this length is within the range of floats, unless it has an exponent. */
const LONGEST_NUMBER = 38;

/** Finds the form of a field in the same pass that looks for its end. */
export class ShapeReader {
  /** Where the last form ended. A field that goes on beyond this is `OTHER`. */
  end = 0;

  /** The form of the text that begins at `start`. */
  read(bytes: Uint8Array, start: number): number {
    const first = bytes[start] === MINUS ? start + 1 : start;
    const at = skipDigits(bytes, first);
    const digits = at - first;
    this.end = at;
    if (digits === 0) return this.#readBoolean(bytes, start);
    const next = bytes[at] ?? 0;
    if (next === POINT || (next | LOWER_CASE) === LETTER_E)
      return this.#readFraction(bytes, start, at);
    if (next === MINUS)
      return digits === 4 && first === start ? this.#readDate(bytes, start) : OTHER;
    if (digits < 10 || (digits === 10 && numberAt(bytes, first, 10) < 2 ** 31)) return INT;
    return digits <= 18 ? LONG : OTHER;
  }

  #readFraction(bytes: Uint8Array, start: number, point: number): number {
    const at = bytes[point] === POINT ? skipDigits(bytes, point + 1) : point;
    this.end = at;
    if (at === point + 1 || at - start > LONGEST_NUMBER) return OTHER;
    if (((bytes[at] ?? 0) | LOWER_CASE) !== LETTER_E) return FRACTION;
    const exponent = bytes[at + 1] === MINUS || bytes[at + 1] === PLUS ? at + 2 : at + 1;
    this.end = skipDigits(bytes, exponent);
    return this.end > exponent && this.end <= exponent + 2 ? SCIENTIFIC : OTHER;
  }

  #readDate(bytes: Uint8Array, start: number): number {
    const year = pairAt(bytes, start) * 100 + pairAt(bytes, start + 2);
    const isDate = isCivilDate(year, pairAt(bytes, start + 5), pairAt(bytes, start + 8));
    if (!isDate || year === 0 || bytes[start + 7] !== MINUS) return OTHER;
    const at = start + 10;
    this.end = at;
    return bytes[at] === SPACE || bytes[at] === LETTER_T ? this.#readTime(bytes, at + 1) : DATE;
  }

  #readTime(bytes: Uint8Array, start: number): number {
    const hasColons = bytes[start + 2] === COLON && bytes[start + 5] === COLON;
    const [minute, second] = [pairAt(bytes, start + 3), pairAt(bytes, start + 6)];
    if (!hasColons || pairAt(bytes, start) > 23 || minute > 59 || second > 59) return OTHER;
    const point = start + 8;
    this.end = bytes[point] === POINT ? skipDigits(bytes, point + 1) : point;
    return this.end !== point + 1 && this.end <= point + 7 ? TIMESTAMP : OTHER;
  }

  #readBoolean(bytes: Uint8Array, start: number): number {
    const word = ((bytes[start] ?? 0) | LOWER_CASE) === TRUE[0] ? TRUE : FALSE;
    for (let at = 0; at < word.length; at++) {
      if (((bytes[start + at] ?? 0) | LOWER_CASE) !== word[at]) return OTHER;
    }
    this.end = start + word.length;
    return BOOLEAN;
  }
}

function skipDigits(bytes: Uint8Array, from: number): number {
  let at = from;
  while (digitAt(bytes, at) < 10) at++;
  return at;
}

/** The value of two digits, or more than 99 where either is no digit. */
function pairAt(bytes: Uint8Array, at: number): number {
  const ones = digitAt(bytes, at + 1);
  return ones < 10 ? digitAt(bytes, at) * 10 + ones : 100;
}

/** The value of a digit, and ten or more for any other byte. */
function digitAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] ?? 0) ^ ZERO;
}

function numberAt(bytes: Uint8Array, from: number, digits: number): number {
  let value = 0;
  for (let at = from; at < from + digits; at++) value = value * 10 + digitAt(bytes, at);
  return value;
}
