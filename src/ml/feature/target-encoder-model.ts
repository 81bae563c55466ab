import { present } from "../../errors/conditions.ts";
import { IllegalArgumentException, SparkException } from "../../errors/exceptions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { doubleText } from "../../types/format/number.ts";
import { inTrieOrder, numberHash } from "../../types/hashing/scala-order.ts";
import { attributeMetadata } from "../../types/ml-attributes.ts";
import { checkLength } from "../../types/number-lists.ts";
import { DOUBLE } from "../../types/standard-types.ts";
import { type Columns, columnsOf, NUMBERS } from "../columns.ts";
import { type Mapping, mappedColumn } from "../mapping.ts";
import { type MembersOf, param, withParams } from "../param/declaration.ts";
import type { Param } from "../param/param.ts";
import type { Params } from "../param/params.ts";
import { labelCol } from "../param/shared.ts";
import { checked, oneOf, TypeConverters } from "../param/type-converters.ts";
import type { Contents, SavedFolder } from "../persistence/saved.ts";
import { SparkModel } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { COLUMN_PAIRS, type ColumnPair } from "./column-pairs.ts";

export const PARAMS = {
  ...COLUMN_PAIRS,
  labelCol,
  targetType: param(
    oneOf("binary", "continuous"),
    "What the labels are: 'binary' for 0 and 1, or 'continuous'.",
    "binary",
  ),
  smoothing: param(
    checked(TypeConverters.toFloat, (rows) => rows >= 0, "0 or more"),
    "How many rows of the overall mean are blended into each category's own.",
    0,
  ),
  handleInvalid: param(
    oneOf("error", "keep"),
    "What an unseen category does in transform: 'error' fails, 'keep' gives it the overall mean.",
    "error",
  ),
};

/** The categories under which Spark keeps the rows that have a null, and all the rows. */
export const NULL_CATEGORY = -1;
export const ALL_CATEGORIES = 2 ** 31 - 1;

/** The rows of one category. `stat` is the number of ones among binary labels, and else their mean. */
export interface Tally {
  readonly category: number;
  readonly count: number;
  readonly stat: number;
}

const DATA = "index int, categories array<double>, counts array<double>, stats array<double>";

type Settings = Params & MembersOf<typeof PARAMS>;

/** Adds, for each column of indices, the mean label of the rows that had the same index. */
export class TargetEncoderModel extends withParams(SparkModel, PARAMS) {
  private readonly tallies: readonly (readonly Tally[])[];

  /** Takes the tallies of each column. */
  constructor(tallies: readonly (readonly Tally[])[]) {
    super();
    this.tallies = tallies.map((column) =>
      inTrieOrder(column, ({ category }) => numberHash(category)),
    );
  }

  override toString(): string {
    const { inputs, outputs } = columnNamesOf(this);
    const settings = `handleInvalid=${this.getHandleInvalid()}, targetType=${this.getTargetType()}`;
    const counts = `numInputCols=${inputs.length}, numOutputCols=${outputs.length}`;
    return `TargetEncoderModel: uid=${this.uid}, ${settings}, ${counts}, smoothing=${doubleText(this.getSmoothing())}`;
  }

  static *_load(folder: SavedFolder): Task<TargetEncoderModel> {
    const rows = (yield* folder.rows(DATA)).sort((a, b) => a.index - b.index);
    return new TargetEncoderModel(
      rows.map(({ categories, counts, stats }) => {
        checkLength(counts.length, categories.length, "`counts`");
        checkLength(stats.length, categories.length, "`stats`");
        return categories.map((category: number, at: number) => ({
          category,
          count: counts[at],
          stat: stats[at],
        }));
      }),
    );
  }

  protected override contents(): Contents {
    const rows = this.tallies.map((column, index) => [
      index,
      ...(["category", "count", "stat"] as const).map((key) => column.map((tally) => tally[key])),
    ]);
    return { data: { schema: DATA, rows } };
  }

  [MAPPINGS](columns: Columns): Mapping[] {
    const pairs = encodedPairsOf(this);
    if (pairs.length !== this.tallies.length)
      throw new SparkException(
        `${this.uid} knows ${this.tallies.length} columns, and is set to read ${pairs.length}.`,
      );
    return pairs.map(({ input, output }, at) => {
      const codeOf = this.codesOf(present(this.tallies[at]));
      const otherwise = this.getHandleInvalid() === "keep" ? codeOf.get(ALL_CATEGORIES) : undefined;
      const codes = [...codeOf]
        .filter(([category]) => category !== ALL_CATEGORIES)
        .map(([category, code]) => [category === NULL_CATEGORY ? null : category, code] as const);
      const labels = inTrieOrder([...new Set(codeOf.values())], numberHash).map(doubleText);
      return {
        inputs: [columns.input(input, NUMBERS)],
        kernel: kernel("categoryCode", { column: input, codes, otherwise }),
        output,
        type: DOUBLE,
        metadata: attributeMetadata({ type: "nominal", name: output, labels }),
      };
    });
  }

  /** Unlike most stages, this one may replace a column. */
  protected override expand(dataset: DataFrame): DataFrame {
    const columns = this[MAPPINGS](columnsOf(dataset)).map(
      (mapping) => [mapping.output, mappedColumn(mapping)] as const,
    );
    return dataset.withColumns(new Map(columns));
  }

  private codesOf(tallies: readonly Tally[]): Map<number, number> {
    const all = tallies.find(({ category }) => category === ALL_CATEGORIES);
    if (!all) throw new SparkException(`${this.uid} was fitted to no row that has a label.`);
    const [smoothing, isBinary] = [this.getSmoothing(), this.getTargetType() === "binary"];
    const meanOf = ({ count, stat }: Tally) => (isBinary ? stat / count : stat);
    return new Map(
      tallies.map((tally) => {
        const weight = tally.count / (tally.count + smoothing);
        return [tally.category, weight * meanOf(tally) + (1 - weight) * meanOf(all)];
      }),
    );
  }
}

/** Spark's rule for this stage alone: the form for one column wins, and outputs are named after inputs. */
function columnNamesOf(stage: Settings): { inputs: string[]; outputs: string[] } {
  const given = (one: Param<string>, several: Param<string[]>) =>
    stage.isSet(one)
      ? [stage.getOrDefault(one)]
      : stage.isSet(several)
        ? stage.getOrDefault(several)
        : undefined;
  const inputs = given(stage.inputCol, stage.inputCols) ?? [];
  return {
    inputs,
    outputs: given(stage.outputCol, stage.outputCols) ?? inputs.map((name) => `${name}_indexed`),
  };
}

export function encodedPairsOf(stage: Settings): ColumnPair[] {
  const { inputs, outputs } = columnNamesOf(stage);
  if (inputs.length > 0 && inputs.length === outputs.length)
    return inputs.map((input, at) => ({ input, output: present(outputs[at]) }));
  throw new IllegalArgumentException(
    `${stage.uid} has ${inputs.length} input columns and ${outputs.length} output columns. Give one of each for every column.`,
  );
}
