import { kernel } from "../../kernels/stages/calls.ts";
import type { Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { withParams } from "../param/declaration.ts";
import { inputCol, outputCol } from "../param/shared.ts";
import { SparkTransformer } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { TEXT, WORD_LIST } from "./text-input.ts";

/**
 * Puts text in lower case, and splits it at each space, tab or line break. Two in a row give an empty word.
 *
 * @example
 * new Tokenizer({ inputCol: "text", outputCol: "words" }).transformRow({ text: "Low Tide" }).words; // => low,tide
 */
export class Tokenizer extends withParams(SparkTransformer, { inputCol, outputCol }) {
  [MAPPINGS](columns: Columns): Mapping[] {
    return [
      {
        inputs: [columns.input(this.getInputCol(), TEXT)],
        kernel: kernel("splitAtSpaces", null),
        output: this.getOutputCol(),
        type: WORD_LIST,
      },
    ];
  }
}
