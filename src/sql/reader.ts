import { fileURLToPath } from "node:url";
import { expectEntries, expectSchema, expectText, restOf } from "../calls/arguments.ts";
import type { Cancellation } from "../calls/optionals.ts";
import {
  type Abortable,
  type AsyncOptionals,
  type Optionals,
  readOptionals,
  runTwin,
} from "../calls/optionals.ts";
import { IllegalArgumentException } from "../errors/exceptions.ts";
import { declareNotImplemented } from "../errors/not-implemented-members.ts";
import { escapeGlob } from "../io/glob.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { Task } from "../plan/task.ts";
import { nodeOf } from "../rdd/node.ts";
import { RDD } from "../rdd/rdd.ts";
import type { StructType } from "../types/data-type.ts";
import type { DataFrame } from "./dataframe.ts";
import { FRAMES, type SessionCore } from "./frame.ts";
import { planOfTexts } from "./operations/from-rdd.ts";
import { optionTextOf, splitNamed } from "./option-values.ts";
import {
  CSV_ORDER,
  type CSV_START,
  type CsvOptions,
  JSON_ORDER,
  type JSON_START,
  type JsonOptions,
  type LoadOptions,
  type OptionValue,
  type ParquetOptions,
  type Path,
  TEXT_ORDER,
  type TextOptions,
} from "./reader-options.ts";

type Paths = Path | readonly Path[];
type Records = Paths | DataFrame | RDD<string>;
type LoadArguments<Rest extends unknown[]> = [path: Paths | null | undefined, ...Rest];
type LoadOrder = ["format", "schema"];
type CsvOrder = typeof CSV_START;
type JsonOrder = typeof JSON_START;

/**
 * Reads files into DataFrames. Get one from `spark.read`. A read lists the files and settles the
 * schema at once, and the rows are read by each action.
 *
 * @example
 * const birds = spark.read.csv("penguins.csv", { header: true, inferSchema: true });
 */
export class DataFrameReader {
  readonly #core: SessionCore;
  /** By key in lower case. */
  readonly #options = new Map<string, string>();
  #format: string | undefined;
  #schema: StructType | undefined;

  constructor(core: SessionCore) {
    this.#core = core;
  }

  /** The same as `spark.table`. */
  table(tableName: string): DataFrame {
    return this.#core.session.table(tableName);
  }

  /** `table`, without blocking. */
  tableAsync(tableName: string, signal?: Cancellation): Promise<DataFrame> {
    return this.#core.session.tableAsync(tableName, signal);
  }

  /** Sets the format for `load`: `csv`, `json`, `libsvm`, `text` or `parquet`, which is the default. */
  format(source: string): this {
    this.#format = expectText(source, "source");
    return this;
  }

  /** Gives the columns, as a `StructType` or as DDL text such as `id int, name string`. */
  schema(schema: StructType | string): this {
    this.#schema = expectSchema(schema, "schema");
    return this;
  }

  /** Sets an option of the format, or with `null` unsets it. The case of `key` does not matter. */
  option(key: string, value: OptionValue): this {
    return this.#set(key, value);
  }

  /** Sets several options. */
  options(options: Readonly<Record<string, OptionValue>> = {}): this {
    for (const [key, value] of expectEntries(options, "options")) this.#set(key, value);
    return this;
  }

  /**
   * Reads files in the chosen format. Without a path, it takes the option `path`.
   *
   * @example
   * spark.read.format("csv").option("header", true).load("sales/*.csv");
   */
  load(
    ...args: LoadArguments<Optionals<LoadOptions, LoadOrder>> | [options?: LoadOptions]
  ): DataFrame {
    return runBlocking(this.#load(args));
  }

  /** As `load`, without blocking. */
  loadAsync(
    ...args:
      | LoadArguments<AsyncOptionals<LoadOptions, LoadOrder>>
      | [last?: LoadOptions | AbortSignal]
  ): Promise<DataFrame> {
    return runTwin(args, (rest) => this.#load(rest));
  }

  /**
   * Reads CSV files, or the lines in an RDD or in a DataFrame's one string column.
   *
   * @example
   * spark.read.csv("prices.csv", { schema: "day date, price double", sep: ";", header: true });
   */
  csv(path: Records, ...args: Optionals<CsvOptions, CsvOrder>): DataFrame {
    return runBlocking(this.#readRecords("csv", path, CSV_ORDER, args));
  }

  /** As `csv`, without blocking. */
  csvAsync(path: Records, ...args: AsyncOptionals<CsvOptions, CsvOrder>): Promise<DataFrame> {
    return runTwin(args, (rest) => this.#readRecords("csv", path, CSV_ORDER, rest));
  }

  /**
   * Reads JSON files, or the texts in an RDD or in a DataFrame's one string column. Each object is a row.
   *
   * @example
   * spark.read.json("events.jsonl").select("user.name", "time");
   */
  json(path: Records, ...args: Optionals<JsonOptions, JsonOrder>): DataFrame {
    return runBlocking(this.#readRecords("json", path, JSON_ORDER, args));
  }

  /** As `json`, without blocking. */
  jsonAsync(path: Records, ...args: AsyncOptionals<JsonOptions, JsonOrder>): Promise<DataFrame> {
    return runTwin(args, (rest) => this.#readRecords("json", path, JSON_ORDER, rest));
  }

  /**
   * Reads the lines of UTF-8 files into one string column, `value`.
   *
   * @example
   * spark.read.text("logs").filter(F.col("value").contains("ERROR")).count();
   */
  text(paths: Paths, ...args: Optionals<TextOptions, typeof TEXT_ORDER>): DataFrame {
    return runBlocking(this.#readAs("text", paths, TEXT_ORDER, args));
  }

  /** As `text`, without blocking. */
  textAsync(
    paths: Paths,
    ...args: AsyncOptionals<TextOptions, typeof TEXT_ORDER>
  ): Promise<DataFrame> {
    return runTwin(args, (rest) => this.#readAs("text", paths, TEXT_ORDER, rest));
  }

  /**
   * Reads Parquet files. A given schema picks their columns by name.
   *
   * @example
   * spark.read.parquet("2023.parquet", "2024.parquet");
   */
  parquet(...args: Paths[] | [...Paths[], options: ParquetOptions]): DataFrame {
    return runBlocking(this.#parquet(args));
  }

  /** As `parquet`, without blocking. */
  parquetAsync(
    ...args: Paths[] | [...Paths[], last: (ParquetOptions & Abortable) | AbortSignal]
  ): Promise<DataFrame> {
    return runTwin(args, (rest) => this.#parquet(rest));
  }

  #load(args: readonly unknown[]): Task<DataFrame> {
    const [positional, { path, format, schema, ...options }] = splitNamed(args);
    const given = readOptionals(
      "load",
      ["path", "format", "schema"],
      [...positional, { path, format, schema }],
    );
    if (given.format !== undefined) this.format(expectText(given.format, "format"));
    return this.#read(given.path, { ...options, schema: given.schema });
  }

  #readAs(
    format: string,
    paths: unknown,
    order: readonly string[],
    args: readonly unknown[],
  ): Task<DataFrame> {
    return this.format(format).#read([paths].flat(), readOptionals(format, order, args));
  }

  #readRecords(
    format: "csv" | "json",
    from: Records,
    order: readonly string[],
    args: readonly unknown[],
  ): Task<DataFrame> {
    const input =
      from instanceof RDD
        ? planOfTexts(nodeOf(from, "path"))
        : from instanceof Object && FRAMES.get(from)?.plan;
    if (!input) return this.#readAs(format, from, order, args);
    this.#take(readOptionals(format, order, args));
    const options = Object.fromEntries(this.#options);
    return this.#core.open({ kind: "parse", input, format, options, schema: this.#schema });
  }

  #parquet(args: readonly unknown[]): Task<DataFrame> {
    const [paths, options] = splitNamed(args);
    return this.format("parquet").#read(restOf(paths), options);
  }

  #take({ schema, ...options }: Record<string, unknown>): void {
    if (schema != null) this.#schema = expectSchema(schema, "schema");
    for (const [key, value] of Object.entries(options)) if (value != null) this.#set(key, value);
  }

  #read(given: unknown, options: Record<string, unknown>): Task<DataFrame> {
    this.#take(options);
    const { path, ...others } = Object.fromEntries(this.#options);
    if (path !== undefined && given !== undefined) {
      throw new IllegalArgumentException(
        "Give the path as an argument or as an option, not as both.",
      );
    }
    return this.#core.open({
      kind: "read",
      format: this.#format,
      paths: [given ?? path ?? []].flat().map(pathOf),
      options: others,
      schema: this.#schema,
    });
  }

  #set(key: unknown, value: unknown): this {
    const name = expectText(key, "key");
    if (value == null) this.#options.delete(name.toLowerCase());
    else this.#options.set(name.toLowerCase(), optionTextOf(value, name));
    return this;
  }
}

declareNotImplemented(DataFrameReader, "changes jdbc jdbcAsync orc orcAsync xml xmlAsync");

/** A URL names one file, so nothing in it is a pattern. */
function pathOf(path: unknown): string {
  if (!(path instanceof URL)) return expectText(path, "path");
  return path.protocol === "file:" ? escapeGlob(fileURLToPath(path)) : path.href;
}
