import { sparkError } from "../errors/conditions.ts";

type Setting = readonly [key: string, value: string | number | boolean];

/**
 * Settings, gathered for `SparkSession.builder.config({ conf })`.
 *
 * @example
 * new SparkConf().setAppName("nightly").set("spark.sql.ansi.enabled", false).get("spark.app.name"); // => nightly
 */
export class SparkConf {
  readonly #values = new Map<string, string>();

  /** Sets one setting. */
  set(key: string, value: Setting[1]): this {
    if (value == null) throw sparkError("NOT_EXPECTED_TYPE", `The setting ${key} needs a value.`);
    this.#values.set(String(key), String(value));
    return this;
  }

  /** Sets a setting that has no value yet. */
  setIfMissing(key: string, value: Setting[1]): this {
    return this.contains(key) ? this : this.set(key, value);
  }

  /** Sets each of these pairs. */
  setAll(pairs: Iterable<Setting>): this {
    for (const [key, value] of pairs) this.set(key, value);
    return this;
  }

  /** The same as `SparkSession.builder.appName`. */
  setAppName(value: string): this {
    return this.set("spark.app.name", value);
  }

  /** The same as `SparkSession.builder.master`. */
  setMaster(value: string): this {
    return this.set("spark.master", value);
  }

  /** The value of `key`, or else `defaultValue`, or else `null`. */
  get(key: string, defaultValue?: string | { defaultValue?: string } | null): string | null {
    return (
      this.#values.get(key) ??
      (typeof defaultValue === "object" ? defaultValue?.defaultValue : defaultValue) ??
      null
    );
  }

  /** Every setting, with its value. */
  getAll(): [key: string, value: string][] {
    return [...this.#values];
  }

  /** Whether `key` has been set. */
  contains(key: string): boolean {
    return this.#values.has(key);
  }

  /** A line of `key=value` for each setting. */
  toDebugString(): string {
    return this.getAll()
      .map((pair) => pair.join("="))
      .join("\n");
  }
}
