import { sparkError } from "../../errors/conditions.ts";
import { parseBoolean } from "../options.ts";

type Values = Readonly<Record<string, string>>;

const SPARK_PREFIX = "spark.hadoop.";
const MILLISECONDS = { "": 1, ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const BYTES = { "": 1, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30, t: 2 ** 40 };

/**
 * Hadoop's settings for file systems, by key in lower case. As in Spark, the options of a reader or
 * writer go before the session's settings, and a bare key before one under `spark.hadoop.`.
 */
export function storageSettingsOf(session: readonly [string, string][], options: Values): Values {
  const prefixed = session
    .filter(([key]) => key.startsWith(SPARK_PREFIX))
    .map(([key, value]) => [key.slice(SPARK_PREFIX.length), value] as const);
  return Object.fromEntries(
    [...prefixed, ...session, ...Object.entries(options)]
      .map(([key, value]) => [key.toLowerCase(), value] as const)
      .filter(([key]) => isStorageKey(key)),
  );
}

/** `options` less the settings for file systems, which may be secret and concern no format. */
export function withoutStorageSettings(options: Values): Values {
  return Object.fromEntries(Object.entries(options).filter(([key]) => !isStorageKey(key)));
}

function isStorageKey(key: string): boolean {
  return /^(?:fs|dfs|hadoop|spark\.iskra\.storage)\./.test(key);
}

/** Reads such settings in Hadoop's notation. An empty one counts as unset. */
export class StoreSettings {
  readonly #values: ReadonlyMap<string, string>;

  constructor(values: Values) {
    this.#values = new Map(Object.entries(values));
  }

  text(key: string): string | undefined {
    return this.#values.get(key.toLowerCase())?.trim() || undefined;
  }

  flag(key: string): boolean | undefined {
    return this.#parsed(key, parseBoolean, "true or false");
  }

  count(key: string): number | undefined {
    return this.#parsed(key, (text) => amountOf(text, { "": 1 }), "a whole number");
  }

  /** In milliseconds. */
  duration(key: string): number | undefined {
    return this.#parsed(key, (text) => amountOf(text, MILLISECONDS), "a time such as 500ms or 30s");
  }

  /** In bytes. */
  size(key: string): number | undefined {
    return this.#parsed(key, (text) => amountOf(text, BYTES), "a size such as 64M");
  }

  /** These settings, where each that begins with `special` stands in for its twin under `general`. */
  overriding(general: string, special: string): StoreSettings {
    const overrides = [...this.#values]
      .filter(([key]) => key.startsWith(special))
      .map(([key, value]) => [general + key.slice(special.length), value]);
    return new StoreSettings(Object.fromEntries([...this.#values, ...overrides]));
  }

  #parsed<T>(key: string, parse: (text: string) => T | undefined, what: string): T | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    const value = parse(text);
    if (value !== undefined) return value;
    const message = `The setting ${key} should be ${what}, not "${text}".`;
    throw sparkError("INVALID_CONF_VALUE.TYPE_MISMATCH", message);
  }
}

function amountOf(text: string, units: Readonly<Record<string, number>>): number | undefined {
  const [, digits, unit = "?"] = /^(\d+)([a-z]{0,2})$/.exec(text.toLowerCase()) ?? [];
  const factor = units[unit];
  return factor === undefined ? undefined : Number(digits) * factor;
}
