import { binaryFormatOf } from "../../../../functions/families/text/encodings.ts";
import type { Call } from "../../../../plan/typed.ts";
import * as T from "../../../../types/standard-types.ts";
import { failure } from "../../sql/failure.ts";
import { bind, choose, fallible, NULL, type Operand, type Sql, sql } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { onlyIf, quickOrExact } from "../../sql/templates.ts";
import { printText, stored } from "../../sql/values.ts";
import { hosted } from "../hosted.ts";
import type { ScalarTranslation } from "../translation.ts";

const DIGIT = String.raw`(?:[\t-\r\x1c-\x20]*[A-Za-z0-9+/])`;
const BLANKS = String.raw`[\t-\r\x1c-\x20]*`;
/** `to_binary` is stricter than `unbase64`, and allows only blanks among the digits. */
const BASE_64 = `(?:${DIGIT}{4})*(?:${DIGIT}{2}${BLANKS}(?:==)?|${DIGIT}{3}${BLANKS}=?|${BLANKS})`;

function unhex(value: Sql): Sql {
  return bind(value, (text) =>
    onlyIf(sql`regexp_full_match(${text}, '[0-9a-fA-F]*')`, fallible(sql`unhex(${text})`)),
  );
}

function tryToBinary({ args, type }: Call, value: Operand): Sql {
  switch (binaryFormatOf(args)) {
    case "hex":
      return unhex(value);
    case "utf-8":
      return sql`encode(${value})`;
    case "base64":
      return bind(value, (text) =>
        onlyIf(
          sql`regexp_full_match(${text}, ${printText(BASE_64)})`,
          hostCall("unbase64", null, [text], type),
        ),
      );
    default:
      return stored(NULL, type);
  }
}

function toBinary(call: Call, value: Operand): Sql {
  const format = binaryFormatOf(call.args);
  if (!format) return stored(NULL, call.type);
  const message = `Some text is not ${format}. try_to_binary gives null for such text.`;
  return quickOrExact(
    value,
    (text) => tryToBinary(call, text),
    () => failure("CONVERSION_INVALID_INPUT", message),
  );
}

function validText(value: Operand): Sql {
  return value.type.kind === "binary" ? hostCall("validUtf8", null, [value], T.STRING) : value;
}

/** Spark breaks the text into lines, as MIME does. */
function base64(_: Call, bytes: Operand): Sql {
  return bind(sql`to_base64(${bytes})`, (text) => {
    const lines = sql`regexp_replace(${text}, '.{76}', ${printText("\\0\r\n")}, 'g')`;
    return choose([[sql`strlen(${text}) > 76`, sql`rtrim(${lines}, ${printText("\r\n")})`]], text);
  });
}

export const ENCODINGS = {
  encode: hosted("encode"),
  $decode: hosted("decode"),
  base64,
  unbase64: hosted("unbase64"),
  to_base32: hosted("toBase32"),
  from_base32: hosted("fromBase32"),
  hex: "hex",
  unhex: (_, text) => unhex(text),
  to_binary: toBinary,
  try_to_binary: tryToBinary,
  is_valid_utf8: (_, value) =>
    bind(value, (given) => onlyIf(sql`${given} IS NOT NULL`, sql`${validText(given)} IS NOT NULL`)),
  make_valid_utf8: (_, text) => text,
  validate_utf8: (_, value) =>
    quickOrExact(value, validText, () =>
      failure("INVALID_UTF8_STRING", "Some bytes are not UTF-8. make_valid_utf8 mends them."),
    ),
  try_validate_utf8: (_, value) => validText(value),
} satisfies Record<string, ScalarTranslation>;
