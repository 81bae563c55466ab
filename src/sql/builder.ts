import { expectEntries, expectText } from "../calls/arguments.ts";
import { declareNotImplemented } from "../errors/not-implemented-members.ts";
import { SparkConf } from "../rdd/spark-conf.ts";
import { isDict } from "../types/value-guards.ts";
import { type SettingValue, settingText } from "./runtime-config.ts";
import type { SparkSession } from "./session.ts";

type SettingValues = Readonly<Record<string, SettingValue>>;

/** Gathers the settings of a session. Get one from `SparkSession.builder`. */
export class Builder {
  readonly #settings = new Map<string, string>();
  readonly #finish: (settings: ReadonlyMap<string, string>) => SparkSession;

  constructor(finish: (settings: ReadonlyMap<string, string>) => SparkSession) {
    this.#finish = finish;
  }

  /** Names the program. */
  appName(name: string): this {
    return this.config("spark.app.name", name);
  }

  /** How many threads compute: `local[4]` for four, `local` for one, and `local[*]`, the default, for all cores. */
  master(master: string): this {
    return this.config("spark.master", master);
  }

  /**
   * Runs the session on a Spark Connect server. The variable `SPARK_REMOTE` does the same.
   *
   * @example
   * const builder = SparkSession.builder.remote("sc://spark.example.com:15002/;token=abc");
   */
  remote(url: string): this {
    return this.config("spark.remote", url);
  }

  /** Sets one setting, or all those of an object. */
  config(key: string, value: SettingValue | { value: SettingValue }): this;
  config(settings: SettingValues | { map: SettingValues } | { conf: SparkConf }): this;
  config(...args: unknown[]): this {
    for (const [key, value] of settingsIn(args)) {
      const name = expectText(key, "key");
      this.#settings.set(name, settingText(value, name));
    }
    return this;
  }

  /** Accepted for ported scripts. A cluster has the metastore that it was started with, and the embedded engine has none. */
  enableHiveSupport(): this {
    return this;
  }

  /** The running session, with these settings applied to it, or else a new one. */
  getOrCreate(): SparkSession {
    return this.#finish(this.#settings);
  }
}

declareNotImplemented(Builder, "create");

function settingsIn(args: readonly unknown[]): [unknown, unknown][] {
  const [first, second] = args;
  const last = args.at(-1);
  const named = isDict(last) ? new Map(expectEntries(last, "config")) : undefined;
  if (typeof first === "string") return [[first, named ? named.get("value") : second]];
  const conf = named?.get("conf") ?? args[2];
  if (conf instanceof SparkConf) return conf.getAll();
  if (named?.has("key")) return [[named.get("key"), named.get("value")]];
  return expectEntries(named?.get("map") ?? last, "config");
}
