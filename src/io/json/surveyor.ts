import * as kind from "./shapes.ts";
import { type Member, Shape } from "./shapes.ts";

const [TAB, LINE_FEED, RETURN, SPACE, QUOTE, BACKSLASH] = [0x09, 0x0a, 0x0d, 0x20, 0x22, 0x5c];
const [PLUS, COMMA, MINUS, POINT, ZERO, NINE, COLON] = [0x2b, 0x2c, 0x2d, 0x2e, 0x30, 0x39, 0x3a];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
const [LETTER_E, LETTER_F, LETTER_N, LETTER_U, LOWER_CASE] = [0x65, 0x66, 0x6e, 0x75, 0x20];
const [TRUE, FALSE, NULL] = [Buffer.from("true"), Buffer.from("false"), Buffer.from("null")];
const SHORT_ESCAPES = Buffer.from('"\\/bfnrt');
/** One character but zero, or a whole surrogate pair. */
const UNIT_ESCAPE = /^(?:\\ud[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}|\\u(?!d[89a-f]|0000)[\da-f]{4})/i;
const LONGEST_NUMBER = 40;
const MOST_DEPTH = 64;
/** Beyond this, keys are data, and no table has a column for each. */
const MOST_MEMBERS = 10_000;

/** The result of reading what is not plain, or is cut off. */
export const STOPPED = -1;

/**
 * Checks, in bytes, that JSON records are plain, and notes the kinds of value at each place in them.
 * Plain records are objects in standard JSON that have no key twice. Each method takes the position
 * at which something starts, and gives the one after it.
 */
export class Surveyor {
  readonly records = new Shape();
  /** Whether a line end has been passed over as a blank. */
  hasSpannedLines = false;
  #objects = 0;
  #members = 0;

  record(bytes: Buffer, at: number): number {
    return bytes[at] === OPEN_OBJECT ? this.#object(bytes, at, this.records, 1) : STOPPED;
  }

  skipBlanks(bytes: Buffer, from: number): number {
    for (let at = from; ; at++) {
      const byte = bytes[at];
      if (byte === SPACE || byte === TAB) continue;
      if (byte !== LINE_FEED && byte !== RETURN) return at;
      this.hasSpannedLines = true;
    }
  }

  #value(bytes: Buffer, at: number, shape: Shape, depth: number): number {
    const first = bytes[at] ?? 0;
    if (first === QUOTE) {
      const end = skipString(bytes, at);
      if (end !== STOPPED) shape.kinds |= end === at + 2 ? kind.EMPTY_TEXT : kind.TEXT;
      return end;
    }
    if (first <= NINE) return readNumber(bytes, at, shape);
    if (depth === MOST_DEPTH) return STOPPED;
    if (first === OPEN_OBJECT) return this.#object(bytes, at, shape, depth + 1);
    if (first === OPEN_ARRAY) return this.#array(bytes, at, shape, depth + 1);
    if (first === LETTER_N) return skipWord(bytes, at, NULL);
    shape.kinds |= kind.BOOLEAN;
    return skipWord(bytes, at, first === LETTER_F ? FALSE : TRUE);
  }

  #array(bytes: Buffer, start: number, shape: Shape, depth: number): number {
    shape.kinds |= kind.ARRAY;
    shape.element ??= new Shape();
    let at = this.skipBlanks(bytes, start + 1);
    if (bytes[at] === CLOSE_ARRAY) return at + 1;
    for (;;) {
      at = this.#value(bytes, at, shape.element, depth);
      if (at === STOPPED) return STOPPED;
      at = this.skipBlanks(bytes, at);
      if (bytes[at] !== COMMA) return bytes[at] === CLOSE_ARRAY ? at + 1 : STOPPED;
      at = this.skipBlanks(bytes, at + 1);
    }
  }

  #object(bytes: Buffer, start: number, shape: Shape, depth: number): number {
    shape.kinds |= kind.OBJECT;
    const object = ++this.#objects;
    let at = this.skipBlanks(bytes, start + 1);
    if (bytes[at] === CLOSE_OBJECT) return at + 1;
    for (let previous: Member | undefined; ; ) {
      // Records mostly have their keys in one order, which spares making a string of each.
      let member = previous ? previous.next : shape.first;
      let end = member ? skipWord(bytes, at, member.key) : STOPPED;
      if (end === STOPPED) {
        end = bytes[at] === QUOTE ? skipString(bytes, at) : STOPPED;
        member = end === STOPPED ? undefined : this.#memberOf(shape, bytes.subarray(at, end));
        if (previous) previous.next = member;
        else shape.first = member;
      }
      if (!member || member.object === object) return STOPPED;
      member.object = object;
      at = this.skipBlanks(bytes, end);
      if (bytes[at] !== COLON) return STOPPED;
      at = this.#value(bytes, this.skipBlanks(bytes, at + 1), member.shape, depth);
      if (at === STOPPED) return STOPPED;
      at = this.skipBlanks(bytes, at);
      if (bytes[at] !== COMMA) return bytes[at] === CLOSE_OBJECT ? at + 1 : STOPPED;
      at = this.skipBlanks(bytes, at + 1);
      previous = member;
    }
  }

  #memberOf({ members }: Shape, key: Buffer): Member | undefined {
    const name: string = JSON.parse(key.toString());
    if (!members.has(name) && ++this.#members <= MOST_MEMBERS)
      members.set(name, { key: Buffer.from(key), shape: new Shape(), next: undefined, object: 0 });
    return members.get(name);
  }
}

function skipWord(bytes: Buffer, start: number, word: Uint8Array): number {
  for (let at = 0; at < word.length; at++) if (bytes[start + at] !== word[at]) return STOPPED;
  return start + word.length;
}

function skipString(bytes: Buffer, start: number): number {
  for (let at = start + 1; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte === QUOTE) return at + 1;
    if (byte < SPACE) return STOPPED;
    if (byte !== BACKSLASH) continue;
    if (bytes[at + 1] === LETTER_U) {
      const units = UNIT_ESCAPE.exec(bytes.toString("latin1", at, at + 12));
      if (!units) return STOPPED;
      at += units[0].length - 1;
    } else if (!SHORT_ESCAPES.includes(bytes[++at] ?? 0)) return STOPPED;
  }
  return STOPPED;
}

function readNumber(bytes: Buffer, start: number, shape: Shape): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  const point = skipDigits(bytes, first);
  const digits = point - first;
  if (digits === 0 || (digits > 1 && bytes[first] === ZERO)) return STOPPED;
  let end = bytes[point] === POINT ? skipDigits(bytes, point + 1) : point;
  if (end === point + 1) return STOPPED;
  let isOdd = end - start > LONGEST_NUMBER;
  if (((bytes[end] ?? 0) | LOWER_CASE) === LETTER_E) {
    const exponent = bytes[end + 1] === MINUS || bytes[end + 1] === PLUS ? end + 2 : end + 1;
    end = skipDigits(bytes, exponent);
    if (end === exponent) return STOPPED;
    isOdd ||= end > exponent + 2;
  }
  // The rest of the number may be in the next block.
  if (end >= bytes.length || end - start > 10 * LONGEST_NUMBER) return STOPPED;
  if (end > point) shape.kinds |= isOdd ? kind.ODD_NUMBER : kind.FRACTION;
  else if (first > start && bytes[first] === ZERO) shape.kinds |= kind.ODD_NUMBER;
  else if (digits < 10) shape.kinds |= kind.INT;
  else if (digits < 19 || (digits === 19 && bytes[first] !== NINE)) shape.kinds |= kind.LONG;
  else shape.kinds |= kind.ODD_NUMBER;
  return end;
}

function skipDigits(bytes: Buffer, from: number): number {
  let at = from;
  while (((bytes[at] ?? 0) ^ ZERO) < 10) at++;
  return at;
}
