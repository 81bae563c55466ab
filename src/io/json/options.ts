import type { Source } from "../../plan/source.ts";
import type { JsonSyntax } from "../../types/json/parser.ts";
import { type DatetimeNotation, datetimeNotationOf } from "../datetimes.ts";
import { Options } from "../options.ts";
import { type ParseMode, parseModeOf } from "../parse-mode.ts";

export interface JsonOptions extends ParseMode {
  readonly syntax: JsonSyntax;
  readonly notation: DatetimeNotation;
  readonly primitivesAsString: boolean;
  readonly prefersDecimal: boolean;
  readonly inferTimestamp: boolean;
  readonly dropFieldIfAllNull: boolean;
  readonly ignoreNullFields: boolean;
  readonly pretty: boolean;
  readonly sortKeys: boolean;
  readonly escapesNonAscii: boolean;
}

/** Checks Spark's options for JSON values, and fills in its defaults. */
export function jsonOptionsOf(source: Pick<Source, "options" | "timeZone">): JsonOptions {
  const options = new Options(source.options);
  options.refuse({ values: ["singleVariantColumn", "explodeEmbeddedArray"] });
  const flag = (name: string, fallback = false) => options.flag(name) ?? fallback;
  return {
    ...parseModeOf(options),
    syntax: {
      allowComments: flag("allowComments"),
      allowUnquotedFieldNames: flag("allowUnquotedFieldNames"),
      allowSingleQuotes: flag("allowSingleQuotes", true),
      allowNumericLeadingZeros: flag("allowNumericLeadingZeros"),
      allowNonNumericNumbers: flag("allowNonNumericNumbers", true),
      allowBackslashEscapingAnyCharacter: flag("allowBackslashEscapingAnyCharacter"),
      allowUnquotedControlChars: flag("allowUnquotedControlChars"),
    },
    notation: datetimeNotationOf(options, source.timeZone),
    primitivesAsString: flag("primitivesAsString"),
    prefersDecimal: flag("prefersDecimal"),
    inferTimestamp: flag("inferTimestamp"),
    dropFieldIfAllNull: flag("dropFieldIfAllNull"),
    ignoreNullFields: flag("ignoreNullFields", true),
    pretty: flag("pretty"),
    sortKeys: flag("sortKeys"),
    escapesNonAscii: flag("writeNonAsciiCharacterAsCodePoint"),
  };
}
