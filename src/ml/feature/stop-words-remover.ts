import { createRequire } from "node:module";
import { expectText } from "../../calls/arguments.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { suggest } from "../../errors/suggestions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import type { Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { checked, TypeConverters } from "../param/type-converters.ts";
import { SparkTransformer } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { COLUMN_PAIRS, columnPairsOf } from "./column-pairs.ts";
import { ENGLISH } from "./stop-words/english.ts";
import { WORD_LIST, WORDS } from "./text-input.ts";

const wordsOf = (list: string) => list.split(/\s+/);

/** A locale as Java writes it, of a language that is known here. Java's root locale is empty. */
function isLocale(text: string): boolean {
  const language = /^([a-z]{2,3})(?:_(?:[A-Z]{2}|\d{3}|(?=_))(?:_[\w#-]+)?)?$/.exec(text)?.[1];
  if (language === undefined) return text === "";
  // Intl takes some milliseconds to start, which the default is spared.
  return language === "en" || Intl.NumberFormat.supportedLocalesOf(language).length > 0;
}

const PARAMS = {
  ...COLUMN_PAIRS,
  stopWords: param(TypeConverters.toListString, "The words to leave out.", () => wordsOf(ENGLISH)),
  caseSensitive: param(TypeConverters.toBoolean, "Whether letter case counts.", false),
  locale: param(
    checked(TypeConverters.toString, isLocale, 'a locale, such as "tr" or "en_GB"'),
    "The locale whose rules of letter case hold.",
    "en_US",
  ),
};

/**
 * Leaves the stop words out of lists of words. By default they are the commonest of English.
 *
 * @example
 * new StopWordsRemover({ inputCol: "words", outputCol: "kept" }).transformRow({ words: ["The", "tide"] }).kept; // => tide
 */
export class StopWordsRemover extends withParams(SparkTransformer, PARAMS) {
  /**
   * Spark's list for "danish", "dutch", "english", "finnish", "french", "german", "hungarian",
   * "italian", "norwegian", "portuguese", "russian", "spanish", "swedish" or "turkish".
   */
  static loadDefaultStopWords(language: string): string[] {
    if (expectText(language, "language") === "english") return wordsOf(ENGLISH);
    const others: typeof import("./stop-words/languages.ts") = createRequire(import.meta.url)(
      "#stop-words",
    );
    const lists = new Map(Object.entries(others.LANGUAGES));
    const list = lists.get(language);
    if (list) return wordsOf(list);
    throw new IllegalArgumentException(
      `There are no stop words for "${language}". ${suggest(language, ["english", ...lists.keys()])}`,
    );
  }

  [MAPPINGS](columns: Columns): Mapping[] {
    const filter = kernel("withoutWords", {
      stopWords: this.getStopWords(),
      caseSensitive: this.getCaseSensitive(),
      locale: this.getLocale(),
    });
    return columnPairsOf(this).map(({ input, output }) => ({
      inputs: [columns.input(input, WORDS)],
      kernel: filter,
      output,
      type: WORD_LIST,
    }));
  }
}
