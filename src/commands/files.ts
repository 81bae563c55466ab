import { expectDistinctNames } from "../analyzer/names.ts";
import type { Settings } from "../catalog/settings.ts";
import { notImplemented, sparkError } from "../errors/conditions.ts";
import { AnalysisException, IllegalArgumentException } from "../errors/exceptions.ts";
import { suggest } from "../errors/suggestions.ts";
import { explicitCast } from "../functions/cast-rules.ts";
import { literal } from "../functions/constants.ts";
import { resolveCall } from "../functions/registry.ts";
import { formatNamed } from "../plan/formats.ts";
import { isSameName } from "../plan/names.ts";
import {
  type Attribute,
  compute,
  keep,
  project,
  type Resolved,
  referenceTo,
} from "../plan/resolved.ts";
import type { Properties } from "../plan/statement.ts";
import type { Task } from "../plan/task.ts";
import type { Semantics } from "../plan/typed.ts";
import { type Buckets, type FileWrite, MARKS_SUCCESS } from "../plan/write.ts";
import { INTEGER, innerTypes, STRING } from "../types/standard-types.ts";
import type { Session } from "./session.ts";

/** How rows lie in a folder. */
export interface Arrangement {
  readonly format: string;
  /** The keys are in lower case. */
  readonly options: Properties;
  readonly partitionBy: readonly string[];
  readonly buckets: Buckets | undefined;
  /** How many files share the rows of a folder. One, if it is left out. */
  readonly parts?: number | undefined;
}

/** The settings that stand in for an option that is not given. */
const DEFAULTS = {
  maxrecordsperfile: "spark.sql.files.maxRecordsPerFile",
  ignorenullfields: "spark.sql.jsonGenerator.ignoreNullFields",
  [MARKS_SUCCESS]: MARKS_SUCCESS,
};

/** Writes the rows of `query` as files. */
export function* writeFiles(
  query: Resolved,
  { format: given, options, partitionBy, buckets, parts = 1 }: Arrangement,
  destination: FileWrite["destination"],
  session: Session,
): Task<void> {
  const { settings } = session;
  const format = formatNamed(given, "Writing");
  const semantics = settings.semantics();
  if (format !== "csv") expectDistinctNames(query.output, semantics);
  const keys = partitionColumns(query.output, partitionBy, semantics);
  const columns = query.output.filter((column) => !keys.includes(column));
  const inZone = { ...semantics, timeZone: options.timezone ?? semantics.timeZone };
  const texts = keys.map((key, at) =>
    compute(explicitCast(referenceTo(key), STRING, false, inZone), partitionBy[at]),
  );
  const named = (names: readonly string[]) =>
    names.flatMap((name) => columns.filter((own) => isSameName(own.name, name, semantics)));
  const id = buckets && compute(bucketOf(named(buckets.columns), buckets.count, semantics));
  yield* session.write({
    rows: project(query, [...columns.map(keep), ...texts, ...(id ? [id] : [])]),
    columns,
    partitions: texts.map(({ attribute }) => attribute),
    buckets: id && { id: id.attribute, sortBy: named(buckets.sortBy) },
    parts,
    format,
    options: { ...defaultsOf(format, options, settings), ...options },
    timeZone: semantics.timeZone,
    destination,
  });
}

export function inLowerCase(options: Properties): Properties {
  return Object.fromEntries(
    Object.entries(options).map(([key, text]) => [key.toLowerCase(), text]),
  );
}

/** Whether an overwrite leaves alone the partitions for which it has no rows. */
export function isDynamic(options: Properties, settings: Settings): boolean {
  const mode =
    options.partitionoverwritemode ?? settings.get("spark.sql.sources.partitionOverwriteMode");
  if (/^(static|dynamic)$/i.test(mode ?? "")) return mode?.toLowerCase() === "dynamic";
  throw new IllegalArgumentException(
    `The option \`partitionOverwriteMode\` takes static or dynamic, not "${mode}".`,
  );
}

export function partitionColumns(
  columns: readonly Attribute[],
  names: readonly string[],
  semantics: Semantics,
): Attribute[] {
  const keys = names.map((name) => {
    const key = columns.find((column) => isSameName(column.name, name, semantics));
    if (!key) {
      const advice = suggest(
        name,
        columns.map((column) => column.name),
      );
      throw new AnalysisException(`There is no column \`${name}\` to partition by. ${advice}`);
    }
    if (innerTypes(key.type).length === 0 && !["void", "interval"].includes(key.type.kind))
      return key;
    const message = `\`${name}\` is ${key.type.simpleString()}, which cannot name a folder. Cast it to a string.`;
    throw sparkError("INVALID_PARTITION_COLUMN_DATA_TYPE", message);
  });
  expectDistinctNames(keys, semantics);
  if (keys.length === 0 || keys.length < columns.length) return keys;
  throw sparkError(
    "ALL_PARTITION_COLUMNS_NOT_ALLOWED",
    "Every column is a partition column, which leaves nothing for the files.",
  );
}

function bucketOf(columns: readonly Attribute[], count: number, semantics: Semantics) {
  const hash = resolveCall("hash", columns.map(referenceTo), semantics);
  return resolveCall("pmod", [hash, literal({ type: INTEGER, cell: count })], semantics);
}

function defaultsOf(format: string, options: Properties, settings: Settings): Properties {
  const defaults = Object.entries(DEFAULTS).map(([option, key]) => [option, settings.get(key)]);
  if (format === "parquet") {
    // These two change what other programs read.
    if (/millis/i.test(settings.get("spark.sql.parquet.outputTimestampType") ?? ""))
      throw notImplemented("Writing Parquet timestamps in milliseconds");
    if (/true/i.test(settings.get("spark.sql.parquet.writeLegacyFormat") ?? ""))
      throw notImplemented("Writing Parquet's legacy format");
    const codec =
      options["parquet.compression"] ?? settings.get("spark.sql.parquet.compression.codec");
    defaults.push(["compression", codec]);
  }
  return Object.fromEntries(defaults.filter(([, value]) => value !== undefined));
}
