import { notImplemented } from "../errors/conditions.ts";
import { type BigDecimal, parseBigDecimal } from "../types/parse/decimal.ts";
import type { Options } from "./options.ts";

/** How decimals are written under the option `locale`. Spark applies it to no other kind of number. */
export interface DecimalNotation {
  readonly hasLocale: boolean;
  readDecimal(text: string): BigDecimal | undefined;
}

export function decimalNotationOf(options: Options): DecimalNotation {
  const locale = options.text("locale") ?? "en-US";
  if (locale.toLowerCase() === "en-us")
    return { hasLocale: false, readDecimal: (text) => parseBigDecimal(text.replaceAll(",", "")) };
  const { group, point } = marksOf(locale);
  const form = new RegExp(`^(-?[\\d${group}]*)(?:[${point}](\\d*))?(E-?\\d+)?$`);
  return {
    hasLocale: true,
    readDecimal(text) {
      const [, whole, fraction = "", exponent = ""] = form.exec(text) ?? [];
      if (whole === undefined || (whole.endsWith(group) && whole === text)) return undefined;
      return parseBigDecimal(`${whole.replaceAll(group, "")}.${fraction}${exponent}`);
    },
  };
}

/** Java and JavaScript both take these from Unicode's CLDR. */
function marksOf(locale: string): { group: string; point: string } {
  const isKnown =
    /^[a-z]{2,3}(?:-[a-z]{2})?$/i.test(locale) &&
    Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  const sample = isKnown ? new Intl.NumberFormat(locale).format(-12_345.6) : "";
  const [, group, point] = /^-12(\D)345([.,])6$/.exec(sample) ?? [];
  if (group && point) return { group, point };
  throw notImplemented(`The locale ${locale}`, "Give a language tag such as de-DE.");
}
