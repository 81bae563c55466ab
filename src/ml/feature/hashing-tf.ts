import { wrongType } from "../../calls/arguments.ts";
import { notImplemented } from "../../errors/conditions.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import type { Numeric } from "../../types/float.ts";
import { type HashVersion, termHasher } from "../../types/hashing/term-hasher.ts";
import { literalOf } from "../../types/literal.ts";
import { attributeGroupMetadata } from "../../types/ml-attributes.ts";
import { innerTypes, NULL, VECTOR } from "../../types/standard-types.ts";
import type { Accepted, Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCol, outputCol } from "../param/shared.ts";
import { TypeConverters } from "../param/type-converters.ts";
import type { Contents, SavedFolder } from "../persistence/saved.ts";
import { SparkTransformer } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { expectKnownType, numFeatures } from "./hashed-input.ts";

const PARAMS = {
  inputCol,
  outputCol,
  numFeatures,
  binary: param(TypeConverters.toBoolean, "Whether each count is replaced by 1.", false),
};

const TERMS: Accepted = { description: "arrays", test: ({ kind }) => kind === "array" };

/**
 * Counts the terms of a list in a sparse vector, each in the slot that its hash gives. It needs no vocabulary.
 *
 * @example
 * new HashingTF({ inputCol: "words", outputCol: "counts" }).transformRow({ words: ["tide", "tide"] }).counts.values; // => 2
 */
export class HashingTF extends withParams(SparkTransformer, PARAMS) {
  /** A stage that Spark 2 saved keeps to its slots. */
  private version: HashVersion = 3;

  /** The slot of a term. As in PySpark, a whole number is an int if it fits one. */
  indexOf(term: string | boolean | Numeric | null): number {
    const { type, cell } = literalOf(term);
    const slotOf = termHasher(type.kind, this.getNumFeatures(), this.version);
    const slot = cell instanceof Object ? undefined : slotOf(cell);
    if (slot === undefined) throw wrongType("term", "text, a number or a boolean", term);
    return slot;
  }

  static *_load(folder: SavedFolder): Task<HashingTF> {
    const stage = new HashingTF();
    if (folder.predates(3)) stage.version = 2;
    return stage;
  }

  protected override contents(): Contents {
    if (this.version === 3) return {};
    throw new IllegalArgumentException(
      "This HashingTF has the slots of Spark 2, which saving it anew would change. Copy its folder instead.",
    );
  }

  protected override _transform(dataset: DataFrame): DataFrame | Task<DataFrame> {
    if (this.version === 2 && frameOf(dataset).core.engine.stages)
      throw notImplemented("Running a HashingTF of Spark 2 on a cluster");
    return super._transform(dataset);
  }

  [MAPPINGS](columns: Columns): Mapping[] {
    const input = columns.input(this.getInputCol(), TERMS);
    expectKnownType(input);
    const [{ kind } = NULL] = innerTypes(input.type);
    const size = this.getNumFeatures();
    return [
      {
        inputs: [input],
        kernel: kernel("hashTerms", {
          kind,
          size,
          binary: this.getBinary(),
          version: this.version,
        }),
        output: this.getOutputCol(),
        type: VECTOR,
        metadata: attributeGroupMetadata({ size }),
      },
    ];
  }
}
