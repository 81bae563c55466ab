import { expectEntries, expectText, type Rest, restOf } from "../calls/arguments.ts";
import { type Cancellation, runTwin } from "../calls/optionals.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { Expression } from "../plan/expression.ts";
import type { Task } from "../plan/task.ts";
import type { WriteToAction } from "../plan/write.ts";
import type { Column, ColumnOrName } from "./column.ts";
import { columnOrName } from "./contents.ts";
import type { Frame } from "./frame.ts";
import { WriterOptions } from "./option-values.ts";
import type { OptionValue } from "./reader-options.ts";
import { someNames } from "./writer.ts";

/**
 * Writes to a table of a catalog such as Iceberg's or Delta's. Get one from `df.writeTo`. Spark's
 * own catalog, and so the embedded engine, accepts only `create`.
 */
export class DataFrameWriterV2 {
  readonly #frame: Frame;
  readonly #name: string;
  readonly #options = new WriterOptions();
  readonly #properties = new Map<string, string>();
  #format: string | undefined;
  #partitionBy: readonly Expression[] = [];
  #clusterBy: readonly string[] = [];

  constructor(frame: Frame, table: string) {
    this.#frame = frame;
    this.#name = expectText(table, "table");
  }

  /** Sets the format of a new table. */
  using(provider: string): this {
    this.#format = expectText(provider, "provider");
    return this;
  }

  /** Sets an option of the write. */
  option(key: string, value: OptionValue): this {
    this.#options.set(key, value);
    return this;
  }

  /** Sets several options. */
  options(options: Readonly<Record<string, OptionValue>> = {}): this {
    for (const [key, value] of expectEntries(options, "options")) this.#options.set(key, value);
    return this;
  }

  /** Sets a property of a new table. */
  tableProperty(property: string, value: string): this {
    this.#properties.set(expectText(property, "property"), expectText(value, "value"));
    return this;
  }

  /** Sets the partition columns of a new table. */
  partitionedBy(...cols: Rest<ColumnOrName>): this {
    this.#partitionBy = restOf(cols).map((col) => columnOrName(col, "cols"));
    return this;
  }

  /** Sets the columns by which a new table is clustered. */
  clusterBy(...cols: Rest<string>): this {
    this.#clusterBy = someNames(cols);
    return this;
  }

  /** Makes the table from the rows. It must not exist yet. */
  create(): void {
    runBlocking(this.#write("create"));
  }

  /** As `create`, without blocking. */
  createAsync(signal?: Cancellation): Promise<void> {
    return runTwin([signal], () => this.#write("create"));
  }

  /** Makes the table anew. It must exist. */
  replace(): void {
    runBlocking(this.#write("replace"));
  }

  /** As `replace`, without blocking. */
  replaceAsync(signal?: Cancellation): Promise<void> {
    return runTwin([signal], () => this.#write("replace"));
  }

  /** Makes the table anew, whether or not it exists. */
  createOrReplace(): void {
    runBlocking(this.#write("createOrReplace"));
  }

  /** As `createOrReplace`, without blocking. */
  createOrReplaceAsync(signal?: Cancellation): Promise<void> {
    return runTwin([signal], () => this.#write("createOrReplace"));
  }

  /** Adds the rows to the table. */
  append(): void {
    runBlocking(this.#write("append"));
  }

  /** As `append`, without blocking. */
  appendAsync(signal?: Cancellation): Promise<void> {
    return runTwin([signal], () => this.#write("append"));
  }

  /** Puts the rows in the place of those that meet `condition`. */
  overwrite(condition: Column | string): void {
    runBlocking(this.#write("overwrite", condition));
  }

  /** As `overwrite`, without blocking. */
  overwriteAsync(condition: Column | string, signal?: Cancellation): Promise<void> {
    return runTwin([signal], () => this.#write("overwrite", condition));
  }

  /** Replaces the partitions for which there are rows. */
  overwritePartitions(): void {
    runBlocking(this.#write("overwritePartitions"));
  }

  /** As `overwritePartitions`, without blocking. */
  overwritePartitionsAsync(signal?: Cancellation): Promise<void> {
    return runTwin([signal], () => this.#write("overwritePartitions"));
  }

  #write(action: WriteToAction, condition?: unknown): Task<void> {
    return this.#frame.write({
      kind: "writeTo",
      input: this.#frame.plan,
      name: this.#name,
      action,
      format: this.#format,
      options: this.#options.values(),
      properties: Object.fromEntries(this.#properties),
      partitionBy: this.#partitionBy,
      clusterBy: this.#clusterBy,
      condition: action === "overwrite" ? columnOrName(condition, "condition") : undefined,
    });
  }
}
