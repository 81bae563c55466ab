import { IllegalArgumentException } from "../../errors/exceptions.ts";
import type { Source } from "../../plan/source.ts";
import type { JsonSyntax } from "../../types/json/parser.ts";
import { type DatetimeNotation, datetimeNotationOf } from "../datetimes.ts";
import { type DecimalNotation, decimalNotationOf } from "../decimals.ts";
import { encodingNamed } from "../encoding.ts";
import { Options } from "../options.ts";
import { type ParseMode, parseModeOf } from "../parse-mode.ts";

export interface JsonOptions extends ParseMode {
  readonly syntax: JsonSyntax;
  readonly notation: DatetimeNotation & DecimalNotation;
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
  options.refuse("singleVariantColumn", "explodeEmbeddedArray");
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
    notation: { ...datetimeNotationOf(options, source.timeZone), ...decimalNotationOf(options) },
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

export interface JsonFileOptions extends JsonOptions {
  readonly multiLine: boolean;
  readonly lineSep: string | undefined;
  readonly encoding: string | undefined;
}

/** The same, with the options that say how a file holds its values. */
export function jsonFileOptionsOf(
  source: Pick<Source, "options" | "timeZone" | "detects">,
): JsonFileOptions {
  const options = new Options(source.options);
  const [multiLine, lineSep] = [options.flag("multiLine") ?? false, options.lineSep()];
  const name = options.text("encoding") ?? options.text("charset");
  const encoding = name && encodingNamed(name, { isSparks: !source.detects });
  // Spark cuts lines before it decodes them.
  const isCutBlindly = lineSep === undefined || encoding === "utf-16" || encoding === "utf-32";
  if (!source.detects && !multiLine && (encoding ?? "utf-8") !== "utf-8" && isCutBlindly) {
    throw new IllegalArgumentException(
      `Lines of JSON in ${name} need a \`lineSep\`, and an encoding that names its byte order.`,
    );
  }
  return { ...jsonOptionsOf(source), multiLine, lineSep, encoding };
}
