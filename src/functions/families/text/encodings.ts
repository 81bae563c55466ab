import type { Typed } from "../../../plan/typed.ts";
import * as T from "../../../types/standard-types.ts";
import { constantOf } from "../../constants.ts";
import { composite, scalar } from "../../definition.ts";
import {
  ANY,
  type CallSite,
  constant,
  mismatch,
  oneOf,
  optional,
  repeated,
} from "../../parameters.ts";
import { isCondition } from "../conditional.ts";
import { isBytes, TEXT_OR_BYTES } from "./parameters.ts";

const toBinary = scalar({
  args: [T.STRING, optional(constant(T.STRING))],
  returns: T.BINARY,
  nullable: true,
});

/** The format that the arguments of `to_binary` name, if Spark knows it. */
export function binaryFormatOf([, format]: readonly Typed[]) {
  const name = format ? String(constantOf(format)).toLowerCase().replace("utf8", "utf-8") : "hex";
  return (["hex", "base64", "utf-8"] as const).find((known) => known === name);
}

function checkFormat(args: readonly Typed[], site: CallSite): readonly Typed[] {
  const [, format] = args;
  if (!format || binaryFormatOf(args) || constantOf(format) === null) return args;
  const reason = `the format should be hex, base64 or utf-8, not "${format.text}".`;
  throw mismatch(site, "INVALID_ARG_VALUE", reason);
}

/** With more than two arguments, `decode` picks the result that follows the first equal value. */
function decode({ call }: CallSite, subject: Typed, ...rest: Typed[]): Typed {
  if (rest.length === 1) return call("$decode", subject, ...rest);

  return call(
    "when",
    ...rest.map((arg, at) => (isCondition(at, rest) ? call("<=>", subject, arg) : arg)),
  );
}

/** Text here is always valid, so what was cast from bytes is checked as those bytes. */
const validation = scalar({
  args: [TEXT_OR_BYTES],
  refine: (args) =>
    args.map((arg) => (arg.kind === "cast" && isBytes(arg.operand) ? arg.operand : arg)),
  returns: T.STRING,
  nullable: true,
});

const writing = scalar({ args: [T.BINARY], returns: T.STRING });
const reading = scalar({ args: [T.STRING], returns: T.BINARY });

export const ENCODINGS = {
  encode: scalar({ args: [T.STRING, T.STRING], returns: T.BINARY, nullable: true }),
  decode: composite({ args: [ANY, ANY, repeated(ANY)], body: decode }),
  $decode: scalar({ args: [T.BINARY, T.STRING], returns: T.STRING, nullable: true }),
  base64: writing,
  unbase64: reading,
  to_base32: writing,
  from_base32: reading,
  hex: scalar({ args: [oneOf(T.LONG, T.BINARY, T.STRING)], returns: T.STRING }),
  unhex: scalar({ ...reading, nullable: true }),
  to_binary: scalar({
    ...toBinary,
    refine: checkFormat,
    nullable: (args) => binaryFormatOf(args) !== "base64" || args.some((arg) => arg.nullable),
  }),
  try_to_binary: toBinary,
  is_valid_utf8: scalar({ ...validation, returns: T.BOOLEAN }),
  make_valid_utf8: scalar({ args: [T.STRING], returns: T.STRING, nullable: true }),
  validate_utf8: validation,
  try_validate_utf8: validation,
};
