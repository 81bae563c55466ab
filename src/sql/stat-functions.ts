import {
  type AsyncOptionals,
  type Cancellation,
  type Optionals,
  runTwin,
} from "../calls/optionals.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { Numeric } from "../types/float.ts";
import type { ColumnOrName } from "./column.ts";
import type { DataFrame } from "./dataframe.ts";
import type {
  CorrOptions,
  Fractions,
  Quantiles,
  SeedArguments,
  SupportArguments,
} from "./dataframe-options.ts";
import type { Frame } from "./frame.ts";
import * as statistics from "./operations/statistics.ts";

/** Statistics of a DataFrame's columns, as `df.stat`. A DataFrame has the same methods itself. */
export class DataFrameStatFunctions {
  readonly #frame: Frame;

  constructor(frame: Frame) {
    this.#frame = frame;
  }

  /** The sample covariance of two numeric columns. Unlike `F.covar_samp`, it counts a null as zero. */
  cov(col1: string, col2: string): number {
    return runBlocking(statistics.pairStatistic(this.#frame, "cov", col1, col2));
  }

  /** `cov`, without blocking. */
  covAsync(col1: string, col2: string, signal?: Cancellation): Promise<number> {
    return runTwin([signal], () => statistics.pairStatistic(this.#frame, "cov", col1, col2));
  }

  /** Pearson's correlation of two numeric columns. Unlike `F.corr`, it counts a null as zero. */
  corr(col1: string, col2: string, ...options: Optionals<CorrOptions, ["method"]>): number {
    return runBlocking(statistics.corr(this.#frame, col1, col2, options));
  }

  /** `corr`, without blocking. */
  corrAsync(
    col1: string,
    col2: string,
    ...options: AsyncOptionals<CorrOptions, ["method"]>
  ): Promise<number> {
    return runTwin(options, (rest) => statistics.corr(this.#frame, col1, col2, rest));
  }

  /**
   * Values of a numeric column whose ranks lie within `relativeError` of `probabilities`. Null and
   * NaN are left out, and a column with nothing else gives an empty list.
   *
   * @example
   * const [low, median, high] = birds.stat.approxQuantile("body_mass_g", [0.25, 0.5, 0.75], 0);
   */
  approxQuantile<Names extends string | readonly string[]>(
    col: Names,
    probabilities: ArrayLike<Numeric>,
    relativeError: Numeric,
  ): Quantiles<Names> {
    return runBlocking(statistics.approxQuantile(this.#frame, col, probabilities, relativeError));
  }

  /** `approxQuantile`, without blocking. */
  approxQuantileAsync<Names extends string | readonly string[]>(
    col: Names,
    probabilities: ArrayLike<Numeric>,
    relativeError: Numeric,
    signal?: Cancellation,
  ): Promise<Quantiles<Names>> {
    return runTwin([signal], () =>
      statistics.approxQuantile(this.#frame, col, probabilities, relativeError),
    );
  }

  /** Counts of pairs: a row for each value of `col1` and a column for each of `col2`. It reads the data at once. */
  crosstab(col1: string, col2: string): DataFrame {
    return this.#frame.derive(statistics.crosstab(this.#frame.plan, col1, col2));
  }

  /** `crosstab`, without blocking. */
  crosstabAsync(col1: string, col2: string, signal?: Cancellation): Promise<DataFrame> {
    return runTwin([signal], () =>
      this.#frame.core.open(statistics.crosstab(this.#frame.plan, col1, col2)),
    );
  }

  /** For each column, all the values that make up at least `support` of it (1% unless given), and maybe others. */
  freqItems(cols: readonly string[], ...options: SupportArguments): DataFrame {
    return this.#frame.derive(statistics.freqItems(this.#frame.plan, cols, options));
  }

  /** A random sample with its own fraction for each value of `col`. Values without a fraction are left out. */
  sampleBy(col: ColumnOrName, fractions: Fractions, ...options: SeedArguments): DataFrame {
    return this.#frame.derive(statistics.sampleBy(this.#frame.plan, col, fractions, options));
  }
}
