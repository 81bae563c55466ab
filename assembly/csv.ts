// AssemblyScript, compiled to WebAssembly by the build. src/io/csv/surveyor.ts lays out the memory,
// and says what a plain line is. Every line here ends with a line feed, which stops each loop.

// The forms of a field, as in src/io/csv/shapes.ts.
const INT = 1;
const LONG = 2;
const FRACTION = 4;
const SCIENTIFIC = 8;
const DATE = 16;
const TIMESTAMP = 32;
const BOOLEAN = 64;
const OTHER = 128;
const ALL_SHAPES = 0xffff;

// Why `readLines` returns, as in the surveyor.
const DONE = 0;
const NOT_PLAIN = 1;
const UNSETTLED = 2;

const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const COLON = 0x3a;
const LETTER_T = 0x54;
const LETTER_E = 0x65;
const LOWER_CASE = 0x20;
/** `true` and `fals`, as four bytes. */
const TRUE = 0x65757274;
const FALS = 0x736c6166;
/** A number of this length is within the range of floats, unless it has an exponent. */
const LONGEST_NUMBER = 38;

let width = 0;
let separator = 0;
let quote = 0;
let quoteEscape = 0;
let quotedEmpty = 0;
let lineEnd = 0;
let nullValue = 0;
let nullLength = 0;
/** Where the last form ended. A field that goes on beyond this is `OTHER`. */
let formEnd = 0;

/** The line, the column and the text of the field at which reading has paused. */
export let line = 0;
export let column = 0;
export let start = 0;
export let end = 0;
/** Where reading goes on after it. */
export let next = 0;
export let hasEmptyRows = false;

/** The memory starts with two 16-bit sets for each column: the forms seen, and those settled. */
// biome-ignore format: one parameter a line would hide how little this does.
export function configure(
  columns: i32, separatorByte: i32, quoteByte: i32, escapeByte: i32,
  quotedEmptyShape: i32, lineEndByte: i32, nullAt: i32, nullBytes: i32,
): void {
  width = columns; separator = separatorByte; quote = quoteByte; quoteEscape = escapeByte;
  quotedEmpty = quotedEmptyShape; lineEnd = lineEndByte; nullValue = nullAt; nullLength = nullBytes;
  hasEmptyRows = false;
}

/** Reads up to `limit`, from the field `first` of the line at `lineStart`, which lies at `from`. */
export function readLines(lineStart: i32, from: i32, first: i32, limit: i32): i32 {
  let at = from;
  for (let field = first; at < limit; field = 0, lineStart = at) {
    if (field === 0 && byteAt(at) <= SPACE && isBlank(at)) {
      // Spark skips blank lines. DuckDB skips empty ones, unless there is only one column.
      if (width === 1) return NOT_PLAIN;
      field = width;
    }
    for (; field < width; field++) {
      if (field > 0 && byteAt(at++) !== separator) return NOT_PLAIN;
      const seen = <i32>load<u16>(4 * field);
      const settled = <i32>load<u16>(4 * field, 2);
      const isQuoted = byteAt(at) === quote;
      const text = at + <i32>isQuoted;
      formEnd = text;
      let shape = seen & OTHER && settled === ALL_SHAPES ? OTHER : inline.always(formAt(text));
      at = formEnd;
      if (isQuoted) at = inline.always(closingQuote(at));
      else if (byteAt(at) !== separator) at = inline.always(stopAt(at, separator, quote));
      if (at < 0) return NOT_PLAIN;
      const textEnd = at;
      at += <i32>isQuoted;
      // Null has no form.
      if (textEnd === text) shape = isQuoted ? quotedEmpty : 0;
      else if (textEnd - text === nullLength && !memory.compare(text, nullValue, nullLength))
        shape = 0;
      else if (textEnd !== formEnd) shape = OTHER;
      if (shape & ~seen) store<u16>(4 * field, seen | shape);
      if (shape & ~settled) return pause(lineStart, field, text, textEnd, at);
    }
    if (width > 1 && at - lineStart === width - 1) hasEmptyRows = true;
    if (byteAt(at) !== lineEnd) return NOT_PLAIN;
    if (lineEnd === RETURN) at++;
    if (byteAt(at++) !== LINE_FEED) return NOT_PLAIN;
  }
  return DONE;
}

function pause(lineStart: i32, field: i32, text: i32, textEnd: i32, at: i32): i32 {
  line = lineStart;
  column = field;
  start = text;
  end = textEnd;
  next = at;
  return UNSETTLED;
}

/** The first of two bytes, or the first control character but the tab, sixteen bytes at a time. */
function stopAt(from: i32, one: i32, other: i32): i32 {
  let at = from - 16;
  let stops = 0;
  do {
    at += 16;
    const bytes = v128.load(at);
    const isControl = v128.andnot(i8x16.lt_u(bytes, i8x16.splat(<i8>SPACE)), equal(bytes, TAB));
    stops = i8x16.bitmask(v128.or(isControl, v128.or(equal(bytes, one), equal(bytes, other))));
  } while (!stops);
  return at + ctz(stops);
}

function equal(bytes: v128, byte: i32): v128 {
  return i8x16.eq(bytes, i8x16.splat(<i8>byte));
}

function closingQuote(from: i32): i32 {
  let at = inline.always(stopAt(from, quote, quoteEscape));
  while (quoteEscape === quote && byteAt(at) === quote && byteAt(at + 1) === quote)
    at = stopAt(at + 2, quote, quote);
  return byteAt(at) === quote ? at : -1;
}

function isBlank(from: i32): bool {
  let at = from;
  while (byteAt(at) !== LINE_FEED && byteAt(at) <= SPACE) at++;
  return byteAt(at) === LINE_FEED;
}

/** The form of the text that begins at `text`. */
function formAt(text: i32): i32 {
  const first = text + <i32>(byteAt(text) === MINUS);
  const at = inline.always(skipDigits(first));
  const digits = at - first;
  formEnd = at;
  if (digits === 0) return booleanAt(text);
  const after = byteAt(at);
  if (after === POINT || (after | LOWER_CASE) === LETTER_E)
    return inline.always(fractionAt(text, at));
  if (after === MINUS) return digits === 4 && first === text ? dateAt(text) : OTHER;
  if (digits < 10 || (digits === 10 && isWithinInt(first))) return INT;
  return digits <= 18 ? LONG : OTHER;
}

function isWithinInt(first: i32): bool {
  let value: i64 = 0;
  for (let at = first; at < first + 10; at++) value = value * 10 + digitAt(at);
  return value <= i32.MAX_VALUE;
}

function fractionAt(text: i32, point: i32): i32 {
  const at = byteAt(point) === POINT ? inline.always(skipDigits(point + 1)) : point;
  formEnd = at;
  if (at === point + 1 || at - text > LONGEST_NUMBER) return OTHER;
  if ((byteAt(at) | LOWER_CASE) !== LETTER_E) return FRACTION;
  const exponent = byteAt(at + 1) === MINUS || byteAt(at + 1) === PLUS ? at + 2 : at + 1;
  formEnd = skipDigits(exponent);
  return formEnd > exponent && formEnd <= exponent + 2 ? SCIENTIFIC : OTHER;
}

function dateAt(text: i32): i32 {
  const year = pairAt(text) * 100 + pairAt(text + 2);
  const month = pairAt(text + 5);
  const day = pairAt(text + 8);
  if (year === 0 || month === 0 || month > 12 || byteAt(text + 7) !== MINUS) return OTHER;
  if (day === 0 || (day > 28 && day > daysIn(year, month))) return OTHER;
  const at = text + 10;
  formEnd = at;
  return byteAt(at) === SPACE || byteAt(at) === LETTER_T ? timeAt(at + 1) : DATE;
}

function daysIn(year: i32, month: i32): i32 {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % (year % 100 === 0 ? 400 : 4) === 0 ? 29 : 28;
}

function timeAt(text: i32): i32 {
  if (byteAt(text + 2) !== COLON || byteAt(text + 5) !== COLON) return OTHER;
  if (pairAt(text) > 23 || pairAt(text + 3) > 59 || pairAt(text + 6) > 59) return OTHER;
  const point = text + 8;
  formEnd = byteAt(point) === POINT ? skipDigits(point + 1) : point;
  return formEnd !== point + 1 && formEnd <= point + 7 ? TIMESTAMP : OTHER;
}

function booleanAt(text: i32): i32 {
  const word = load<i32>(text) | 0x20202020;
  const isFalse = word === FALS && (byteAt(text + 4) | LOWER_CASE) === LETTER_E;
  if (word !== TRUE && !isFalse) return OTHER;
  formEnd = text + (isFalse ? 5 : 4);
  return BOOLEAN;
}

function skipDigits(from: i32): i32 {
  let at = from;
  while (digitAt(at) < 10) at++;
  return at;
}

/** The value of two digits, or more than 99 where either is no digit. */
function pairAt(at: i32): i32 {
  const ones = digitAt(at + 1);
  return ones < 10 ? digitAt(at) * 10 + ones : 100;
}

/** The value of a digit, and ten or more for any other byte. */
function digitAt(at: i32): i32 {
  return byteAt(at) ^ ZERO;
}

function byteAt(at: i32): i32 {
  return load<u8>(at);
}
