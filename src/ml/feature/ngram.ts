import { kernel } from "../../kernels/stages/calls.ts";
import type { Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCol, outputCol } from "../param/shared.ts";
import { atLeast } from "../param/type-converters.ts";
import { SparkTransformer } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { WORD_LIST, WORDS } from "./text-input.ts";

const PARAMS = { inputCol, outputCol, n: param(atLeast(1), "The number of words in a run.", 2) };

/**
 * Lists each run of `n` words, joined by spaces. A shorter list of words has none.
 *
 * @example
 * new NGram({ inputCol: "words", outputCol: "pairs" }).transformRow({ words: ["ebb", "and", "flow"] }).pairs; // => ebb and,and flow
 */
export class NGram extends withParams(SparkTransformer, PARAMS) {
  [MAPPINGS](columns: Columns): Mapping[] {
    return [
      {
        inputs: [columns.input(this.getInputCol(), WORDS)],
        kernel: kernel("wordRuns", this.getN()),
        output: this.getOutputCol(),
        type: WORD_LIST,
      },
    ];
  }
}
