import { expectInteger } from "../../calls/arguments.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { SparkSession } from "../../sql/session.ts";
import { StructType } from "../../types/data-type.ts";
import { inTrieOrder, textHash } from "../../types/hashing/scala-order.ts";
import { attributeGroupMetadata } from "../../types/ml-attributes.ts";
import { checkLength } from "../../types/number-lists.ts";
import { STRING, VECTOR } from "../../types/standard-types.ts";
import { DenseVector, type VectorLike } from "../../types/vectors.ts";
import type { Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCol, outputCol, seedFor } from "../param/shared.ts";
import { atLeast, checked, TypeConverters } from "../param/type-converters.ts";
import type { Contents, SavedFolder } from "../persistence/saved.ts";
import { SparkModel } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { WORDS } from "./text-input.ts";

export const PARAMS = {
  inputCol,
  outputCol,
  vectorSize: param(atLeast(1), "The size of each word's vector.", 100),
  windowSize: param(atLeast(1), "How many words on each side may count as a word's context.", 5),
  minCount: param(atLeast(0), "A word that occurs less often gets no vector.", 5),
  maxSentenceLength: param(
    atLeast(1),
    "A longer list of words is cut into pieces of this length.",
    1000,
  ),
  maxIter: param(atLeast(0), "The number of passes over the data.", 1),
  stepSize: param(
    checked(TypeConverters.toFloat, (size) => size > 0, "above 0"),
    "The rate of learning at the start.",
    0.025,
  ),
  numPartitions: param(
    atLeast(1),
    "The number of parts that a cluster learns from side by side. The embedded engine takes one.",
    1,
  ),
  seed: seedFor("feature.Word2Vec"),
};

const DATA = "word string, vector array<float>";
/** Before Spark 2.2, all the vectors lay end to end in one row. */
const OLD_DATA = "wordIndex map<string, int>, wordVectors array<float>";

/** Holds a vector for each word, and adds the mean of the vectors of a document's words. */
export class Word2VecModel extends withParams(SparkModel, PARAMS) {
  private readonly words: readonly string[];
  private readonly size: number;
  /** End to end, in the order of the words. */
  private readonly vectors: Float32Array;

  /** Takes pairs of a word and its vector, such as a `Map` has. */
  constructor(wordVectors: Iterable<readonly [word: string, vector: ArrayLike<number>]>) {
    super();
    const entries = inTrieOrder([...wordVectors], ([word]) =>
      textHash(TypeConverters.toString(word)),
    );
    this.words = entries.map(([word]) => word);
    this.size = entries[0]?.[1].length ?? 0;
    this._setDefault({ vectorSize: this.size });
    this.vectors = new Float32Array(entries.length * this.size);
    for (const [at, [word, vector]] of entries.entries()) {
      checkLength(vector.length, this.size, `The vector of "${word}"`);
      this.vectors.set(vector, at * this.size);
    }
  }

  /** A table of each `word` and its `vector`, in the active session. */
  getVectors(): DataFrame {
    const rows = this.words.map((word, at) => [word, new DenseVector(this.vectorAt(at))]);
    const schema = new StructType().add("word", STRING).add("vector", VECTOR);
    return SparkSession.builder.getOrCreate().createDataFrame(rows, schema);
  }

  /** `findSynonymsArray`, as a table of `word` and `similarity` in the active session. */
  findSynonyms(word: string | VectorLike, num: number): DataFrame {
    const rows = this.findSynonymsArray(word, num);
    return SparkSession.builder
      .getOrCreate()
      .createDataFrame(rows, "word string, similarity double not null");
  }

  /** The `num` words whose vectors are nearest to a vector, or to that of a word, each with the cosine between the two. */
  findSynonymsArray(word: string | VectorLike, num: number): [word: string, similarity: number][] {
    if (expectInteger(num, "num") < 1)
      throw new IllegalArgumentException(`\`num\` should be 1 or more, not ${num}.`);
    const target =
      typeof word === "string"
        ? this.vectorOf(word)
        : new Float32Array(TypeConverters.toVector(word).toArray());
    checkLength(target.length, this.size, "The vector");
    return this.words
      .map((other, at): [string, number] => [other, cosine(target, this.vectorAt(at))])
      .filter(([other]) => other !== word)
      .sort((a, b) => b[1] - a[1])
      .slice(0, num);
  }

  override toString(): string {
    return `Word2VecModel: uid=${this.uid}, numWords=${this.words.length}, vectorSize=${this.size}`;
  }

  static *_load(folder: SavedFolder): Task<Word2VecModel> {
    if (!folder.predates(2, 2))
      return new Word2VecModel(
        (yield* folder.rows(DATA)).map(({ word, vector }) => [word, vector]),
      );
    const row = yield* folder.row(OLD_DATA);
    const [places, all]: [Map<string, number>, number[]] = [row.wordIndex, row.wordVectors];
    const size = all.length / places.size;
    return new Word2VecModel(
      Array.from(places, ([word, at]) => [word, all.slice(at * size, (at + 1) * size)]),
    );
  }

  protected override contents(): Contents {
    return {
      data: { schema: DATA, rows: this.words.map((word, at) => [word, this.vectorAt(at)]) },
    };
  }

  [MAPPINGS](columns: Columns): Mapping[] {
    const { words, vectors, size } = this;
    return [
      {
        inputs: [columns.input(this.getInputCol(), WORDS)],
        kernel: kernel("meanEmbedding", { words, vectors, size }),
        output: this.getOutputCol(),
        type: VECTOR,
        metadata: attributeGroupMetadata({ size }),
      },
    ];
  }

  private vectorOf(word: string): Float32Array {
    if (this.words.includes(word)) return this.vectorAt(this.words.indexOf(word));
    throw new IllegalArgumentException(
      `The model has no vector for "${word}". A word must occur minCount times to get one.`,
    );
  }

  private vectorAt(at: number): Float32Array {
    return this.vectors.subarray(at * this.size, (at + 1) * this.size);
  }
}

/** As a float, and 0 if either vector is all zeros. */
function cosine(a: Float32Array, b: Float32Array): number {
  let [ab, aa, bb] = [0, 0, 0];
  for (let at = 0; at < a.length; at++) {
    const [x = 0, y = 0] = [a[at], b[at]];
    ab += x * y;
    aa += x * x;
    bb += y * y;
  }
  return ab === 0 ? 0 : Math.fround(ab / Math.sqrt(aa * bb));
}
