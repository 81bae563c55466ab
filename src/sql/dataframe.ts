import { declareNotImplemented, INSTEAD_OF_CLOSURES } from "../errors/not-implemented-members.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { Plan, SetOperator } from "../plan/plan.ts";
import type { Task } from "../plan/task.ts";
import { StorageLevel } from "../rdd/storage-level.ts";
import type { StructType } from "../types/data-type.ts";
import type { Numeric } from "../types/float.ts";
import type { Row } from "../types/row.ts";
import type { JsonObject } from "../types/type-json.ts";
import {
  expectBoolean,
  expectEntries,
  expectInteger,
  expectNames,
  expectText,
  type Rest,
  restOf,
  wrongType,
} from "./arguments.ts";
import { Column, type ColumnOrName } from "./column.ts";
import type * as O from "./dataframe-options.ts";
import { FRAMES, type Frame } from "./frame.ts";
import { type Aggregates, GroupedData } from "./grouped-data.ts";
import { DataFrameNaFunctions } from "./na-functions.ts";
import * as actions from "./operations/actions.ts";
import * as columns from "./operations/columns.ts";
import { iterate, iterateAsync } from "./operations/iteration.ts";
import { join } from "./operations/join.ts";
import * as rows from "./operations/rows.ts";
import {
  type AsyncOptionals,
  type Cancellation,
  type Optionals,
  readOptionals,
  runTwin,
} from "./optionals.ts";
import type { SparkSession } from "./session.ts";
import { DataFrameStatFunctions } from "./stat-functions.ts";

/**
 * A table that is described, not yet computed. Each step is checked as it is written, and gives a
 * new DataFrame. Data is read only by an action, such as `show`, `collect` or `count`. An action
 * blocks, and its `Async` twin does not.
 *
 * @example
 * birds.filter(F.col("body_mass_g").gt(3000)).groupBy("species").count().show();
 */
export class DataFrame {
  readonly #frame: Frame;
  readonly #plan: Plan;
  #storageLevel = StorageLevel.NONE;

  /** DataFrames come from a session: `spark.read`, `spark.createDataFrame` or `spark.range`. */
  constructor(frame: Frame) {
    this.#frame = frame;
    this.#plan = frame.plan;
    FRAMES.set(this, frame);
  }

  /** The session that this DataFrame belongs to. */
  get sparkSession(): SparkSession {
    return this.#frame.core.session;
  }

  /** The names, types, nullability and metadata of the columns. */
  get schema(): StructType {
    return runBlocking(actions.schema(this.#frame));
  }

  /** `schema`, without blocking while a cluster is asked. After it, `schema`, `columns` and `dtypes` do not wait. */
  schemaAsync(signal?: Cancellation): Promise<StructType> {
    return runTwin([signal], () => actions.schema(this.#frame));
  }

  /** The names of the columns. */
  get columns(): string[] {
    return this.#frame.schema().names;
  }

  /** The name and the type of each column, as text. */
  get dtypes(): [name: string, type: string][] {
    return this.#frame.schema().fields.map(({ name, dataType }) => [name, dataType.simpleString()]);
  }

  /** Prints the schema as a tree, down to `level` if that is given. */
  printSchema(...options: Optionals<{ level?: number }, ["level"]>): void {
    runBlocking(actions.printSchema(this.#frame, options));
  }

  /** `printSchema`, without blocking. */
  printSchemaAsync(...options: AsyncOptionals<{ level?: number }, ["level"]>): Promise<void> {
    return runTwin(options, (rest) => actions.printSchema(this.#frame, rest));
  }

  /** The column with this name, or at this position from 0: PySpark's `df.name` and `df[name]`. */
  col(item: string | number): Column {
    return new Column(columns.ownColumn(this.#frame, item));
  }

  /** These columns, and no others. `"*"` stands for all. */
  select(...cols: Rest<ColumnOrName>): DataFrame {
    return this.#frame.derive(columns.select(this.#plan, cols));
  }

  /** Like `select`, with each column in Spark SQL. For now it needs a cluster. */
  selectExpr(...expr: Rest<string>): DataFrame {
    return this.#frame.derive(columns.selectExpr(this.#plan, expr));
  }

  /** With `col` added at the end, or in place of the column of the same name. */
  withColumn(colName: string, col: Column): DataFrame {
    return this.#frame.derive(columns.withColumns(this.#plan, [[colName, col]]));
  }

  /** Like `withColumn` for several columns, which all read the old values. */
  withColumns(colsMap: Readonly<Record<string, Column>> | ReadonlyMap<string, Column>): DataFrame {
    return this.#frame.derive(columns.withColumns(this.#plan, expectEntries(colsMap, "colsMap")));
  }

  /** With a column renamed. Nothing changes if there is none of that name. */
  withColumnRenamed(existing: string, renamed: string): DataFrame {
    return this.withColumnsRenamed(new Map([[existing, renamed]]));
  }

  /** With columns renamed, one after another. */
  withColumnsRenamed(
    colsMap: Readonly<Record<string, string>> | ReadonlyMap<string, string>,
  ): DataFrame {
    return this.#frame.derive(columns.rename(this.#plan, colsMap));
  }

  /** With the metadata of a column replaced. */
  withMetadata(columnName: string, metadata: JsonObject): DataFrame {
    return this.withColumn(columnName, this.col(columnName).alias(columnName, { metadata }));
  }

  /** With a new name for every column. */
  toDF(...cols: Rest<string>): DataFrame {
    return this.#frame.derive({
      kind: "toDF",
      input: this.#plan,
      names: expectNames(restOf(cols), "cols"),
    });
  }

  /** Without these columns. One that is not there is passed over. */
  drop(...cols: readonly ColumnOrName[]): DataFrame {
    return this.#frame.derive(columns.drop(this.#plan, cols));
  }

  /** The same rows under a name, by which `col("name.column")` finds them after a join. */
  alias(alias: string): DataFrame {
    return this.#frame.derive({
      kind: "alias",
      input: this.#plan,
      name: expectText(alias, "alias"),
    });
  }

  /** The rows for which `condition` is true. Null counts as false. SQL text needs a cluster for now. */
  filter(condition: Column | string): DataFrame {
    return this.#frame.derive(rows.filter(this.#plan, condition));
  }

  /** Another name for `filter`. */
  where(condition: Column | string): DataFrame {
    return this.filter(condition);
  }

  /**
   * The rows in order. Nulls come first going up, and last going down.
   *
   * @example
   * staff.sort("team", F.desc("pay"));
   * staff.sort(["team", "pay"], { ascending: [true, false] });
   */
  sort(...cols: O.SortArguments): DataFrame {
    return this.#frame.derive(rows.sort(this.#frame, cols));
  }

  /** Another name for `sort`. */
  orderBy(...cols: O.SortArguments): DataFrame {
    return this.sort(...cols);
  }

  /** The first `num` rows. */
  limit(num: number): DataFrame {
    return this.#frame.derive(actions.limit(this.#plan, num));
  }

  /** All but the first `num` rows. */
  offset(num: number): DataFrame {
    return this.#frame.derive({
      kind: "offset",
      input: this.#plan,
      count: expectInteger(num, "num"),
    });
  }

  /** Each different row once. */
  distinct(): DataFrame {
    return this.dropDuplicates();
  }

  /** One row for each combination of the columns in `subset`, or of all. */
  dropDuplicates(...options: Optionals<{ subset?: readonly string[] }, ["subset"]>): DataFrame {
    return this.#frame.derive(rows.dropDuplicates(this.#plan, options));
  }

  /** Another name for `dropDuplicates`. */
  drop_duplicates(...options: Optionals<{ subset?: readonly string[] }, ["subset"]>): DataFrame {
    return this.dropDuplicates(...options);
  }

  /**
   * The rows of this DataFrame paired with those of `other`. A join by name shows each key once, first.
   *
   * @example
   * orders.join(shops, "shop_id", "left");
   * orders.join(shops, { on: orders.col("shop").eq(shops.col("id")), how: "anti" });
   */
  join(other: DataFrame, ...options: Optionals<O.JoinOptions, ["on", "how"]>): DataFrame {
    return this.#frame.derive(join(this.#plan, this.#frame.planOf(other), options));
  }

  /** Every row paired with every row of `other`. */
  crossJoin(other: DataFrame): DataFrame {
    return this.join(other, { how: "cross" });
  }

  /** These rows and then those of `other`, with columns matched by position. Duplicates stay. */
  union(other: DataFrame): DataFrame {
    return this.#combine("union", other, true);
  }

  /** Another name for `union`. */
  unionAll(other: DataFrame): DataFrame {
    return this.union(other);
  }

  /** The rows that `other` has too, each once. */
  intersect(other: DataFrame): DataFrame {
    return this.#combine("intersect", other, false);
  }

  /** The rows that `other` has too, as many times as both have them. */
  intersectAll(other: DataFrame): DataFrame {
    return this.#combine("intersect", other, true);
  }

  /** The rows that `other` lacks, each once. */
  subtract(other: DataFrame): DataFrame {
    return this.#combine("except", other, false);
  }

  /** These rows, less one for each equal row of `other`. */
  exceptAll(other: DataFrame): DataFrame {
    return this.#combine("except", other, true);
  }

  /** The rows in groups that share these columns, ready to be aggregated. */
  groupBy(...cols: Rest<O.Key>): GroupedData {
    return new GroupedData(
      this.#frame,
      restOf(cols).map((key) => columns.keyColumn(this.#frame, key)),
    );
  }

  /** Another name for `groupBy`. */
  groupby(...cols: Rest<O.Key>): GroupedData {
    return this.groupBy(...cols);
  }

  /** One row of aggregates over all rows. */
  agg(...exprs: Aggregates): DataFrame {
    return this.groupBy().agg(...exprs);
  }

  /** What `func` makes of this DataFrame, so that a step of your own fits in a chain. */
  transform<Args extends unknown[]>(
    func: (df: DataFrame, ...args: Args) => DataFrame,
    ...args: Args
  ): DataFrame {
    if (typeof func !== "function") throw wrongType("func", "a function", func);
    return func(this, ...args);
  }

  /** The methods for missing values. */
  get na(): DataFrameNaFunctions {
    return new DataFrameNaFunctions(this.#frame);
  }

  /** Without the rows that have a null or a NaN. The same as `na.drop`. */
  dropna(...options: O.DropNaArguments): DataFrame {
    return this.na.drop(...options);
  }

  /** With nulls and NaNs filled in. The same as `na.fill`. */
  fillna(value: O.Filler, ...options: O.FillArguments): DataFrame {
    return this.na.fill(value, ...options);
  }

  /** With whole values replaced. The same as `na.replace`. */
  replace(to_replace: O.Replaced, ...options: O.ReplaceArguments): DataFrame {
    return this.na.replace(to_replace, ...options);
  }

  /** The count, mean, standard deviation, minimum and maximum of numeric and text columns, as text. */
  describe(...cols: Rest<string>): DataFrame {
    return this.#frame.derive({
      kind: "describe",
      input: this.#plan,
      names: expectNames(restOf(cols), "cols"),
    });
  }

  /** Like `describe`, with quartiles, or with the statistics named: `summary("count", "90%")`. */
  summary(...statistics: Rest<string>): DataFrame {
    const names = expectNames(restOf(statistics), "statistics");
    return this.#frame.derive({ kind: "summary", input: this.#plan, statistics: names });
  }

  /** The methods for statistics. */
  get stat(): DataFrameStatFunctions {
    return new DataFrameStatFunctions(this.#frame);
  }

  /** The sample covariance of two columns. The same as `stat.cov`. */
  cov(col1: string, col2: string): number {
    return this.stat.cov(col1, col2);
  }

  /** `cov`, without blocking. */
  covAsync(col1: string, col2: string, signal?: Cancellation): Promise<number> {
    return this.stat.covAsync(col1, col2, signal);
  }

  /** Pearson's correlation of two columns. The same as `stat.corr`. */
  corr(col1: string, col2: string, ...options: Optionals<O.CorrOptions, ["method"]>): number {
    return this.stat.corr(col1, col2, ...options);
  }

  /** `corr`, without blocking. */
  corrAsync(
    col1: string,
    col2: string,
    ...options: AsyncOptionals<O.CorrOptions, ["method"]>
  ): Promise<number> {
    return this.stat.corrAsync(col1, col2, ...options);
  }

  /** Quantiles of numeric columns. The same as `stat.approxQuantile`. */
  approxQuantile<Names extends string | readonly string[]>(
    col: Names,
    probabilities: ArrayLike<Numeric>,
    relativeError: Numeric,
  ): O.Quantiles<Names> {
    return this.stat.approxQuantile(col, probabilities, relativeError);
  }

  /** `approxQuantile`, without blocking. */
  approxQuantileAsync<Names extends string | readonly string[]>(
    col: Names,
    probabilities: ArrayLike<Numeric>,
    relativeError: Numeric,
    signal?: Cancellation,
  ): Promise<O.Quantiles<Names>> {
    return this.stat.approxQuantileAsync(col, probabilities, relativeError, signal);
  }

  /** Counts of the pairs of values of two columns. The same as `stat.crosstab`. */
  crosstab(col1: string, col2: string): DataFrame {
    return this.stat.crosstab(col1, col2);
  }

  /** `crosstab`, without blocking. */
  crosstabAsync(col1: string, col2: string, signal?: Cancellation): Promise<DataFrame> {
    return this.stat.crosstabAsync(col1, col2, signal);
  }

  /** The frequent values of columns. The same as `stat.freqItems`. */
  freqItems(cols: readonly string[], ...options: O.SupportArguments): DataFrame {
    return this.stat.freqItems(cols, ...options);
  }

  /** A stratified random sample. The same as `stat.sampleBy`. */
  sampleBy(col: ColumnOrName, fractions: O.Fractions, ...options: O.SeedArguments): DataFrame {
    return this.stat.sampleBy(col, fractions, ...options);
  }

  /** Keeps the rows from the first action that computes them, for every DataFrame built on this one. */
  cache(): this {
    return this.persist();
  }

  /** `cache`, without blocking while a cluster is told. */
  cacheAsync(signal?: Cancellation): Promise<this> {
    return runTwin([signal], () => this.#persist([]));
  }

  /** Like `cache`, at a storage level. */
  persist(...options: Optionals<O.PersistOptions, ["storageLevel"]>): this {
    return runBlocking(this.#persist(options));
  }

  /** `persist`, without blocking. */
  persistAsync(...options: AsyncOptionals<O.PersistOptions, ["storageLevel"]>): Promise<this> {
    return runTwin(options, (rest) => this.#persist(rest));
  }

  /** Frees the rows that `cache` kept. With `blocking`, a cluster has freed them when it returns. */
  unpersist(...options: Optionals<{ blocking?: boolean }, ["blocking"]>): this {
    return runBlocking(this.#unpersist(options));
  }

  /** `unpersist`, without blocking. */
  unpersistAsync(...options: AsyncOptionals<{ blocking?: boolean }, ["blocking"]>): Promise<this> {
    return runTwin(options, (rest) => this.#unpersist(rest));
  }

  /** Whether `cache` or `persist` is in force. */
  get is_cached(): boolean {
    return this.#storageLevel !== StorageLevel.NONE;
  }

  /** The level given to `persist`, or `StorageLevel.NONE`. */
  get storageLevel(): StorageLevel {
    return this.#storageLevel;
  }

  /** All the rows. */
  collect(): Row[] {
    return runBlocking(this.#frame.rows());
  }

  /** `collect`, without blocking. */
  collectAsync(signal?: Cancellation): Promise<Row[]> {
    return runTwin([signal], () => this.#frame.rows());
  }

  /**
   * The rows one by one, so that only a few thousand of them are JavaScript objects at a time.
   *
   * @example
   * for (const row of loans.toLocalIterator()) console.log(row.balance);
   */
  toLocalIterator(
    ...options: Optionals<O.IteratorOptions, ["prefetchPartitions"]>
  ): IterableIterator<Row> {
    return iterate(this.#frame, options);
  }

  /** `toLocalIterator`, for `for await`. */
  toLocalIteratorAsync(
    ...options: AsyncOptionals<O.IteratorOptions, ["prefetchPartitions"]>
  ): AsyncIterableIterator<Row> {
    return iterateAsync(this.#frame, options);
  }

  /** The first `num` rows. */
  take(num: number): Row[] {
    return runBlocking(this.#frame.rows(actions.limit(this.#plan, num)));
  }

  /** `take`, without blocking. */
  takeAsync(num: number, signal?: Cancellation): Promise<Row[]> {
    return runTwin([signal], () => this.#frame.rows(actions.limit(this.#plan, num)));
  }

  /** The first row, or `null` if there is none. */
  first(): Row | null {
    return runBlocking(actions.first(this.#frame));
  }

  /** `first`, without blocking. */
  firstAsync(signal?: Cancellation): Promise<Row | null> {
    return runTwin([signal], () => actions.first(this.#frame));
  }

  /** The first row, or `null` if there is none. With `n`, an array of the first `n` rows. */
  head(): Row | null;
  head(n: number | { n: number }): Row[];
  head(...options: unknown[]): Row | Row[] | null {
    return runBlocking(actions.head(this.#frame, options));
  }

  /** `head`, without blocking. */
  headAsync(n: number | { n: number; signal?: AbortSignal }, signal?: Cancellation): Promise<Row[]>;
  headAsync(signal?: Cancellation): Promise<Row | null>;
  headAsync(...options: unknown[]): Promise<Row | Row[] | null> {
    return runTwin(options, (rest) => actions.head(this.#frame, rest));
  }

  /** The number of rows. */
  count(): number {
    return runBlocking(actions.count(this.#frame));
  }

  /** `count`, without blocking. */
  countAsync(signal?: Cancellation): Promise<number> {
    return runTwin([signal], () => actions.count(this.#frame));
  }

  /** Whether there are no rows. */
  isEmpty(): boolean {
    return runBlocking(actions.isEmpty(this.#frame));
  }

  /** `isEmpty`, without blocking. */
  isEmptyAsync(signal?: Cancellation): Promise<boolean> {
    return runTwin([signal], () => actions.isEmpty(this.#frame));
  }

  /**
   * Prints the first rows as a table.
   *
   * @example
   * birds.show(5, { truncate: false });
   */
  show(...options: Optionals<O.ShowOptions, ["n", "truncate", "vertical"]>): void {
    runBlocking(actions.show(this.#frame, options));
  }

  /** `show`, without blocking. */
  showAsync(
    ...options: AsyncOptionals<O.ShowOptions, ["n", "truncate", "vertical"]>
  ): Promise<void> {
    return runTwin(options, (rest) => actions.show(this.#frame, rest));
  }

  toString(): string {
    return `DataFrame[${this.dtypes.map((column) => column.join(": ")).join(", ")}]`;
  }

  *#persist(options: readonly unknown[]): Task<this> {
    const { storageLevel = StorageLevel.MEMORY_AND_DISK_DESER } = readOptionals(
      "persist",
      ["storageLevel"],
      options,
    );
    if (!(storageLevel instanceof StorageLevel))
      throw wrongType("storageLevel", "a StorageLevel", storageLevel);
    yield* this.#frame.core.engine.persist(this.#plan, storageLevel);
    if (!this.is_cached) this.#storageLevel = storageLevel;
    return this;
  }

  *#unpersist(options: readonly unknown[]): Task<this> {
    const { blocking = false } = readOptionals("unpersist", ["blocking"], options);
    yield* this.#frame.core.engine.unpersist(this.#plan, expectBoolean(blocking, "blocking"));
    this.#storageLevel = StorageLevel.NONE;
    return this;
  }

  #combine(operator: SetOperator, other: DataFrame, keepsDuplicates: boolean): DataFrame {
    const right = this.#frame.planOf(other);
    return this.#frame.derive({
      kind: "setOperation",
      left: this.#plan,
      right,
      operator,
      keepsDuplicates,
    });
  }
}

declareNotImplemented(
  DataFrame,
  `checkpoint coalesce colRegex createGlobalTempView createOrReplaceGlobalTempView
  createOrReplaceTempView createTempView cube explain groupingSets hint inputFiles localCheckpoint
  melt nearestByJoin observe plot randomSplit registerTempTable repartition repartitionByRange rollup
  sameSemantics sample scalar sortWithinPartitions tail to toArrow toPandas transpose unionByName unpivot
  write writeStream writeTo zip zipWithIndex`,
);
declareNotImplemented(
  DataFrame,
  "foreach foreachPartition mapInArrow mapInPandas rdd",
  INSTEAD_OF_CLOSURES,
);
