import { present, sparkError } from "../../../errors/conditions.ts";
import type { Typed } from "../../../plan/typed.ts";
import { DecimalType } from "../../../types/data-type.ts";
import { parsePicture } from "../../../types/number-formats/picture.ts";
import * as T from "../../../types/standard-types.ts";
import { constantOf, knownCell } from "../../constants.ts";
import { implicitDecimal } from "../../decimal-types.ts";
import { composite, scalar } from "../../definition.ts";
import { ANY, constant, family, type Parameter, repeated } from "../../parameters.ts";
import { isBytes } from "./parameters.ts";

const DECIMAL: Parameter = {
  expected: "a number, a date, a timestamp or bytes",
  target: implicitDecimal,
};

/** The type of the numbers that the format among `args` spells. A faulty format is an error. */
function pictureType([, format]: readonly Typed[]): DecimalType {
  const cell = constantOf(present(format));
  if (typeof cell !== "string") return new DecimalType(10, 0);
  const { precision, scale } = parsePicture(cell);
  return new DecimalType(precision, scale);
}

/** On dates, times and bytes, `to_char` is another function. */
function otherFormatter(args: readonly Typed[]) {
  const [value, format] = args;
  if (!value || !format || args.length > 2) return undefined;
  if (T.isDatetime(value.type) || value.type.kind === "time") return { name: "date_format", args };
  if (!isBytes(value)) return undefined;
  const name = String(knownCell(format)).toLowerCase().trim();
  if (name === "hex" || name === "base64") return { name, args: [value] };
  if (name === "utf-8") return { name: "decode", args };
  const message = `The format of bytes should be the literal hex, base64 or utf-8, not "${format.text}".`;
  throw sparkError("INVALID_PARAMETER_VALUE.BINARY_FORMAT", message);
}

const toNumber = scalar({ args: [T.STRING, constant(T.STRING)], returns: pictureType });

export const FORMATS = {
  format_number: scalar({
    args: [
      family("a number", (type) => T.isNumeric(type) || type.kind === "void"),
      family('"INT" or "STRING"', ({ kind }) => ["integer", "string", "void"].includes(kind)),
    ],
    returns: T.STRING,
    nullable: true,
  }),
  format_string: scalar({
    args: [T.STRING, repeated(ANY)],
    refine(args) {
      if (!String(args[0] && knownCell(args[0])).includes("%0$")) return args;
      const message = "The arguments of a format count from %1$, and there is no %0$.";
      throw sparkError("INVALID_PARAMETER_VALUE.ZERO_INDEX", message);
    },
    returns: T.STRING,
    nullable: ([format]) => format?.nullable ?? true,
    aliases: ["printf"],
  }),
  to_char: scalar({
    args: [DECIMAL, constant(T.STRING)],
    standsFor: otherFormatter,
    refine(args) {
      const format = constantOf(present(args[1]));
      if (typeof format === "string") parsePicture(format);
      return args;
    },
    returns: T.STRING,
  }),
  /** Spark shows this name only where the call is on bytes. */
  to_varchar: composite({
    args: [ANY, ANY],
    isTransparent: true,
    body({ call, name }, value, format) {
      const result = call("to_char", value, format);
      return isBytes(value) ? { ...result, text: result.text.replace(/^\w+/, name) } : result;
    },
  }),
  to_number: toNumber,
  try_to_number: scalar({ ...toNumber, nullable: true }),
};
