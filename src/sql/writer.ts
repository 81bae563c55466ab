import { fileURLToPath } from "node:url";
import {
  expectBoolean,
  expectEntries,
  expectInteger,
  expectNames,
  expectText,
  type Rest,
  restOf,
} from "../calls/arguments.ts";
import {
  type AsyncOptionals,
  type Cancellation,
  type Optionals,
  readOptionals,
  runTwin,
} from "../calls/optionals.ts";
import { sparkError } from "../errors/conditions.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { Task } from "../plan/task.ts";
import type { SaveMode, SaveRequest } from "../plan/write.ts";
import type { Frame } from "./frame.ts";
import { splitNamed, WriterOptions } from "./option-values.ts";
import type { OptionValue, Path } from "./reader-options.ts";
import {
  type CsvWriteOptions,
  type JdbcWriteOptions,
  type JsonWriteOptions,
  ORDERS,
  type ParquetWriteOptions,
  type SaveOptions,
  type TextWriteOptions,
  type XmlWriteOptions,
} from "./writer-options.ts";

type Orders = typeof ORDERS;
type SaveOrder = ["format", "mode", "partitionBy"];
/** The compiler cannot follow a longer order, so typed programs give the later options by name. */
type CsvOrder = ["mode", "compression", "sep", "quote", "escape", "header", "nullValue"];
type Insertion = { overwrite?: boolean };
type JdbcArguments<Last extends unknown[]> =
  | [options?: JdbcWriteOptions, ...Last]
  | [mode: string | null | undefined, properties?: JdbcWriteOptions["properties"], ...Last];

const MODES = new Map<string, SaveMode>([
  ["append", "append"],
  ["overwrite", "overwrite"],
  ["ignore", "ignore"],
  ["error", "error"],
  ["errorifexists", "error"],
  ["default", "error"],
]);

/**
 * Saves a DataFrame as a folder of files, or as a table. Get one from `df.write`. On the embedded
 * engine, a write that fails or is cancelled leaves the folder as it was.
 *
 * @example
 * staff.write.mode("overwrite").partitionBy("team").parquet("out/staff");
 */
export class DataFrameWriter {
  readonly #frame: Frame;
  readonly #options = new WriterOptions();
  #choices: Omit<SaveRequest, "kind" | "input" | "options" | "target"> = {
    format: undefined,
    mode: "error",
    partitionBy: [],
    buckets: undefined,
    sortBy: [],
    clusterBy: [],
  };

  constructor(frame: Frame) {
    this.#frame = frame;
  }

  /** What to do if the path or table is there already: `error` (the default), `ignore`, `append` or `overwrite`. */
  mode(saveMode: string | null | undefined): this {
    if (saveMode == null) return this;
    const mode = MODES.get(expectText(saveMode, "saveMode").toLowerCase());
    if (mode) return this.#choose({ mode });
    const message = `The mode should be append, overwrite, ignore or error, not "${saveMode}".`;
    throw sparkError("INVALID_SAVE_MODE", message);
  }

  /** Sets the format for `save` and `saveAsTable`: `csv`, `json`, `text`, `libsvm` or `parquet`, which is the default. */
  format(source: string): this {
    return this.#choose({ format: expectText(source, "source") });
  }

  /** Sets an option of the format. The case of `key` does not matter. */
  option(key: string, value: OptionValue): this {
    this.#options.set(key, value);
    return this;
  }

  /** Sets several options. */
  options(options: Readonly<Record<string, OptionValue>> = {}): this {
    for (const [key, value] of expectEntries(options, "options")) this.#options.set(key, value);
    return this;
  }

  /** Makes a folder such as `year=2024` for each value of these columns, and leaves them out of the files. */
  partitionBy(...cols: Rest<string>): this {
    return this.#choose({ partitionBy: expectNames(restOf(cols), "cols") });
  }

  /** Divides a table's rows among `numBuckets` files, by the hash of these columns. */
  bucketBy(numBuckets: number, ...cols: Rest<string>): this {
    const count = expectInteger(numBuckets, "numBuckets");
    return this.#choose({ buckets: { count, columns: someNames(cols) } });
  }

  /** Orders the rows of each bucket. */
  sortBy(...cols: Rest<string>): this {
    return this.#choose({ sortBy: someNames(cols) });
  }

  /** Names the columns by which a format that can cluster should do so. The built-in ones ignore it. */
  clusterBy(...cols: Rest<string>): this {
    return this.#choose({ clusterBy: someNames(cols) });
  }

  /**
   * Writes files in the chosen format. Without a path, it takes the option `path`.
   *
   * @example
   * staff.write.format("csv").option("sep", ";").save("out/staff");
   */
  save(
    ...args:
      | [path: Path | null | undefined, ...Optionals<SaveOptions, SaveOrder>]
      | [options?: SaveOptions]
  ): void {
    runBlocking(this.#save(args));
  }

  /** As `save`, without blocking. */
  saveAsync(
    ...args:
      | [path: Path | null | undefined, ...AsyncOptionals<SaveOptions, SaveOrder>]
      | [last?: SaveOptions | AbortSignal]
  ): Promise<void> {
    return runTwin(args, (rest) => this.#save(rest));
  }

  /**
   * Writes the rows as a table, in the warehouse folder or at the option `path`. An append finds
   * the table's columns by name.
   */
  saveAsTable(name: string, ...args: Optionals<SaveOptions, SaveOrder>): void {
    runBlocking(this.#saveAsTable(name, args));
  }

  /** As `saveAsTable`, without blocking. */
  saveAsTableAsync(name: string, ...args: AsyncOptionals<SaveOptions, SaveOrder>): Promise<void> {
    return runTwin(args, (rest) => this.#saveAsTable(name, rest));
  }

  /** Adds the rows to a table, or with `overwrite` replaces its own. Columns go by position, not by name. */
  insertInto(tableName: string, ...args: Optionals<Insertion, ["overwrite"]>): void {
    runBlocking(this.#insertInto(tableName, args));
  }

  /** As `insertInto`, without blocking. */
  insertIntoAsync(
    tableName: string,
    ...args: AsyncOptionals<Insertion, ["overwrite"]>
  ): Promise<void> {
    return runTwin(args, (rest) => this.#insertInto(tableName, rest));
  }

  /**
   * Writes CSV files.
   *
   * @example
   * staff.write.csv("out/staff", { header: true, escape: '"' });
   */
  csv(path: Path, ...args: Optionals<CsvWriteOptions, CsvOrder>): void {
    runBlocking(this.#saveAs("csv", path, args));
  }

  /** As `csv`, without blocking. */
  csvAsync(path: Path, ...args: AsyncOptionals<CsvWriteOptions, CsvOrder>): Promise<void> {
    return runTwin(args, (rest) => this.#saveAs("csv", path, rest));
  }

  /**
   * Writes JSON Lines: an object for each row.
   *
   * @example
   * staff.write.json("out/staff", { compression: "gzip" });
   */
  json(path: Path, ...args: Optionals<JsonWriteOptions, Orders["json"]>): void {
    runBlocking(this.#saveAs("json", path, args));
  }

  /** As `json`, without blocking. */
  jsonAsync(path: Path, ...args: AsyncOptionals<JsonWriteOptions, Orders["json"]>): Promise<void> {
    return runTwin(args, (rest) => this.#saveAs("json", path, rest));
  }

  /**
   * Writes Parquet files, which keep every type, vectors and column metadata too.
   *
   * @example
   * staff.write.parquet("out/staff", { mode: "append", partitionBy: "team" });
   */
  parquet(path: Path, ...args: Optionals<ParquetWriteOptions, Orders["parquet"]>): void {
    runBlocking(this.#saveAs("parquet", path, args));
  }

  /** As `parquet`, without blocking. */
  parquetAsync(
    path: Path,
    ...args: AsyncOptionals<ParquetWriteOptions, Orders["parquet"]>
  ): Promise<void> {
    return runTwin(args, (rest) => this.#saveAs("parquet", path, rest));
  }

  /** Writes the one string column as lines. A null is an empty line. */
  text(path: Path, ...args: Optionals<TextWriteOptions, Orders["text"]>): void {
    runBlocking(this.#saveAs("text", path, args));
  }

  /** As `text`, without blocking. */
  textAsync(path: Path, ...args: AsyncOptionals<TextWriteOptions, Orders["text"]>): Promise<void> {
    return runTwin(args, (rest) => this.#saveAs("text", path, rest));
  }

  /** Writes ORC files, on a cluster. */
  orc(path: Path, ...args: Optionals<ParquetWriteOptions, Orders["orc"]>): void {
    runBlocking(this.#saveAs("orc", path, args));
  }

  /** As `orc`, without blocking. */
  orcAsync(path: Path, ...args: AsyncOptionals<ParquetWriteOptions, Orders["orc"]>): Promise<void> {
    return runTwin(args, (rest) => this.#saveAs("orc", path, rest));
  }

  /** Writes XML files, on a cluster. */
  xml(path: Path, ...args: Optionals<XmlWriteOptions, ["rowTag", "mode"]>): void {
    runBlocking(this.#saveAs("xml", path, args));
  }

  /** As `xml`, without blocking. */
  xmlAsync(
    path: Path,
    ...args: AsyncOptionals<XmlWriteOptions, ["rowTag", "mode"]>
  ): Promise<void> {
    return runTwin(args, (rest) => this.#saveAs("xml", path, rest));
  }

  /** Writes to a table of a database, on a cluster. */
  jdbc(url: string, table: string, ...args: JdbcArguments<[]>): void {
    runBlocking(this.#jdbc(url, table, args));
  }

  /** As `jdbc`, without blocking. */
  jdbcAsync(
    url: string,
    table: string,
    ...args: JdbcArguments<[signal?: Cancellation]>
  ): Promise<void> {
    return runTwin(args, (rest) => this.#jdbc(url, table, rest));
  }

  #choose(choices: Partial<SaveRequest>): this {
    this.#choices = { ...this.#choices, ...choices };
    return this;
  }

  #save(args: readonly unknown[]): Task<void> {
    const [[first, ...positional], { path = first, ...named }] = splitNamed(args);
    this.#take("save", positional, named);
    return this.#write({ kind: "path", path: path == null ? undefined : pathOf(path) });
  }

  #saveAs(format: keyof Orders, path: unknown, args: readonly unknown[]): Task<void> {
    this.#take(format, [], { ...readOptionals(format, ORDERS[format], args), format });
    return this.#write({ kind: "path", path: pathOf(path) });
  }

  #saveAsTable(name: unknown, args: readonly unknown[]): Task<void> {
    this.#take("saveAsTable", ...splitNamed(args));
    return this.#write({ kind: "table", name: expectText(name, "name") });
  }

  #insertInto(name: unknown, args: readonly unknown[]): Task<void> {
    const { overwrite } = readOptionals("insertInto", ["overwrite"], args);
    if (overwrite !== undefined)
      this.mode(expectBoolean(overwrite, "overwrite") ? "overwrite" : "append");
    return this.#write({ kind: "insertion", name: expectText(name, "tableName") });
  }

  /** The properties are a dict, so after a mode they go by position. */
  #jdbc(url: unknown, table: unknown, [first, second]: readonly unknown[]): Task<void> {
    const { mode, properties = second ?? {} } = readOptionals(
      "jdbc",
      ["mode", "properties"],
      [first],
    );
    for (const [key, value] of expectEntries(properties, "properties"))
      this.#options.set(key, value);
    const [address, dbtable] = [expectText(url, "url"), expectText(table, "table")];
    this.#take("jdbc", [], { format: "jdbc", mode, url: address, dbtable });
    return this.#write({ kind: "path", path: undefined });
  }

  /** Takes a format, a mode and partition columns, by position or by name. Other names are options. */
  #take(
    method: string,
    positional: readonly unknown[],
    { format, mode, partitionBy, ...options }: Record<string, unknown>,
  ): void {
    const given = readOptionals(
      method,
      ["format", "mode", "partitionBy"],
      [...positional, { format, mode, partitionBy }],
    );
    if (given.format !== undefined) this.format(expectText(given.format, "format"));
    if (given.mode !== undefined) this.mode(expectText(given.mode, "mode"));
    if (given.partitionBy !== undefined)
      this.partitionBy(expectNames(given.partitionBy, "partitionBy"));
    for (const [key, value] of Object.entries(options)) this.#options.set(key, value);
  }

  #write(target: SaveRequest["target"]): Task<void> {
    const [input, options] = [this.#frame.plan, this.#options.values()];
    return this.#frame.write({ kind: "save", input, options, target, ...this.#choices });
  }
}

export function someNames(cols: readonly unknown[]): string[] {
  const names = expectNames(restOf(cols), "cols");
  if (names.length > 0) return names;
  throw sparkError("CANNOT_BE_EMPTY", "Name at least one column.");
}

function pathOf(path: unknown): string {
  if (!(path instanceof URL)) return expectText(path, "path");
  return path.protocol === "file:" ? fileURLToPath(path) : path.href;
}
