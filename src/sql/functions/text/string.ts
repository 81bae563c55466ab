import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, invoke, orConstant } from "../invoke.ts";
import { ifGiven } from "./arguments.ts";

/** The text in capitals. */
export function upper(col: ColumnOrName): Column {
  return invoke("upper", col);
}

/** Another name for `upper`. */
export function ucase(str: ColumnOrName): Column {
  return invoke("ucase", str);
}

/** The text in small letters. */
export function lower(col: ColumnOrName): Column {
  return invoke("lower", col);
}

/** Another name for `lower`. */
export function lcase(str: ColumnOrName): Column {
  return invoke("lcase", str);
}

/**
 * A capital at the start and after each space, and small letters elsewhere.
 *
 * @example
 * F.initcap(F.lit("mary-ANN lee")); // => Mary-ann Lee
 */
export function initcap(col: ColumnOrName): Column {
  return invoke("initcap", col);
}

/** The number of characters in a string, or of bytes in a binary value. */
export function length(col: ColumnOrName): Column {
  return invoke("length", col);
}

/** Another name for `length`. */
export function char_length(str: ColumnOrName): Column {
  return invoke("char_length", str);
}

/** Another name for `length`. */
export function character_length(str: ColumnOrName): Column {
  return invoke("character_length", str);
}

/** The number of bytes, with text counted in UTF-8. */
export function octet_length(col: ColumnOrName): Column {
  return invoke("octet_length", col);
}

/** The number of bits, with text counted in UTF-8. */
export function bit_length(col: ColumnOrName): Column {
  return invoke("bit_length", col);
}

/** The code point of the first character, or 0 for empty text. */
export function ascii(col: ColumnOrName): Column {
  return invoke("ascii", col);
}

/** The character whose code is the number modulo 256. A negative number gives empty text. */
export function char(col: ColumnOrName): Column {
  return invoke("char", col);
}

/** Another name for `char`. */
export function chr(n: ColumnOrName): Column {
  return invoke("chr", n);
}

/**
 * The text filled up to `len` characters from the left, or cut to that length.
 *
 * @example
 * F.lpad(F.lit("7"), 3, "0"); // => 007
 */
export function lpad(col: ColumnOrName, len: Column | Numeric, pad: Column | string): Column {
  return invoke("lpad", col, constant(len), constant(pad));
}

/**
 * The text filled up to `len` characters from the right, or cut to that length.
 *
 * @example
 * F.rpad(F.lit("7"), 4, "ab"); // => 7aba
 */
export function rpad(col: ColumnOrName, len: Column | Numeric, pad: Column | string): Column {
  return invoke("rpad", col, constant(len), constant(pad));
}

/**
 * At most `len` characters from `pos`, which counts from 1, or from the end if negative.
 *
 * @example
 * F.substring(F.lit("harbour"), -4, 3); // => bou
 */
export function substring(
  str: ColumnOrName,
  pos: ColumnOrName | Numeric,
  len: ColumnOrName | Numeric,
): Column {
  return invoke("substring", str, orConstant(pos), orConstant(len));
}

/** Like `substring`, and up to the end where there is no `len`. */
export function substr(
  str: ColumnOrName,
  pos: ColumnOrName,
  ...options: Optionals<{ len?: ColumnOrName }, ["len"]>
): Column {
  const { len } = readOptionals("substr", ["len"], options);
  return invoke("substr", str, pos, ...ifGiven(len));
}

/** The first `len` characters. */
export function left(str: ColumnOrName, len: ColumnOrName): Column {
  return invoke("left", str, len);
}

/** The last `len` characters. */
export function right(str: ColumnOrName, len: ColumnOrName): Column {
  return invoke("right", str, len);
}

/**
 * Puts `replace` at `pos`, over `len` characters or else over as many as it has.
 *
 * @example
 * F.overlay(F.lit("caravan"), F.lit("**"), 2); // => c**avan
 */
export function overlay(
  src: ColumnOrName,
  replace: ColumnOrName,
  pos: ColumnOrName | Numeric,
  ...options: Optionals<{ len?: ColumnOrName | Numeric }, ["len"]>
): Column {
  const { len = -1 } = readOptionals("overlay", ["len"], options);
  return invoke("overlay", src, replace, orConstant(pos), orConstant(len));
}

/** Replaces each occurrence of plain text, or removes it. */
export function replace(
  src: ColumnOrName,
  search: ColumnOrName,
  ...options: Optionals<{ replace?: ColumnOrName }, ["replace"]>
): Column {
  const { replace } = readOptionals("replace", ["replace"], options);
  return invoke("replace", src, search, ...ifGiven(replace));
}

/**
 * Swaps each character of `matching` for its like in `replace`, or drops it if there is none.
 *
 * @example
 * F.translate(F.lit("1.234,5"), ",.", "."); // => 1234.5
 */
export function translate(srcCol: ColumnOrName, matching: string, replace: string): Column {
  return invoke("translate", srcCol, constant(matching), constant(replace));
}

/** The text `n` times over. */
export function repeat(col: ColumnOrName, n: ColumnOrName | Numeric): Column {
  return invoke("repeat", col, orConstant(n));
}

/** Joins strings and arrays of strings with `sep` between them, passing over nulls. */
export function concat_ws(sep: string, ...cols: ColumnOrName[]): Column {
  return invoke("concat_ws", constant(sep), ...cols);
}

/**
 * The first input picks one of the others, counting from 1.
 *
 * @example
 * F.elt(F.lit(2), F.lit("low"), F.lit("high")); // => high
 */
export function elt(...inputs: ColumnOrName[]): Column {
  return invoke("elt", ...inputs);
}

/**
 * Hides each character behind the sign for its kind. A null sign leaves that kind as it is.
 *
 * @example
 * F.mask(F.lit("Flat 4b")); // => Xxxx nx
 */
export function mask(
  col: ColumnOrName,
  ...options: Optionals<
    {
      upperChar?: ColumnOrName;
      lowerChar?: ColumnOrName;
      digitChar?: ColumnOrName;
      otherChar?: ColumnOrName;
    },
    ["upperChar", "lowerChar", "digitChar", "otherChar"]
  >
): Column {
  const {
    upperChar = constant("X"),
    lowerChar = constant("x"),
    digitChar = constant("n"),
    otherChar = constant(null),
  } = readOptionals("mask", ["upperChar", "lowerChar", "digitChar", "otherChar"], options);
  return invoke("mask", col, upperChar, lowerChar, digitChar, otherChar);
}

/** The text in single quotes, with a backslash before each one inside. */
export function quote(col: ColumnOrName): Column {
  return invoke("quote", col);
}

/** Another name for `trim`. */
export function btrim(
  str: ColumnOrName,
  ...options: Optionals<{ trim?: ColumnOrName }, ["trim"]>
): Column {
  const { trim } = readOptionals("btrim", ["trim"], options);
  return invoke("btrim", str, ...ifGiven(trim));
}

/** Removes spaces, or any of the characters in `trim`, from both ends. */
export function trim(col: ColumnOrName, ...options: Characters): Column {
  return trimming("trim", col, options);
}

/** Removes spaces, or any of the characters in `trim`, from the start. */
export function ltrim(col: ColumnOrName, ...options: Characters): Column {
  return trimming("ltrim", col, options);
}

/** Removes spaces, or any of the characters in `trim`, from the end. */
export function rtrim(col: ColumnOrName, ...options: Characters): Column {
  return trimming("rtrim", col, options);
}

type Characters = Optionals<{ trim?: ColumnOrName }, ["trim"]>;

function trimming(name: string, col: ColumnOrName, options: readonly unknown[]): Column {
  const { trim } = readOptionals(name, ["trim"], options);
  return invoke(name, ...ifGiven(trim), col);
}
