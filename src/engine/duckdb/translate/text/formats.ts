import { knownCell } from "../../../../functions/constants.ts";
import type { Call } from "../../../../plan/typed.ts";
import * as T from "../../../../types/standard-types.ts";
import { type Operand, type Sql, sql } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { isClearOfHalf, onlyIf, quickOrExact } from "../../sql/templates.ts";
import { printText, stored } from "../../sql/values.ts";
import { hosted } from "../hosted.ts";
import type { ScalarTranslation } from "../translation.ts";

const MOST_QUICK_PLACES = 9;

/** DuckDB's `format` agrees with Java on numbers of few digits that are not near a half. */
function formatNumber({ args, type }: Call, value: Operand, form: Operand): Sql {
  const exact = (number: Operand) => hostCall("formatNumber", null, [number, form], type);
  const places = args[1] && knownCell(args[1]);
  if (typeof places !== "number" || places < 0 || places > MOST_QUICK_PLACES) return exact(value);
  const quick = (number: Operand) => {
    const double = stored(number, T.DOUBLE);
    const text = sql`format(${printText(`{:,.${places}f}`)}, ${double})`;
    return onlyIf(isClearOfHalf(sql`(${double} * ${10 ** places})`), text);
  };
  return quickOrExact(value, quick, exact);
}

export const FORMATS = {
  format_number: formatNumber,
  format_string: hosted("formatString"),
  to_char: hosted("toChar"),
  to_number: ({ type }, ...args) => hostCall("toNumber", "strict", args, type),
  try_to_number: ({ type }, ...args) => hostCall("toNumber", "try", args, type),
} satisfies Record<string, ScalarTranslation>;
