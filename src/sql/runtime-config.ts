import { expectText } from "../calls/arguments.ts";
import { type Abortable, type Cancellation, runTwin } from "../calls/optionals.ts";
import type { Configuration } from "../engine/engine.ts";
import { sparkError } from "../errors/conditions.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { Task } from "../plan/task.ts";
import { isNumber, type Numeric } from "../types/float.ts";
import { isPlainObject } from "../types/value-guards.ts";

export type SettingValue = string | Numeric | boolean;

/** A setting's value as Spark holds it. The value is left out of the error, as it may be a secret. */
export function settingText(value: unknown, key: string): string {
  if (typeof value === "string" || typeof value === "boolean" || isNumber(value))
    return String(value);
  throw sparkError(
    "NOT_EXPECTED_TYPE",
    `The value of ${key} should be a string, a number or a boolean.`,
  );
}

/**
 * The settings of a session, as `spark.conf`.
 *
 * @example
 * spark.conf.set("spark.sql.session.timeZone", "Europe/Oslo");
 */
export class RuntimeConfig {
  readonly #configuration: Configuration;

  constructor(configuration: Configuration) {
    this.#configuration = configuration;
  }

  /** Sets `key`. */
  set(key: string, value: SettingValue): void {
    runBlocking(this.#set(key, value));
  }

  /** `set`, without blocking while a cluster is told. */
  setAsync(key: string, value: SettingValue, signal?: Cancellation): Promise<void> {
    return runTwin([signal], () => this.#set(key, value));
  }

  /** The value of `key`. If it was never set: `fallback` where given, else Spark's default, else an error. */
  get(key: string): string;
  get<Fallback extends string | null>(
    key: string,
    fallback: Fallback | { default: Fallback },
  ): string | Fallback;
  get(key: string, fallback?: unknown): unknown {
    return runBlocking(this.#get(key, fallback));
  }

  /** `get`, without blocking. */
  getAsync<Fallback extends string | null>(
    key: string,
    fallback: Fallback | ({ default: Fallback } & Abortable),
    signal?: Cancellation,
  ): Promise<string | Fallback>;
  getAsync(key: string, signal?: Cancellation): Promise<string>;
  getAsync(key: string, ...options: unknown[]): Promise<unknown> {
    return runTwin(options, ([fallback]) => this.#get(key, fallback));
  }

  /** Every setting that has been set. */
  get getAll(): Record<string, string> {
    return Object.fromEntries(runBlocking(this.#configuration.entries()));
  }

  /** Returns `key` to its default. */
  unset(key: string): void {
    runBlocking(this.#configuration.unset(expectText(key, "key")));
  }

  /** `unset`, without blocking. */
  unsetAsync(key: string, signal?: Cancellation): Promise<void> {
    return runTwin([signal], () => this.#configuration.unset(expectText(key, "key")));
  }

  /** Whether `key` is a setting that the engine knows, and that can change while the session runs. */
  isModifiable(key: string): boolean {
    return runBlocking(this.#configuration.isModifiable(expectText(key, "key")));
  }

  #set(key: string, value: unknown): Task<void> {
    return this.#configuration.set(expectText(key, "key"), settingText(value, key));
  }

  *#get(key: string, given: unknown): Task<unknown> {
    const fallback = isPlainObject(given) ? given.default : given;
    if (fallback === undefined) return yield* this.#configuration.get(expectText(key, "key"));
    return (yield* this.#configuration.explicit(expectText(key, "key"))) ?? fallback;
  }
}
