import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { suggest } from "../../errors/suggestions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { lit, when } from "../../sql/functions/index.ts";
import { SparkSession } from "../../sql/session.ts";
import { StructField, StructType } from "../../types/data-type.ts";
import { float } from "../../types/float.ts";
import { doubleText } from "../../types/format/number.ts";
import { numberOf } from "../../types/number-lists.ts";
import { Row } from "../../types/row.ts";
import { DOUBLE } from "../../types/standard-types.ts";
import { type Columns, columnOf, columnsOf, type Input, NUMBERS } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { type MembersOf, param, withParams } from "../param/declaration.ts";
import type { Params } from "../param/params.ts";
import { relativeError } from "../param/shared.ts";
import { oneOf, TypeConverters } from "../param/type-converters.ts";
import type { Contents, SavedFolder } from "../persistence/saved.ts";
import { SparkModel } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { COLUMN_PAIRS, columnCountsText, columnPairsOf } from "./column-pairs.ts";

export const PARAMS = {
  ...COLUMN_PAIRS,
  relativeError,
  strategy: param(
    oneOf("mean", "median", "mode"),
    "What fills the gaps: the 'mean', the 'median', or the 'mode', of which a tie gives the least.",
    "mean",
  ),
  missingValue: param(
    TypeConverters.toFloat,
    "The number that marks a gap. A null always does.",
    Number.NaN,
  ),
};

/** Fills the gaps in columns of numbers. An output has its input's type, and may take its place. */
export class ImputerModel extends withParams(SparkModel, PARAMS) {
  protected override readonly runsByName = false;
  private readonly surrogates: ReadonlyMap<string, number>;

  /** `surrogates` pairs the name of each column with the number that fills its gaps. */
  constructor(surrogates: Iterable<readonly [string, number]>) {
    super();
    this.surrogates = new Map(
      Array.from(surrogates, ([name, value]) => [
        name,
        numberOf(value, `The surrogate of \`${name}\``),
      ]),
    );
  }

  /** One row, in the active session, with the number that fills the gaps of each column. */
  get surrogateDF(): DataFrame {
    const { rows, schema } = this.table();
    return SparkSession.builder.getOrCreate().createDataFrame(rows, schema);
  }

  static *_load(folder: SavedFolder): Task<ImputerModel> {
    const row = yield* folder.row();
    return new ImputerModel((Row.fieldsOf(row) ?? []).map((name, at) => [name, row[at]]));
  }

  protected override contents(): Contents {
    return { data: this.table() };
  }

  override toString(): string {
    const settings = `strategy=${this.getStrategy()}, missingValue=${doubleText(this.getMissingValue())}`;
    return `ImputerModel: uid=${this.uid}, ${settings}${columnCountsText(this)}`;
  }

  [MAPPINGS](columns: Columns): Mapping[] {
    return imputedColumnsOf(this, columns).map(({ input, output }) => ({
      inputs: [input],
      kernel: kernel("impute", {
        missing: this.getMissingValue(),
        surrogate: this.surrogateOf(input),
        type: input.type.json(),
      }),
      output,
      type: input.type,
    }));
  }

  protected override expand(dataset: DataFrame): DataFrame {
    const missing = lit(float(this.getMissingValue()));
    const filled = imputedColumnsOf(this, columnsOf(dataset)).map(({ input, output }) => {
      const value = columnOf(input);
      const column = when(value.isNull().or(value.eq(missing)), float(this.surrogateOf(input)));
      return [output, column.otherwise(value).cast(input.type)] as const;
    });
    return dataset.withColumns(new Map(filled));
  }

  private surrogateOf({ name }: Input): number {
    const surrogate = this.surrogates.get(name);
    if (surrogate !== undefined) return surrogate;
    throw new IllegalArgumentException(
      `${this.uid} was not fitted to a column \`${name}\`. ${suggest(name, [...this.surrogates.keys()])}`,
    );
  }

  private table() {
    const fields = Array.from(
      this.surrogates.keys(),
      (name) => new StructField(name, DOUBLE, false),
    );
    return { schema: new StructType(fields), rows: [[...this.surrogates.values()]] };
  }
}

export function imputedColumnsOf(
  stage: Params & MembersOf<typeof COLUMN_PAIRS>,
  columns: Columns,
): { input: Input; output: string }[] {
  const pairs = columnPairsOf(stage);
  const differ = (side: "input" | "output") =>
    new Set(pairs.map((pair) => pair[side])).size === pairs.length;
  if (pairs.length === 0 || !differ("input") || !differ("output")) {
    throw new IllegalArgumentException(
      `${stage.uid} needs one column or more, and none twice in inputCols or in outputCols.`,
    );
  }
  return pairs.map(({ input, output }) => ({ input: columns.input(input, NUMBERS), output }));
}
