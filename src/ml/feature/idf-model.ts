import { kernel } from "../../kernels/stages/calls.ts";
import type { Task } from "../../plan/task.ts";
import { ArrayType, StructType } from "../../types/data-type.ts";
import { attributeGroupMetadata } from "../../types/ml-attributes.ts";
import { checkLength } from "../../types/number-lists.ts";
import { LONG, VECTOR } from "../../types/standard-types.ts";
import type { Vector, VectorLike } from "../../types/vectors.ts";
import { type Columns, VECTORS } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCol, outputCol } from "../param/shared.ts";
import { atLeast, TypeConverters } from "../param/type-converters.ts";
import type { Contents, SavedFolder } from "../persistence/saved.ts";
import { SparkModel } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";

export const PARAMS = {
  inputCol,
  outputCol,
  minDocFreq: param(atLeast(0), "A term that is in fewer documents gets the weight 0.", 0),
};

const WEIGHTS = new StructType().add("idf", VECTOR);
const DATA = new StructType(WEIGHTS.fields)
  .add("docFreq", new ArrayType(LONG))
  .add("numDocs", LONG);

/** Multiplies the frequency of each term by its weight. */
export class IDFModel extends withParams(SparkModel, PARAMS) {
  /** The weight of each term: `log((numDocs + 1) / (docFreq + 1))`. */
  readonly idf: Vector;
  /** The number of documents that it was fitted to. */
  readonly numDocs: number;
  private readonly frequencies: readonly number[];

  constructor(idf: VectorLike, docFreq: readonly number[], numDocs: number) {
    super();
    this.idf = TypeConverters.toVector(idf);
    this.frequencies = TypeConverters.toListInt(docFreq);
    this.numDocs = TypeConverters.toInt(numDocs);
    checkLength(this.frequencies.length, this.idf.size, "`docFreq`");
  }

  /** The number of documents that have each term, or 0 where that is below `minDocFreq`. */
  get docFreq(): number[] {
    return [...this.frequencies];
  }

  override toString(): string {
    return `IDFModel: uid=${this.uid}, numDocs=${this.numDocs}, numFeatures=${this.idf.size}`;
  }

  static *_load(folder: SavedFolder): Task<IDFModel> {
    // Spark 2 saved only the weights.
    if (folder.predates(3)) {
      const { idf } = yield* folder.row(WEIGHTS);
      return new IDFModel(idf, new Array(idf.size).fill(0), 0);
    }
    const { idf, docFreq, numDocs } = yield* folder.row(DATA);
    return new IDFModel(idf, docFreq, numDocs);
  }

  protected override contents(): Contents {
    return { data: { schema: DATA, rows: [[this.idf, this.frequencies, this.numDocs]] } };
  }

  [MAPPINGS](columns: Columns): Mapping[] {
    return [
      {
        inputs: [columns.input(this.getInputCol(), VECTORS)],
        kernel: kernel("weighTerms", this.idf.toArray()),
        output: this.getOutputCol(),
        type: VECTOR,
        metadata: attributeGroupMetadata({ size: this.idf.size }),
      },
    ];
  }
}
