import { isOn } from "../catalog/settings.ts";
import { sparkError } from "../errors/conditions.ts";
import type { PlanOf } from "../plan/plan.ts";
import { attributesOf, type Resolved, type ResolvedOf } from "../plan/resolved.ts";
import { originsOf } from "../plan/source.ts";
import type { Task } from "../plan/task.ts";
import { StructType } from "../types/data-type.ts";
import type { Environment } from "./environment.ts";

/** The settings that give an option its default, by the option's name in lower case. */
const DEFAULTS = Object.entries({
  ignorecorruptfiles: "spark.sql.files.ignoreCorruptFiles",
  ignoremissingfiles: "spark.sql.files.ignoreMissingFiles",
  ignoreinvalidpartitionpaths: "spark.sql.files.ignoreInvalidPartitionPaths",
  ignoredpathsegmentregex: "spark.sql.files.ignoredPathSegmentRegex",
  partitioncolumntypeinference: "spark.sql.sources.partitionColumnTypeInference.enabled",
  mergeschema: "spark.sql.parquet.mergeSchema",
  binaryasstring: "spark.sql.parquet.binaryAsString",
  columnpruning: "spark.sql.csv.parser.columnPruning.enabled",
});

/** What each scan was made from, so that its files can be listed again. */
export const READS = new WeakMap<Resolved, PlanOf<"read">>();

export function* resolveRead(
  read: PlanOf<"read">,
  environment: Environment,
): Task<ResolvedOf<"scan">> {
  const { format, paths, options, schema } = read;
  const { settings } = environment;
  const defaults = DEFAULTS.flatMap(([option, key]) => {
    const value = settings.explicit(key);
    return value === undefined ? [] : [[option, value.trim()]];
  });
  const source = yield* environment.describeSource({
    format: format ?? settings.get("spark.sql.sources.default") ?? "parquet",
    paths,
    options: { ...Object.fromEntries(defaults), ...options },
    schema: schema?.jsonValue(),
    ...readingSettingsOf(environment),
  });
  const fields = originsOf(source).map(({ field }) => field);
  const scan = { kind: "scan", source, output: attributesOf(new StructType(fields)) } as const;
  READS.set(scan, read);
  return scan;
}

/** The strings are computed and parsed at once, as the schema may lie in them. */
export function* resolveParse(
  { format, options, schema }: PlanOf<"parse">,
  input: Resolved,
  environment: Environment,
): Task<Resolved> {
  const [column, other] = input.output;
  if (!column || other) {
    const message = `The DataFrame should have one column, of text, not ${input.output.length}. Select it first.`;
    throw sparkError("DATAFRAME_INPUT_NOT_SINGLE_COLUMN", message);
  }
  if (column.type.kind !== "string") {
    const message = `The column \`${column.name}\` should hold text, not ${column.type.simpleString()}.`;
    throw sparkError("DATAFRAME_INPUT_NOT_STRING_TYPE", message);
  }
  const request = { format, options, schema: schema?.jsonValue() };
  return yield* environment.parseTexts({ ...request, ...readingSettingsOf(environment) }, input);
}

function readingSettingsOf({ settings }: Environment) {
  const { timeZone, caseSensitive } = settings.semantics();
  return { timeZone, caseSensitive, detects: isOn(settings.get("spark.iskra.read.detect")) };
}
