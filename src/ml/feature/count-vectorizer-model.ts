import { type Optionals, readOptionals } from "../../calls/optionals.ts";
import { PySparkValueError } from "../../errors/exceptions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import type { Task } from "../../plan/task.ts";
import { ArrayType } from "../../types/data-type.ts";
import { attributeGroupMetadata } from "../../types/ml-attributes.ts";
import { STRING, VECTOR } from "../../types/standard-types.ts";
import type { Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { type OptionsOf, param, withParams } from "../param/declaration.ts";
import { inputCol, outputCol } from "../param/shared.ts";
import { atLeast, checked, TypeConverters } from "../param/type-converters.ts";
import type { Contents, SavedFolder } from "../persistence/saved.ts";
import { SparkModel } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { WORDS } from "./text-input.ts";

const toAmount = checked(TypeConverters.toFloat, (amount) => amount >= 0, "0 or more");

export const PARAMS = {
  inputCol,
  outputCol,
  vocabSize: param(atLeast(1), "The most words that the vocabulary may have.", 2 ** 18),
  minDF: param(
    toAmount,
    "The fewest documents that a word must be in. Below 1, it is a share of them.",
    1,
  ),
  maxDF: param(
    toAmount,
    "The most documents that a word may be in. Below 1, it is a share of them.",
    2 ** 63,
  ),
  minTF: param(
    toAmount,
    "How often a word must occur in a document to count there. Below 1, it is a share of its words.",
    1,
  ),
  binary: param(TypeConverters.toBoolean, "Whether each count is replaced by 1.", false),
};

const OPTIONS = ["outputCol", "minTF", "binary"] as const;
const DATA = "vocabulary array<string>";

/** Adds a sparse vector that tells how often each word of the vocabulary occurs in a document. */
export class CountVectorizerModel extends withParams(SparkModel, PARAMS) {
  private readonly words: readonly string[];

  constructor(vocabulary: readonly string[]) {
    super();
    this.words = TypeConverters.toListString(vocabulary);
  }

  /** A model for a vocabulary that is known already. */
  static from_vocabulary(
    vocabulary: readonly string[],
    inputCol: string,
    ...options: Optionals<Pick<OptionsOf<typeof PARAMS>, (typeof OPTIONS)[number]>, typeof OPTIONS>
  ): CountVectorizerModel {
    const model = new CountVectorizerModel(vocabulary);
    if (model.words.length === 0)
      throw new PySparkValueError("The vocabulary needs at least one word.");
    const named = readOptionals("from_vocabulary", OPTIONS, options);
    return model.setInputCol(inputCol).setVocabSize(model.words.length)._set(named);
  }

  /** The word of each slot. */
  get vocabulary(): string[] {
    return [...this.words];
  }

  override toString(): string {
    return `CountVectorizerModel: uid=${this.uid}, vocabularySize=${this.words.length}`;
  }

  static *_load(folder: SavedFolder): Task<CountVectorizerModel> {
    return new CountVectorizerModel((yield* folder.row(DATA)).vocabulary);
  }

  protected override contents(): Contents {
    return { data: { schema: DATA, rows: [[this.words]] } };
  }

  protected override recipe() {
    const argument = { type: new ArrayType(STRING, false), cell: this.words };
    return { kind: "helper", method: "countVectorizerModelFromVocabulary", argument } as const;
  }

  [MAPPINGS](columns: Columns): Mapping[] {
    const vocabulary = this.words;
    return [
      {
        inputs: [columns.input(this.getInputCol(), WORDS)],
        kernel: kernel("countTerms", {
          vocabulary,
          minTF: this.getMinTF(),
          binary: this.getBinary(),
        }),
        output: this.getOutputCol(),
        type: VECTOR,
        // Spark describes each slot, by nothing.
        metadata: attributeGroupMetadata({ size: vocabulary.length, slots: [] }),
      },
    ];
  }
}
