import { notImplemented, sparkError } from "../errors/conditions.ts";
import type { Semantics } from "../plan/typed.ts";
import { timeZoneOf } from "../types/time-zone.ts";

/** The release of Spark whose answers the embedded engine gives. */
export const SPARK_VERSION = "4.3.0";

interface Setting {
  readonly initial: () => string;
  /** Throws on a value that the setting cannot have. */
  readonly check: (value: string, key: string) => void;
}

function flag(initial: boolean): Setting {
  return { initial: () => String(initial), check: matching(/^(true|false)$/i, "true or false") };
}

function count(initial: number): Setting {
  return { initial: () => String(initial), check: matching(/^0*[1-9]\d*$/, "a positive integer") };
}

/** A setting that changes answers, of which only Spark's default is implemented. */
function fixed(initial: string): Setting {
  return {
    initial: () => initial,
    check(value, key) {
      if (value.toLowerCase() === initial.toLowerCase()) return;
      throw notImplemented(`Setting ${key} to ${value}`, `Leave it at ${initial}.`);
    },
  };
}

function matching(pattern: RegExp, expected: string): Setting["check"] {
  return (value, key) => {
    if (pattern.test(value.trim())) return;
    const message = `The setting ${key} should be ${expected}, not "${value}".`;
    throw sparkError("INVALID_CONF_VALUE.TYPE_MISMATCH", message);
  };
}

function checkTimeZone(value: string, key: string): void {
  try {
    timeZoneOf(value);
  } catch (cause) {
    const message = `The setting ${key} should be a zone such as Europe/Oslo or +02:00, not "${value}".`;
    throw sparkError("INVALID_CONF_VALUE.TIME_ZONE", message, { cause });
  }
}

export function isOn(value: string | undefined): boolean {
  return value?.trim().toLowerCase() === "true";
}

const SIZE = /^([1-9]\d*)([kmgt])b?$/i;

/** The bytes of a size such as `512m`, or NaN for other text. */
export function bytesOf(size: string): number {
  const [, count, unit = ""] = SIZE.exec(size.trim().toLowerCase()) ?? [];
  return Number(count) * 1024 ** ("kmgt".indexOf(unit) + 1);
}

let systemTimeZone: string | undefined;

const SETTINGS = new Map<string, Setting>(
  Object.entries({
    "spark.iskra.read.detect": flag(true),
    "spark.python.worker.memory": {
      initial: () => "256m",
      check: matching(SIZE, "a size such as 512m"),
    },
    "spark.sql.ansi.enabled": flag(true),
    "spark.sql.caseSensitive": flag(false),
    "spark.sql.session.timeZone": {
      initial: () => {
        systemTimeZone ??= new Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC";
        return systemTimeZone;
      },
      check: checkTimeZone,
    },
    "spark.sql.sources.default": { initial: () => "parquet", check: () => undefined },
    "spark.sql.sources.partitionOverwriteMode": {
      initial: () => "STATIC",
      check: matching(/^(static|dynamic)$/i, "STATIC or DYNAMIC"),
    },
    "spark.sql.cteRecursionLevelLimit": {
      initial: () => "100",
      check: matching(/^(-1|\d+)$/, "a number of levels, or -1"),
    },
    "spark.sql.ansi.doubleQuotedIdentifiers": fixed("false"),
    "spark.sql.ansi.enforceReservedKeywords": fixed("false"),
    "spark.sql.groupByAliases": fixed("true"),
    "spark.sql.groupByOrdinal": fixed("true"),
    "spark.sql.orderByOrdinal": fixed("true"),
    "spark.sql.parser.escapedStringLiterals": fixed("false"),
    "spark.sql.parser.quotedRegexColumnNames": fixed("false"),
    "spark.sql.storeAssignmentPolicy": fixed("ANSI"),
    "spark.sql.transposeMaxValues": count(500),
    "spark.sql.pivotMaxValues": count(10_000),
    "spark.sql.pyspark.plotting.max_rows": count(1000),
    "spark.sql.shuffle.partitions": count(200),
    "spark.sql.variable.substitute": flag(true),
    "spark.sql.adaptive.enabled": flag(true),
    "spark.sql.analyzer.failAmbiguousSelfJoin": fixed("true"),
    "spark.sql.crossJoin.enabled": fixed("true"),
    "spark.sql.csv.parser.columnPruning.enabled": flag(true),
    "spark.sql.decimalOperations.allowPrecisionLoss": fixed("true"),
    "spark.sql.files.ignoreCorruptFiles": flag(false),
    "spark.sql.files.ignoreMissingFiles": flag(false),
    "spark.sql.files.ignoreInvalidPartitionPaths": flag(false),
    "spark.sql.sources.partitionColumnTypeInference.enabled": flag(true),
    "spark.sql.legacy.timeParserPolicy": fixed("CORRECTED"),
    "spark.sql.mapKeyDedupPolicy": {
      initial: () => "EXCEPTION",
      check: matching(/^(EXCEPTION|LAST_WIN)$/i, "EXCEPTION or LAST_WIN"),
    },
    "spark.sql.parquet.binaryAsString": flag(false),
    "spark.sql.parquet.mergeSchema": flag(false),
    "spark.sql.retainGroupColumns": fixed("true"),
    "spark.sql.timestampType": fixed("TIMESTAMP_LTZ"),
    "spark.sql.columnNameOfCorruptRecord": fixed("_corrupt_record"),
  }),
);
/** Spark's switches back to older answers. Nearly all are off unless set. */
const LEGACY_SWITCH = fixed("false");
const STATIC_KEYS = ["spark.master", "spark.sql.warehouse.dir", "spark.sql.catalogImplementation"];

/** A session's settings. Those that Iskra does not know tune Spark's execution, and are only kept. */
export class Settings {
  readonly #values: Map<string, string>;
  readonly #initial: ReadonlyMap<string, string>;

  constructor(values: Iterable<readonly [string, string]> = []) {
    this.#values = new Map();
    for (const [key, value] of values) this.#put(key, value);
    this.#initial = new Map(this.#values);
  }

  /** The value that was set, if one was. */
  explicit(key: string): string | undefined {
    return this.#values.get(key);
  }

  /** The value that was set, or else Spark's default. */
  get(key: string): string | undefined {
    return this.#values.get(key) ?? SETTINGS.get(key)?.initial();
  }

  entries(): [string, string][] {
    return [...this.#values];
  }

  set(key: string, value: string): void {
    this.#expectChangeable(key);
    this.#put(key, value);
  }

  unset(key: string): void {
    this.#expectChangeable(key);
    this.#values.delete(key);
  }

  /** Gives `key`, or every setting, the value that the session started with. */
  reset(key: string | undefined): void {
    if (key !== undefined) this.#expectChangeable(key);
    for (const each of key === undefined
      ? [...this.#values.keys(), ...this.#initial.keys()]
      : [key]) {
      const value = this.#initial.get(each);
      if (value === undefined) this.#values.delete(each);
      else this.#values.set(each, value);
    }
  }

  isModifiable(key: string): boolean {
    return SETTINGS.has(key);
  }

  isStatic(key: string): boolean {
    return STATIC_KEYS.includes(key);
  }

  semantics(): Semantics {
    return {
      ansi: isOn(this.get("spark.sql.ansi.enabled")),
      caseSensitive: isOn(this.get("spark.sql.caseSensitive")),
      timeZone: this.get("spark.sql.session.timeZone") ?? "UTC",
      lastKeyWins: /LAST_WIN/i.test(this.get("spark.sql.mapKeyDedupPolicy") ?? ""),
    };
  }

  #put(key: string, value: string): void {
    const isLegacy = key.startsWith("spark.sql.legacy.");
    (SETTINGS.get(key) ?? (isLegacy ? LEGACY_SWITCH : undefined))?.check(value, key);
    this.#values.set(key, value);
  }

  #expectChangeable(key: string): void {
    if (!this.isStatic(key)) return;
    const message = `${key} cannot change once the session runs. Give it to SparkSession.builder.config.`;
    throw sparkError("CANNOT_MODIFY_STATIC_CONFIG", message);
  }
}
