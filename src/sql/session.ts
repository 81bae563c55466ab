import { expectDataType, expectLong, expectNames, expectSchema } from "../calls/arguments.ts";
import {
  type Abortable,
  type AsyncOptionals,
  type Cancellation,
  type Optionals,
  readOptionals,
  runTwin,
} from "../calls/optionals.ts";
import type { Engine } from "../engine/engine.ts";
import { sparkError } from "../errors/conditions.ts";
import { IllegalArgumentException } from "../errors/exceptions.ts";
import { declareNotImplemented } from "../errors/not-implemented-members.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { Task } from "../plan/task.ts";
import { nodeOf } from "../rdd/node.ts";
import { expectPositive } from "../rdd/options.ts";
import { RDD } from "../rdd/rdd.ts";
import type { SparkContext } from "../rdd/spark-context.ts";
import type { DataType, StructType } from "../types/data-type.ts";
import type { Numeric } from "../types/float.ts";
import { refuseLengths } from "../types/text-lengths.ts";
import { Application } from "./application.ts";
import { Builder } from "./builder.ts";
import { Catalog } from "./catalog.ts";
import type { ColumnOrValue } from "./column.ts";
import { DataFrame } from "./dataframe.ts";
import { Frame, type SessionCore } from "./frame.ts";
import { type LocalData, tableOf } from "./interop/local-data.ts";
import { planOfRdd } from "./operations/from-rdd.ts";
import { statement, table } from "./operations/statement.ts";
import { DataFrameReader } from "./reader.ts";
import { RuntimeConfig } from "./runtime-config.ts";
import { TableValuedFunction } from "./table-functions.ts";
import { UDFRegistration } from "./udf/registration.ts";

export interface CreateOptions {
  /** The names of the columns, or their names and types as a StructType or as DDL text. */
  schema?: DataType | string | readonly string[];
  /** Accepted for ported scripts. Types are inferred from all the rows. */
  samplingRatio?: Numeric;
  /** Accepted for ported scripts. Every value is checked. */
  verifySchema?: boolean;
}

type CreateOrder = ["schema", "samplingRatio", "verifySchema"];

export interface RangeOptions {
  /** The first number that is left out. Without it, the range goes from 0 to `start`. */
  end?: Numeric;
  step?: Numeric;
  /** The partitions of its `rdd`. The engine divides its own work itself. */
  numPartitions?: number;
}

/** The values of a statement's parameters: by name for `:name`, or in order for `?`. */
export type SqlArguments = Readonly<Record<string, ColumnOrValue>> | readonly ColumnOrValue[];

export interface SqlOptions {
  readonly args?: SqlArguments;
  readonly [placeholder: string]: unknown;
}

let active: SparkSession | undefined;

/**
 * The way in: it makes DataFrames from files and from local data.
 *
 * @example
 * const spark = SparkSession.builder.appName("penguins").getOrCreate();
 */
export class SparkSession {
  /** The settings of this session. */
  readonly conf: RuntimeConfig;
  /** Its tables, views and databases. */
  readonly catalog: Catalog;
  /** The functions that make a table. */
  readonly tvf: TableValuedFunction;
  /** Registers functions of your own for SQL text. */
  readonly udf: UDFRegistration;
  readonly #application: Application;
  readonly #core: SessionCore;

  private constructor(application: Application, engine: Engine) {
    const core: SessionCore = {
      session: this,
      engine,
      *open(plan) {
        yield* engine.check(plan);
        return new DataFrame(new Frame(core, plan));
      },
    };
    this.#application = application;
    this.#core = core;
    this.conf = new RuntimeConfig(engine.configuration);
    this.catalog = new Catalog(core);
    this.tvf = new TableValuedFunction(core);
    this.udf = new UDFRegistration(engine);
    active = this;
  }

  /** Starts the settings of a session, to end with `getOrCreate()`. */
  static get builder(): Builder {
    return new Builder((settings) => {
      if (active) return active.#reconfigure(settings);
      const application: Application = new Application(
        settings,
        () => session.stop(),
        () => (active && active.#application === application ? active.#core.engine : undefined),
      );
      const session = new SparkSession(application, application.engine);
      return session;
    });
  }

  /** The session that `getOrCreate` would return, or `null` if it would make one. */
  static getActiveSession(): SparkSession | null {
    return active ?? null;
  }

  /** Like `getActiveSession`, but an error if there is none. */
  static active(): SparkSession {
    if (active) return active;
    throw sparkError(
      "NO_ACTIVE_OR_DEFAULT_SESSION",
      "No session is running. Call SparkSession.builder.getOrCreate().",
    );
  }

  /** What this session shares with the program's others. */
  get sparkContext(): SparkContext {
    return this.#application.context;
  }

  /** The release of Spark whose answers the engine gives: on a cluster, the server's. */
  get version(): string {
    return this.sparkContext.version;
  }

  /** A new reader of files. */
  get read(): DataFrameReader {
    return new DataFrameReader(this.#core);
  }

  /**
   * A DataFrame of local rows or of an RDD's, each an array, a plain object, a `Row` or a `Map`.
   * An Arrow table, a danfo.js frame or a matrix will do too. The data is copied.
   *
   * @example
   * spark.createDataFrame([["Ines", 30], ["Omar", null]], "name string, pay int");
   * spark.createDataFrame([{ name: "Ines", share: float(1) }]);
   */
  createDataFrame(
    data: LocalData | RDD<unknown>,
    ...options: Optionals<CreateOptions, CreateOrder>
  ): DataFrame {
    return runBlocking(this.#create(data, options));
  }

  /** `createDataFrame`, without blocking while the schema of an RDD is inferred. */
  createDataFrameAsync(
    data: LocalData | RDD<unknown>,
    ...options: AsyncOptionals<CreateOptions, CreateOrder>
  ): Promise<DataFrame> {
    return runTwin(options, (rest) => this.#create(data, rest));
  }

  /** A DataFrame with one column, `id`, that counts from `start` up to `end`: `range(3)`, `range(10, 0, -2)`. */
  range(
    start: Numeric,
    ...options: Optionals<RangeOptions, ["end", "step", "numPartitions"]>
  ): DataFrame {
    const {
      end,
      step = 1,
      numPartitions,
    } = readOptionals("range", ["end", "step", "numPartitions"], options);
    const [from, to] = end === undefined ? [0, start] : [start, end];
    const bounds = {
      start: expectLong(from, "start"),
      end: expectLong(to, "end"),
      step: expectLong(step, "step"),
    };
    if (bounds.step === 0n) throw new IllegalArgumentException("The step of a range cannot be 0.");
    const partitions =
      numPartitions === undefined ? undefined : expectPositive(numPartitions, "numPartitions");
    return runBlocking(this.#core.open({ kind: "range", ...bounds, partitions }));
  }

  /** A DataFrame with these columns and no rows. */
  emptyDataFrame(schema: StructType | string): DataFrame {
    return this.createDataFrame([], expectSchema(schema, "schema"));
  }

  /**
   * The result of a statement in Spark SQL. One that changes something acts at once. `args` are the
   * values of `:name` or `?`. The last object fills each `{name}` with a value, a DataFrame or a column.
   *
   * @example
   * spark.sql("SELECT name FROM {staff} WHERE pay > :least", { least: 45 }, { staff }).first().name; // => Omar
   */
  sql(sqlQuery: string, args?: SqlArguments | null, options?: SqlOptions): DataFrame {
    return runBlocking(this.#core.open(statement(sqlQuery, [args, options])));
  }

  /** `sql`, without blocking. */
  sqlAsync(
    sqlQuery: string,
    args?: SqlArguments | null,
    options?: AbortSignal | (SqlOptions & Abortable),
  ): Promise<DataFrame> {
    return runTwin([options], ([named]) => this.#core.open(statement(sqlQuery, [args, named])));
  }

  /** The rows of a table or a view. */
  table(tableName: string): DataFrame {
    return runBlocking(this.#core.open(table(tableName)));
  }

  /** `table`, without blocking. */
  tableAsync(tableName: string, signal?: Cancellation): Promise<DataFrame> {
    return runTwin([signal], () => this.#core.open(table(tableName)));
  }

  /** A session with settings of its own, which shares this one's engine and cached rows. */
  newSession(): SparkSession {
    return new SparkSession(this.#application, this.#core.engine.fork());
  }

  /** Cancels what is running, and frees the engine of all sessions. A program need not call it to exit. */
  stop(): void {
    runBlocking(this.#stop());
  }

  /** `stop`, without blocking. */
  stopAsync(signal?: Cancellation): Promise<void> {
    return runTwin([signal], () => this.#stop());
  }

  *#create(data: LocalData | RDD<unknown>, args: readonly unknown[]): Task<DataFrame> {
    const order: CreateOrder = ["schema", "samplingRatio", "verifySchema"];
    const { schema } = readOptionals("createDataFrame", order, args);
    const given = Array.isArray(schema)
      ? expectNames(schema, "schema")
      : schema === undefined
        ? schema
        : refuseLengths(expectDataType(schema, "schema"));
    return yield* this.#core.open(
      data instanceof RDD
        ? yield* planOfRdd(nodeOf(data, "data"), given)
        : { kind: "local", ...(yield* tableOf(data, given, this.#core.engine.configuration)) },
    );
  }

  #stop(): Task<void> {
    if (active?.sparkContext === this.sparkContext) active = undefined;
    return this.#core.engine.stop();
  }

  #reconfigure(given: ReadonlyMap<string, string>): this {
    runBlocking(this.#core.engine.configuration.merge(this.#application.settingsIn(given)));
    return this;
  }
}

declareNotImplemented(
  SparkSession,
  "addArtifact addArtifacts addTag clearTags dataSource getTags interruptAll interruptOperation interruptTag profile readStream removeTag streams udtf",
);
