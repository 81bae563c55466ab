import { present } from "../../../errors/conditions.ts";
import type { Typed } from "../../../plan/typed.ts";
import { ArrayType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { constantOf, literal } from "../../constants.ts";
import { composite, scalar, typeOfFirst } from "../../definition.ts";
import {
  type CallSite,
  constant,
  exactly,
  mismatch,
  oneOf,
  optional,
  repeated,
} from "../../parameters.ts";
import { allBytesOrText, integer, isBytes, TEXT_OR_BYTES, text } from "./parameters.ts";

const TO_THE_END = integer(2 ** 31 - 1);

const recase = scalar({ args: [T.STRING], returns: T.STRING });
const size = scalar({ args: [TEXT_OR_BYTES], returns: T.INTEGER });

/** The characters to remove, if they are given, come before the text. */
function trimming(side: string) {
  return scalar({
    args: [T.STRING, optional(T.STRING)],
    returns: T.STRING,
    text: (args, name) =>
      args.length === 1 ? `${name}(${args})` : `TRIM(${side} ${args.join(" FROM ")})`,
  });
}

/** Bytes are padded with a zero where no padding is given. */
function padding(name: string) {
  return scalar({
    args: [TEXT_OR_BYTES, T.INTEGER, optional(TEXT_OR_BYTES, text(" "))],
    standsFor: (args) =>
      args.length === 2 && isBytes(args[0])
        ? { name, args: [...args, literal({ type: T.BINARY, cell: Uint8Array.of(0) })] }
        : undefined,
    refine([value, length, pad], site) {
      const [padded, filling] = allBytesOrText([present(value), present(pad)], site);
      return [padded, length, filling].map((arg) => present(arg));
    },
    returns: typeOfFirst,
  });
}

function checkOverlay(args: readonly Typed[], site: CallSite): readonly Typed[] {
  if (isBytes(args[0]) === isBytes(args[1])) return args;
  throw mismatch(
    site,
    "DATA_DIFF_TYPES",
    "text cannot be mixed with bytes. Convert one with cast().",
  );
}

function checkMask(args: readonly Typed[], site: CallSite): readonly Typed[] {
  const wrong = args.slice(1).find((arg) => [...String(constantOf(arg) ?? " ")].length !== 1);
  if (!wrong) return args;
  throw mismatch(site, "INPUT_SIZE_NOT_ONE", `"${wrong.text}" should be one character.`);
}

export const STRING = {
  upper: { ...recase, aliases: ["ucase"] },
  lower: { ...recase, aliases: ["lcase"] },
  initcap: recase,
  length: { ...size, aliases: ["len", "char_length", "character_length"] },
  octet_length: size,
  bit_length: size,
  ascii: scalar({ args: [T.STRING], returns: T.INTEGER }),
  chr: scalar({ args: [T.LONG], returns: T.STRING, aliases: ["char"] }),
  trim: trimming("BOTH"),
  ltrim: trimming("LEADING"),
  rtrim: trimming("TRAILING"),
  btrim: composite({
    args: [T.STRING, optional(T.STRING)],
    body: ({ call }, ...args) => call("trim", ...args.reverse()),
  }),
  lpad: padding("lpad"),
  rpad: padding("rpad"),
  substring: scalar({
    args: [TEXT_OR_BYTES, T.INTEGER, optional(T.INTEGER, TO_THE_END)],
    returns: typeOfFirst,
    aliases: ["substr"],
  }),
  left: composite({
    args: [TEXT_OR_BYTES, T.INTEGER],
    body: ({ call }, value, count) => call("substring", value, literal(integer(1)), count),
  }),
  right: scalar({ args: [T.STRING, T.INTEGER], returns: T.STRING, nullable: true }),
  overlay: scalar({
    args: [TEXT_OR_BYTES, TEXT_OR_BYTES, T.INTEGER, optional(T.INTEGER, integer(-1))],
    refine: checkOverlay,
    returns: typeOfFirst,
  }),
  replace: scalar({ args: [T.STRING, T.STRING, optional(T.STRING, text(""))], returns: T.STRING }),
  translate: scalar({ args: [T.STRING, T.STRING, T.STRING], returns: T.STRING }),
  repeat: scalar({ args: [T.STRING, T.INTEGER], returns: T.STRING }),
  space: composite({
    args: [T.INTEGER],
    body: ({ call }, count) => call("repeat", literal(text(" ")), count),
  }),
  concat_ws: scalar({
    args: [T.STRING, repeated(oneOf(new ArrayType(T.STRING), T.STRING))],
    returns: T.STRING,
    nullable: ([separator]) => separator?.nullable ?? true,
  }),
  elt: scalar({
    args: [T.INTEGER, TEXT_OR_BYTES, repeated(TEXT_OR_BYTES)],
    refine: (args, site) => [...args.slice(0, 1), ...allBytesOrText(args.slice(1), site)],
    returns: (args) => typeOfFirst(args.slice(1)),
    nullable: true,
  }),
  mask: scalar({
    args: [
      exactly(T.STRING),
      ...["X", "x", "n", null].map((sign) => optional(constant(exactly(T.STRING)), text(sign))),
    ],
    refine: checkMask,
    returns: T.STRING,
    nullable: true,
  }),
  quote: scalar({ args: [T.STRING], returns: T.STRING, nullable: true }),
};
