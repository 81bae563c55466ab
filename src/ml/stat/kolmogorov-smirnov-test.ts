import { expectText } from "../../calls/arguments.ts";
import { type Cancellation, runTwin } from "../../calls/optionals.ts";
import { present } from "../../errors/conditions.ts";
import {
  IllegalArgumentException,
  UnsupportedOperationException,
} from "../../errors/exceptions.ts";
import { kolmogorovShare } from "../../kernels/kolmogorov.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import { runBlocking } from "../../plan/drivers.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import { col, count, greatest, lit, max, row_number } from "../../sql/functions/index.ts";
import { Window } from "../../sql/window.ts";
import { StructType } from "../../types/data-type.ts";
import type { Numeric } from "../../types/float.ts";
import { localTable } from "../../types/local-table.ts";
import { numbersOf } from "../../types/number-lists.ts";
import { DOUBLE } from "../../types/standard-types.ts";
import { isPlainObject } from "../../types/value-guards.ts";
import { columnOf, columnsOf, NUMBERS } from "../columns.ts";
import { kernelColumn } from "../mapping.ts";

const RESULT = new StructType().add("pValue", DOUBLE, false).add("statistic", DOUBLE, false);

function* test(
  dataset: DataFrame,
  sampleCol: string,
  distName: string,
  given: readonly unknown[],
): Task<DataFrame> {
  const { core, plan } = frameOf(dataset);
  const [name, params] = [expectText(sampleCol, "sampleCol"), numbersOf(given, "`params`")];
  const normal = normalOf(expectText(distName, "distName"), params);
  if (core.engine.stages)
    return yield* core.open({ kind: "kolmogorovSmirnovTest", input: plan, name, distName, params });

  const sample = columnOf(columnsOf(dataset).input(name, NUMBERS));
  const [share, rank, total] = [col("share"), col("rank"), col("total")];
  // The sample's own distribution steps from (rank - 1) / total up to rank / total at each value.
  const widestGap = dataset
    .select(kernelColumn(kernel("belowInNormal", normal), [sample], DOUBLE).alias("share"))
    .withColumns({
      rank: row_number().over(Window.orderBy(share)),
      total: count(lit(1)).over(Window.partitionBy()),
    })
    .select(
      max(greatest(rank.divide(total).minus(share), share.minus(rank.minus(1).divide(total)))),
      count(lit(1)),
    );
  const [gap, size] = present((yield* frameOf(widestGap).cells())[0]);
  // Spark's search for the widest gap starts there, and that is what it reports for no rows.
  const statistic = Number(gap ?? -Number.MAX_VALUE);
  const pValue = 1 - kolmogorovShare(statistic, Number(size));
  return yield* core.open({ kind: "local", ...localTable([[pValue, statistic]], RESULT) });
}

function normalOf(distName: string, params: readonly number[]): { mean: number; std: number } {
  if (distName !== "norm")
    throw new UnsupportedOperationException(`The only distribution is "norm", not "${distName}".`);
  const [mean = 0, std = 1] = params;
  if ((params.length === 0 || params.length === 2) && std > 0) return { mean, std };
  throw new IllegalArgumentException(
    `"norm" takes a mean and a standard deviation above 0, or neither. It got [${params}].`,
  );
}

/** The two-sided test of whether a sample comes from a given continuous distribution. */
export const KolmogorovSmirnovTest = {
  /**
   * One row with the p-value and the statistic. It reads the data at once. `params` are the mean and
   * the standard deviation, which are 0 and 1 unless given.
   *
   * @example
   * KolmogorovSmirnovTest.test(birds.dropna(), "body_mass_g", "norm", 4200, 800).show();
   */
  test(dataset: DataFrame, sampleCol: string, distName: "norm", ...params: Numeric[]): DataFrame {
    return runBlocking(test(dataset, sampleCol, distName, params));
  },

  /** `test`, without blocking. */
  testAsync(
    dataset: DataFrame,
    sampleCol: string,
    distName: "norm",
    ...params: Numeric[] | [...Numeric[], Cancellation]
  ): Promise<DataFrame> {
    return runTwin(params, (rest) =>
      test(dataset, sampleCol, distName, isPlainObject(rest.at(-1)) ? rest.slice(0, -1) : rest),
    );
  },
};
