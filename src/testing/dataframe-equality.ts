import { expectBoolean, expectInteger, expectNumber, wrongType } from "../calls/arguments.ts";
import { type AsyncOptionals, type Optionals, readOptionals, runTwin } from "../calls/optionals.ts";
import { sparkError } from "../errors/conditions.ts";
import { PySparkAssertionError } from "../errors/exceptions.ts";
import { describeValue } from "../errors/suggestions.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { Task } from "../plan/task.ts";
import { DataFrame } from "../sql/dataframe.ts";
import { type Frame, frameOf } from "../sql/frame.ts";
import type { StructType } from "../types/data-type.ts";
import type { Row } from "../types/row.ts";
import { type ColumnLeniency, withComparableColumns } from "./columns.ts";
import { type ListedRow, listedRowReader } from "./listed-rows.ts";
import { linesOf, pairsInAnyOrder, pairsInOrder, type RowPair } from "./row-pairs.ts";
import { assertSchemaEqual } from "./schema-equality.ts";

export interface DataFrameEqualOptions extends Partial<ColumnLeniency> {
  /** Whether the rows must come in the same order. They need not by default. */
  checkRowOrder?: boolean;
  /** Floats and decimals may differ by `atol + rtol * |expected|`. It is 1e-5 by default. */
  rtol?: number;
  /** It is 1e-8 by default. */
  atol?: number;
  /** Whether nullability and metadata may differ. They may by default. */
  ignoreNullable?: boolean;
  /** Stops after so many rows that differ. */
  maxErrors?: number;
  /** Leaves the equal rows out of the message. */
  showOnlyDiff?: boolean;
  /** Puts the pairs of rows that differ in the error's `data`. */
  includeDiffRows?: boolean;
}

type Table = DataFrame | readonly ListedRow[];
type Settings = Required<DataFrameEqualOptions>;

const ORDER = [
  "checkRowOrder",
  "rtol",
  "atol",
  "ignoreNullable",
  "ignoreColumnOrder",
  "ignoreColumnName",
  "ignoreColumnType",
  "maxErrors",
  "showOnlyDiff",
  "includeDiffRows",
] as const;

/**
 * Throws `DIFFERENT_SCHEMA` or `DIFFERENT_ROWS`, with what differs, unless the tables are equal.
 * Either may be an array of rows, and then the schemas are not compared.
 */
export function assertDataFrameEqual(
  actual: Table | null,
  expected: Table | null,
  ...options: Optionals<DataFrameEqualOptions, typeof ORDER>
): void {
  runBlocking(compare(actual, expected, options));
}

/** `assertDataFrameEqual`, without blocking. */
export function assertDataFrameEqualAsync(
  actual: Table | null,
  expected: Table | null,
  ...options: AsyncOptionals<DataFrameEqualOptions, typeof ORDER>
): Promise<void> {
  return runTwin(options, (rest) => compare(actual, expected, rest));
}

function* compare(actual: unknown, expected: unknown, args: readonly unknown[]): Task<void> {
  const settings = settingsIn(args);
  if (actual == null && expected == null) return;
  const ours = yield* sideOf(actual, "actual", settings);
  const theirs = yield* sideOf(expected, "expected", settings);
  if (ours.schema && theirs.schema)
    assertSchemaEqual(ours.schema, theirs.schema, settings.ignoreNullable);
  const read = listedRowReader([ours.list ?? [], theirs.list ?? []], ours.schema ?? theirs.schema);
  function* rowsOf({ frame, list }: Side): Task<Row[]> {
    return frame ? yield* frame.rows() : list.map(read);
  }
  assertRowsEqual(yield* rowsOf(ours), yield* rowsOf(theirs), settings);
}

type Side =
  | { frame: Frame; schema: StructType; list?: undefined }
  | { frame?: undefined; schema?: undefined; list: readonly unknown[] };

function* sideOf(table: unknown, parameter: string, settings: Settings): Task<Side> {
  if (table instanceof DataFrame) {
    const frame = frameOf(yield* withComparableColumns(table, settings));
    return { frame, schema: yield* frame.core.engine.schemaOf(frame.plan) };
  }
  const needsFrame = ORDER.find((name) => name.startsWith("ignoreColumn") && settings[name]);
  if (Array.isArray(table) && !needsFrame) return { list: table };
  const wanted = needsFrame
    ? `a DataFrame, as ${needsFrame} is set`
    : "a DataFrame or an array of rows";
  const message = `\`${parameter}\` should be ${wanted}, not ${describeValue(table)}.`;
  throw sparkError("INVALID_TYPE_DF_EQUALITY_ARG", message);
}

function assertRowsEqual(
  actual: readonly Row[],
  expected: readonly Row[],
  settings: Settings,
): void {
  const pair = settings.checkRowOrder ? pairsInOrder : pairsInAnyOrder;
  const [seen, unequal]: [RowPair[], RowPair[]] = [[], []];
  for (const each of pair(actual, expected, settings)) {
    seen.push(each);
    if (!each.isEqual && unequal.push(each) >= settings.maxErrors) break;
  }
  if (unequal.length === 0) return;
  const percent = (100 * unequal.length) / Math.max(actual.length, expected.length);
  const lines = (settings.showOnlyDiff ? unequal : seen).flatMap((each) => linesOf(each, settings));
  const error = sparkError(
    "DIFFERENT_ROWS",
    `Results do not match: ( ${percent.toFixed(5)} % )\n--- actual\n+++ expected\n${lines.join("\n")}`,
  );
  if (settings.includeDiffRows && error instanceof PySparkAssertionError)
    error.data = unequal.map((each) => [each.actual, each.expected]);
  throw error;
}

function settingsIn(args: readonly unknown[]): Settings {
  const given = readOptionals("assertDataFrameEqual", ORDER, args);
  const flag = (name: keyof Settings, initial = false) =>
    expectBoolean(given[name] ?? initial, name);
  const tolerance = (name: keyof Settings, initial: number) => {
    const value = expectNumber(given[name] ?? initial, name);
    if (value >= 0) return value;
    throw wrongType(name, "zero or more", value);
  };
  return {
    checkRowOrder: flag("checkRowOrder"),
    rtol: tolerance("rtol", 1e-5),
    atol: tolerance("atol", 1e-8),
    ignoreNullable: flag("ignoreNullable", true),
    ignoreColumnOrder: flag("ignoreColumnOrder"),
    ignoreColumnName: flag("ignoreColumnName"),
    ignoreColumnType: flag("ignoreColumnType"),
    maxErrors: expectInteger(given.maxErrors ?? Number.MAX_SAFE_INTEGER, "maxErrors"),
    showOnlyDiff: flag("showOnlyDiff"),
    includeDiffRows: flag("includeDiffRows"),
  };
}
