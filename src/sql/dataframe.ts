import {
  expectBoolean,
  expectEntries,
  expectInteger,
  expectNames,
  expectText,
  type Rest,
  restOf,
  wrongType,
} from "../calls/arguments.ts";
import {
  type AsyncOptionals,
  type Cancellation,
  type Optionals,
  readOptionals,
  runTwin,
} from "../calls/optionals.ts";
import { declareNotImplemented, INSTEAD_OF_CLOSURES } from "../errors/not-implemented-members.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { Plan, SetOperator } from "../plan/plan.ts";
import type { Task } from "../plan/task.ts";
import type { RDD } from "../rdd/rdd.ts";
import { StorageLevel } from "../rdd/storage-level.ts";
import type { StructType } from "../types/data-type.ts";
import type { Numeric } from "../types/float.ts";
import type { DenseMatrix } from "../types/matrices.ts";
import type { ArrowTable, DanfoFrame } from "../types/peer-types.ts";
import { INSPECT } from "../types/python-text.ts";
import type { Row } from "../types/row.ts";
import type { JsonObject } from "../types/type-json.ts";
import { Column, type ColumnOrName, type ColumnOrValue } from "./column.ts";
import type * as O from "./dataframe-options.ts";
import { FRAMES, type Frame } from "./frame.ts";
import type { Aggregates, GroupedData } from "./grouped-data.ts";
import { toDanfo } from "./interop/danfo.ts";
import { toMatrix } from "./interop/matrix.ts";
import { toArrow } from "./interop/to-arrow.ts";
import { DataFrameNaFunctions } from "./na-functions.ts";
import type { Observation } from "./observation.ts";
import * as actions from "./operations/actions.ts";
import * as columns from "./operations/columns.ts";
import { groupBy, groupingSets } from "./operations/grouping.ts";
import { explain, inspected } from "./operations/inspection.ts";
import { iterate, iterateAsync } from "./operations/iteration.ts";
import { join, lateralJoin, nearestByJoin } from "./operations/join.ts";
import { checkpoint, createView } from "./operations/keeping.ts";
import { observe } from "./operations/observe.ts";
import * as partitioning from "./operations/partitioning.ts";
import * as reshaping from "./operations/reshaping.ts";
import * as rows from "./operations/rows.ts";
import { randomSplit, sample } from "./operations/sampling.ts";
import { rddOf, toJSON } from "./operations/to-rdd.ts";
import { plotAccessor, plotByKind } from "./plot/accessor.ts";
import type { AnyPlotOptions, PlotAccessor } from "./plot/options.ts";
import type { Plot } from "./plot/plot.ts";
import type { SparkSession } from "./session.ts";
import { DataFrameStatFunctions } from "./stat-functions.ts";
import { forEachPartition, forEachRow } from "./udf/for-each.ts";
import { DataFrameWriter } from "./writer.ts";
import { DataFrameWriterV2 } from "./writer-v2.ts";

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
  #rdd: RDD<Row> | undefined;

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

  /**
   * The rows, for your own functions. They have one partition, or as many as `repartition` asked for.
   *
   * @example
   * staff.rdd.map((row) => row.name.length).max() > 0; // => true
   */
  get rdd(): RDD<Row> {
    this.#rdd ??= rddOf(this.#frame);
    return this.#rdd;
  }

  /**
   * Charts of this DataFrame: `df.plot.hist("pay")`, or `df.plot({ kind: "hist", column: "pay" })`.
   *
   * @example
   * birds.plot.scatter("bill_length_mm", "body_mass_g", { color: "species" }).save("birds.svg");
   */
  get plot(): PlotAccessor {
    return plotAccessor(this.#frame);
  }

  /** `plot({ kind })`, without blocking. */
  plotAsync(...options: AsyncOptionals<AnyPlotOptions, ["kind", "backend"]>): Promise<Plot> {
    return runTwin(options, (rest) => plotByKind(this.#frame, rest));
  }

  /** An RDD with each row as a JSON object, less its nulls. On a cluster, select `to_json(struct("*"))`. */
  toJSON(): RDD<string> {
    return toJSON(this.#frame);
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

  /**
   * The columns whose names match a Java regular expression, which stands in backticks.
   *
   * @example
   * staff.select(staff.colRegex("`.a.*`")).columns.join(); // => name,pay,rate
   */
  colRegex(colName: string): Column {
    return new Column({
      kind: "columnsMatching",
      pattern: expectText(colName, "colName"),
      origin: this.#plan,
    });
  }

  /**
   * The one value of this DataFrame, or null if it has no row, for use in an expression on another.
   *
   * @example
   * staff.where(F.col("pay").gt(staff.agg(F.avg("pay")).scalar())).count(); // => 2
   */
  scalar(): Column {
    return new Column({ kind: "subquery", form: "scalar", plan: this.#plan, operands: [] });
  }

  /** Whether this DataFrame has a row, for use in an expression on another. See `Column.outer`. */
  exists(): Column {
    return new Column({ kind: "subquery", form: "exists", plan: this.#plan, operands: [] });
  }

  /** These columns, and no others. `"*"` stands for all. */
  select(...cols: Rest<ColumnOrName>): DataFrame {
    return this.#frame.derive(columns.select(this.#plan, cols));
  }

  /** Like `select`, with each column in Spark SQL. */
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

  /** The columns of `schema`, found by name and converted to its types. One that is missing is null. */
  to(schema: StructType): DataFrame {
    return this.#frame.derive(reshaping.toSchema(this.#plan, schema));
  }

  /** With a last column that counts the rows from 0. It is called `index` unless a name is given. */
  zipWithIndex(...options: Optionals<{ indexColName?: string }, ["indexColName"]>): DataFrame {
    return this.#frame.derive(reshaping.zipWithIndex(this.#plan, options));
  }

  /** These columns and then those of `other`, where both were selected from the same DataFrame. */
  zip(other: DataFrame): DataFrame {
    return this.#frame.derive({ kind: "zip", left: this.#plan, right: this.#frame.planOf(other) });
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

  /** The rows for which `condition` is true. Null counts as false. A string is Spark SQL. */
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

  /** Like `sort`, within each partition of a cluster. The embedded engine has one. */
  sortWithinPartitions(...cols: O.SortArguments): DataFrame {
    return this.#frame.derive(rows.sort(this.#frame, cols, true));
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

  /**
   * A random share of the rows. The same seed picks the same ones.
   *
   * @example
   * staff.sample(0.5, 7);
   * staff.sample({ withReplacement: true, fraction: 2 });
   */
  sample(...options: O.SampleArguments): DataFrame {
    return this.#frame.derive(sample(this.#plan, options));
  }

  /**
   * The rows dealt at random into parts of about these relative sizes. Each row is in exactly one.
   *
   * @example
   * const [training, test] = staff.randomSplit([0.8, 0.2], 42);
   * training.count() + test.count(); // => 5
   */
  randomSplit(weights: ArrayLike<Numeric>, ...options: O.SeedArguments): DataFrame[] {
    return randomSplit(this.#plan, weights, options).map((plan) => this.#frame.derive(plan));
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
   * staff.join(teams, "team", "left").count(); // => 5
   * staff.join(teams, { on: staff.col("team").eq(teams.col("team")), how: "anti" }).count(); // => 1
   */
  join(other: DataFrame, ...options: Optionals<O.JoinOptions, ["on", "how"]>): DataFrame {
    return this.#frame.derive(join(this.#plan, this.#frame.planOf(other), options));
  }

  /** Every row paired with every row of `other`. */
  crossJoin(other: DataFrame): DataFrame {
    return this.join(other, { how: "cross" });
  }

  /** Each row paired with the rows that `other` has for it. See `Column.outer`. */
  lateralJoin(
    other: DataFrame,
    ...options: Optionals<O.LateralJoinOptions, ["on", "how"]>
  ): DataFrame {
    return this.#frame.derive(lateralJoin(this.#plan, this.#frame.planOf(other), options));
  }

  /** Each row paired with the `numResults` rows of `other` that have the least distance, or the most similarity, to it. */
  nearestByJoin(
    other: DataFrame,
    rankingExpression: Column,
    numResults: number,
    mode: "exact" | "approx",
    direction: "distance" | "similarity",
    ...options: Optionals<
      { joinType?: "inner" | "left" | "leftouter" | "left_outer" },
      ["joinType"]
    >
  ): DataFrame {
    const args = [rankingExpression, numResults, mode, direction, ...options];
    return this.#frame.derive(nearestByJoin(this.#plan, this.#frame.planOf(other), args));
  }

  /** These rows and then those of `other`, with columns matched by position. Duplicates stay. */
  union(other: DataFrame): DataFrame {
    return this.#combine("union", other, true);
  }

  /** Another name for `union`. */
  unionAll(other: DataFrame): DataFrame {
    return this.union(other);
  }

  /** Like `union`, with columns matched by name. With `allowMissingColumns`, one that a side lacks is null there. */
  unionByName(
    other: DataFrame,
    ...options: Optionals<{ allowMissingColumns?: boolean }, ["allowMissingColumns"]>
  ): DataFrame {
    return this.#frame.derive(rows.unionByName(this.#plan, this.#frame.planOf(other), options));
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
    return groupBy(this.#frame, cols);
  }

  /** Another name for `groupBy`. */
  groupby(...cols: Rest<O.Key>): GroupedData {
    return this.groupBy(...cols);
  }

  /**
   * Like `groupBy`, with subtotals too: by all the keys but the last, and so on down to none.
   *
   * @example
   * staff.rollup("team").count().count(); // => 4
   */
  rollup(...cols: Rest<O.Key>): GroupedData {
    return groupBy(this.#frame, cols, "rollup");
  }

  /** Like `groupBy`, with subtotals for every choice of the keys. */
  cube(...cols: Rest<O.Key>): GroupedData {
    return groupBy(this.#frame, cols, "cube");
  }

  /**
   * Like `groupBy` for each of these sets of the keys `cols`. A key that a set lacks is null in its rows.
   *
   * @example
   * staff.groupingSets([["team"], ["name"]], "team", "name").sum("pay");
   */
  groupingSets(sets: readonly (readonly O.Key[])[], ...cols: Rest<O.Key>): GroupedData {
    return groupingSets(this.#frame, sets, cols);
  }

  /**
   * A row for each of the columns `values`, or without them for each that is not among `ids`: its name, and its value.
   *
   * @example
   * staff.unpivot("name", ["pay", "rate"], "measure", "amount").count(); // => 10
   */
  unpivot(
    ids: O.Columns,
    values: O.Columns | null | undefined,
    variableColumnName: string,
    valueColumnName: string,
  ): DataFrame {
    return this.#frame.derive(
      reshaping.unpivot(this.#plan, ids, values, variableColumnName, valueColumnName),
    );
  }

  /** Another name for `unpivot`. */
  melt(
    ids: O.Columns,
    values: O.Columns | null | undefined,
    variableColumnName: string,
    valueColumnName: string,
  ): DataFrame {
    return this.unpivot(ids, values, variableColumnName, valueColumnName);
  }

  /** A column for each row, named by `indexColumn` or the first column, and a row for each other column. */
  transpose(...options: Optionals<{ indexColumn?: ColumnOrName }, ["indexColumn"]>): DataFrame {
    return runBlocking(this.#frame.core.open(reshaping.transpose(this.#plan, options)));
  }

  /** `transpose`, without blocking. */
  transposeAsync(
    ...options: AsyncOptionals<{ indexColumn?: ColumnOrName }, ["indexColumn"]>
  ): Promise<DataFrame> {
    return runTwin(options, (rest) => this.#frame.core.open(reshaping.transpose(this.#plan, rest)));
  }

  /** One row of aggregates over all rows. */
  agg(...exprs: Aggregates): DataFrame {
    return this.groupBy().agg(...exprs);
  }

  /** The same rows, with these aggregates of them taken at the first action. See `Observation`. */
  observe(observation: Observation | string, ...exprs: Column[]): DataFrame {
    return this.#frame.derive(observe(this.#frame, observation, exprs));
  }

  /** The same rows, spread over a cluster by their number or by these columns. The embedded engine divides its work itself. */
  repartition(...args: O.PartitionArguments): DataFrame {
    return this.#frame.derive(partitioning.repartition(this.#plan, args));
  }

  /** Like `repartition`, with a range of these columns in each partition. */
  repartitionByRange(...args: O.PartitionArguments): DataFrame {
    return this.#frame.derive(partitioning.repartitionByRange(this.#plan, args));
  }

  /** The same rows, in at most this many partitions of a cluster. */
  coalesce(numPartitions: number): DataFrame {
    return this.#frame.derive(partitioning.coalesce(this.#plan, numPartitions));
  }

  /** The same rows, with advice for the planner of a cluster, such as `"broadcast"`. */
  hint(name: string, ...parameters: Rest<ColumnOrValue>): DataFrame {
    return this.#frame.derive(partitioning.hint(this.#plan, name, parameters));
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

  /** A new writer, which saves the rows as files or as a table. */
  get write(): DataFrameWriter {
    return new DataFrameWriter(this.#frame);
  }

  /** A new writer to `table`, for the catalogs that have Spark's second interface. */
  writeTo(table: string): DataFrameWriterV2 {
    return new DataFrameWriterV2(this.#frame, table);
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

  /** The rows, computed and stored, in a DataFrame that has forgotten how they were made. */
  checkpoint(...options: Optionals<Pick<O.CheckpointOptions, "eager">, ["eager"]>): DataFrame {
    return runBlocking(checkpoint(this.#frame, false, options));
  }

  /** `checkpoint`, without blocking. */
  checkpointAsync(
    ...options: AsyncOptionals<Pick<O.CheckpointOptions, "eager">, ["eager"]>
  ): Promise<DataFrame> {
    return runTwin(options, (rest) => checkpoint(this.#frame, false, rest));
  }

  /** Like `checkpoint`. A cluster keeps the rows on its executors, and needs no folder for them. */
  localCheckpoint(
    ...options: Optionals<O.CheckpointOptions, ["eager", "storageLevel"]>
  ): DataFrame {
    return runBlocking(checkpoint(this.#frame, true, options));
  }

  /** `localCheckpoint`, without blocking. */
  localCheckpointAsync(
    ...options: AsyncOptionals<O.CheckpointOptions, ["eager", "storageLevel"]>
  ): Promise<DataFrame> {
    return runTwin(options, (rest) => checkpoint(this.#frame, true, rest));
  }

  /**
   * Gives this DataFrame a name for the SQL of its session.
   *
   * @example
   * staff.createOrReplaceTempView("people");
   * spark.sql("SELECT max(pay) FROM people").first()[0]; // => 50
   */
  createOrReplaceTempView(name: string): void {
    runBlocking(createView(this.#frame, name, { isGlobal: false, replaces: true }));
  }

  /** `createOrReplaceTempView`, without blocking. */
  createOrReplaceTempViewAsync(name: string, signal?: Cancellation): Promise<void> {
    return runTwin([signal], () =>
      createView(this.#frame, name, { isGlobal: false, replaces: true }),
    );
  }

  /** Like `createOrReplaceTempView`, but an error if the name is taken. */
  createTempView(name: string): void {
    runBlocking(createView(this.#frame, name, { isGlobal: false, replaces: false }));
  }

  /** `createTempView`, without blocking. */
  createTempViewAsync(name: string, signal?: Cancellation): Promise<void> {
    return runTwin([signal], () =>
      createView(this.#frame, name, { isGlobal: false, replaces: false }),
    );
  }

  /** Gives this DataFrame the name `global_temp.name` for the SQL of every session. */
  createOrReplaceGlobalTempView(name: string): void {
    runBlocking(createView(this.#frame, name, { isGlobal: true, replaces: true }));
  }

  /** `createOrReplaceGlobalTempView`, without blocking. */
  createOrReplaceGlobalTempViewAsync(name: string, signal?: Cancellation): Promise<void> {
    return runTwin([signal], () =>
      createView(this.#frame, name, { isGlobal: true, replaces: true }),
    );
  }

  /** Like `createOrReplaceGlobalTempView`, but an error if the name is taken. */
  createGlobalTempView(name: string): void {
    runBlocking(createView(this.#frame, name, { isGlobal: true, replaces: false }));
  }

  /** `createGlobalTempView`, without blocking. */
  createGlobalTempViewAsync(name: string, signal?: Cancellation): Promise<void> {
    return runTwin([signal], () =>
      createView(this.#frame, name, { isGlobal: true, replaces: false }),
    );
  }

  /** The older name of `createOrReplaceTempView`. */
  registerTempTable(name: string): void {
    this.createOrReplaceTempView(name);
  }

  /** Whether `cache` or `persist` is in force. */
  get is_cached(): boolean {
    return this.#storageLevel !== StorageLevel.NONE;
  }

  /** The level given to `persist`, or `StorageLevel.NONE`. */
  get storageLevel(): StorageLevel {
    return this.#storageLevel;
  }

  /** All the rows. `collect<{ name: string }>()` gives their fields types, which nothing checks. */
  collect<T extends object = Row>(): T[] {
    return runBlocking(this.#frame.rows()) as T[];
  }

  /** `collect`, without blocking. */
  collectAsync<T extends object = Row>(signal?: Cancellation): Promise<T[]> {
    return runTwin([signal], () => this.#frame.rows()) as Promise<T[]>;
  }

  /** All the rows as a table of Apache Arrow. It needs the package `apache-arrow`. */
  toArrow(): ArrowTable {
    return runBlocking(toArrow(this.#frame));
  }

  /** `toArrow`, without blocking. */
  toArrowAsync(signal?: Cancellation): Promise<ArrowTable> {
    return runTwin([signal], () => toArrow(this.#frame));
  }

  /** All the rows as a frame of danfo.js, in place of `toPandas`. It needs `danfojs-node` or `danfojs`. */
  toDanfo(): DanfoFrame {
    return runBlocking(toDanfo(this.#frame));
  }

  /** `toDanfo`, without blocking. */
  toDanfoAsync(signal?: Cancellation): Promise<DanfoFrame> {
    return runTwin([signal], () => toDanfo(this.#frame));
  }

  /**
   * All the rows as a matrix, with a column for each number and for each slot of a vector. A null,
   * or a number that a double cannot hold, is an error.
   *
   * @example
   * spark.range(3).selectExpr("id", "id * 2").toMatrix().get(2, 1); // => 4
   */
  toMatrix(): DenseMatrix {
    return runBlocking(toMatrix(this.#frame));
  }

  /** `toMatrix`, without blocking. */
  toMatrixAsync(signal?: Cancellation): Promise<DenseMatrix> {
    return runTwin([signal], () => toMatrix(this.#frame));
  }

  /**
   * The rows one by one, so that only a few thousand of them are JavaScript objects at a time.
   *
   * @example
   * for (const row of staff.toLocalIterator()) console.log(row.name);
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

  /** Calls `f` with each row, in this process, without holding them all. */
  foreach(f: (row: Row) => unknown): void {
    runBlocking(forEachRow(this.#frame, f));
  }

  /** `foreach`, without blocking between pages of rows. It does not await `f`. */
  foreachAsync(f: (row: Row) => unknown, signal?: Cancellation): Promise<void> {
    return runTwin([signal], () => forEachRow(this.#frame, f));
  }

  /** Calls `f` once, in this process, with an iterator over all the rows. */
  foreachPartition(f: (rows: IterableIterator<Row>) => unknown): void {
    forEachPartition(this.#frame, f);
  }

  /** `foreachPartition`, for a function that reads the rows with `for await`. It is awaited. */
  async foreachPartitionAsync(
    f: (rows: AsyncIterableIterator<Row>) => unknown,
    signal?: Cancellation,
  ): Promise<void> {
    await f(iterateAsync(this.#frame, [signal]));
  }

  /** The first `num` rows. */
  take(num: number): Row[] {
    return runBlocking(this.#frame.rows(actions.limit(this.#plan, num)));
  }

  /** `take`, without blocking. */
  takeAsync(num: number, signal?: Cancellation): Promise<Row[]> {
    return runTwin([signal], () => this.#frame.rows(actions.limit(this.#plan, num)));
  }

  /** The last `num` rows. */
  tail(num: number): Row[] {
    return runBlocking(this.#frame.rows(actions.tail(this.#plan, num)));
  }

  /** `tail`, without blocking. */
  tailAsync(num: number, signal?: Cancellation): Promise<Row[]> {
    return runTwin([signal], () => this.#frame.rows(actions.tail(this.#plan, num)));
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

  /** Prints the steps that compute this DataFrame, with the last at the top. */
  explain(...options: Optionals<O.ExplainOptions, ["extended", "mode"]>): void {
    runBlocking(explain(this.#frame, options));
  }

  /** `explain`, without blocking. */
  explainAsync(...options: AsyncOptionals<O.ExplainOptions, ["extended", "mode"]>): Promise<void> {
    return runTwin(options, (rest) => explain(this.#frame, rest));
  }

  /** The URLs of the files that this DataFrame reads. */
  inputFiles(): string[] {
    return runBlocking(this.#frame.core.engine.inputFiles(this.#plan));
  }

  /** `inputFiles`, without blocking. */
  inputFilesAsync(signal?: Cancellation): Promise<string[]> {
    return runTwin([signal], () => this.#frame.core.engine.inputFiles(this.#plan));
  }

  /** Whether `other` is the same steps over the same data, whatever its columns are called. */
  sameSemantics(other: DataFrame): boolean {
    return runBlocking(
      this.#frame.core.engine.sameSemantics(this.#plan, this.#frame.planOf(other)),
    );
  }

  /** `sameSemantics`, without blocking. */
  sameSemanticsAsync(other: DataFrame, signal?: Cancellation): Promise<boolean> {
    return runTwin([signal], () =>
      this.#frame.core.engine.sameSemantics(this.#plan, this.#frame.planOf(other)),
    );
  }

  /** A number that DataFrames share if they have the `sameSemantics`. */
  semanticHash(): number {
    return runBlocking(this.#frame.core.engine.semanticHash(this.#plan));
  }

  /** `semanticHash`, without blocking. */
  semanticHashAsync(signal?: Cancellation): Promise<number> {
    return runTwin([signal], () => this.#frame.core.engine.semanticHash(this.#plan));
  }

  /** Whether the rows are at hand without a query, as those of a command are. */
  isLocal(): boolean {
    return runBlocking(this.#frame.core.engine.isLocal(this.#plan));
  }

  /** `isLocal`, without blocking. */
  isLocalAsync(signal?: Cancellation): Promise<boolean> {
    return runTwin([signal], () => this.#frame.core.engine.isLocal(this.#plan));
  }

  /** Always `false`: Iskra has no streams. */
  get isStreaming(): boolean {
    return false;
  }

  toString(): string {
    return `DataFrame[${this.dtypes.map((column) => column.join(": ")).join(", ")}]`;
  }

  [INSPECT](): string {
    return inspected(this, "DataFrame");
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
  "asTable dropDuplicatesWithinWatermark executionInfo mergeInto metadataColumn pandas_api repartitionById withWatermark writeStream",
);
declareNotImplemented(DataFrame, "mapInArrow mapInPandas", INSTEAD_OF_CLOSURES);
declareNotImplemented(DataFrame, "toPandas", "Use toDanfo() or toArrow().");
