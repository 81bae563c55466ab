import type { Log } from "../../catalog/log.ts";
import type { Settings } from "../../catalog/settings.ts";
import { sparkError } from "../../errors/conditions.ts";
import type { Task } from "../../plan/task.ts";
import type { Configuration } from "../engine.ts";

/** The settings of an embedded session, which never need waiting for. */
export class LocalConfiguration implements Configuration {
  readonly #settings: Settings;
  readonly #log: Log;

  constructor(settings: Settings, log: Log) {
    this.#settings = settings;
    this.#log = log;
  }

  *get(key: string): Task<string> {
    const value = this.#settings.get(key);
    if (value !== undefined) return value;
    throw sparkError(
      "SQL_CONF_NOT_FOUND",
      `The setting ${key} is not set. Set it, or give get() a default.`,
    );
  }

  *explicit(key: string): Task<string | undefined> {
    return this.#settings.explicit(key);
  }

  *entries(): Task<[string, string][]> {
    return this.#settings.entries();
  }

  *set(key: string, value: string): Task<void> {
    this.#set(key, value);
  }

  *unset(key: string): Task<void> {
    this.#settings.unset(key);
  }

  *isModifiable(key: string): Task<boolean> {
    return this.#settings.isModifiable(key);
  }

  *merge(settings: ReadonlyMap<string, string>): Task<void> {
    for (const [key, value] of settings) {
      if (!this.#settings.isStatic(key)) this.#set(key, value);
      else if (value !== this.#settings.get(key)) {
        this.#log.write("WARN", `A session is running already, so ${key} stays as it is.`);
      }
    }
  }

  #set(key: string, value: string): void {
    if (key === "spark.driver.memory" && value !== this.#settings.get(key))
      this.#log.write("WARN", `The engine is running already, so ${key} has no effect.`);
    this.#settings.set(key, value);
  }
}
