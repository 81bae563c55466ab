import { kernel } from "../../kernels/stages/calls.ts";
import type { Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCol, outputCol } from "../param/shared.ts";
import { atLeast, TypeConverters } from "../param/type-converters.ts";
import { SparkTransformer } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { TEXT, WORD_LIST } from "./text-input.ts";

const PARAMS = {
  inputCol,
  outputCol,
  pattern: param(TypeConverters.toString, "A regular expression, in Java's syntax.", "\\s+"),
  gaps: param(
    TypeConverters.toBoolean,
    "Whether the pattern matches what is between the words, and not the words.",
    true,
  ),
  toLowercase: param(
    TypeConverters.toBoolean,
    "Whether the text is put in lower case before it is matched.",
    true,
  ),
  minTokenLength: param(atLeast(0), "Shorter words are left out.", 1),
};

/**
 * Splits text into words by a regular expression.
 *
 * @example
 * const tokenizer = new RegexTokenizer({ inputCol: "text", outputCol: "words", pattern: "\\W+" });
 * tokenizer.transformRow({ text: "Ebb, then flow." }).words; // => ebb,then,flow
 */
export class RegexTokenizer extends withParams(SparkTransformer, PARAMS) {
  [MAPPINGS](columns: Columns): Mapping[] {
    return [
      {
        inputs: [columns.input(this.getInputCol(), TEXT)],
        kernel: kernel("tokenize", {
          pattern: this.getPattern(),
          gaps: this.getGaps(),
          toLowercase: this.getToLowercase(),
          minTokenLength: this.getMinTokenLength(),
        }),
        output: this.getOutputCol(),
        type: WORD_LIST,
      },
    ];
  }
}
