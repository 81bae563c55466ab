import { notImplemented, sparkError } from "../../../errors/conditions.ts";
import type { ParquetRun } from "../../../io/parquet/schema.ts";
import { MICROS_PER_DAY } from "../../../types/calendar.ts";
import type { DataType } from "../../../types/data-type.ts";
import { isIntegral, LONG } from "../../../types/standard-types.ts";
import { failure } from "../sql/failure.ts";
import { call, choose, type Sql, sql } from "../sql/fragment.ts";
import { stored } from "../sql/values.ts";

/** What holds for all the values of one column in one run of files. */
export interface Reading {
  readonly run: ParquetRun;
  readonly column: string;
  readonly caseSensitive: boolean;
}

const JULIAN_DAY_ZERO = -2_440_588n * MICROS_PER_DAY;

/** The types that Spark reads a stored type as, besides itself and decimals. */
const WIDENINGS: { readonly [Kind in DataType["kind"]]?: readonly DataType["kind"][] } = {
  byte: ["short", "integer", "long", "double"],
  short: ["integer", "long", "double"],
  integer: ["long", "double", "void", "yearmonthinterval"],
  long: ["daytimeinterval"],
  float: ["double"],
  date: ["timestamp_ntz"],
  timestamp: ["timestamp_ntz"],
  timestamp_ntz: ["timestamp"],
};

/** A value with nothing inside it, from the type that a file stores to the one of the schema. */
export function convertAtom(value: Sql, from: DataType, to: DataType, reading: Reading): Sql {
  if (from.kind === "binary" && to.kind === "string") return decodeText(value, reading);
  if (from.kind === "string" && to.kind === "binary") return call("encode", value);
  if (!isReadable(from, to)) throw mismatch(from, to, reading);
  const checked = reading.run.isJulian ? refuseEarly(value, from, reading) : value;
  // DuckDB's own cast from a zoned timestamp would apply the machine's zone.
  if (from.kind === "timestamp") return call("make_timestamp", microsOf(checked, reading));
  if (from.kind === "time") return call("epoch_us", value);
  // This also signs what DuckDB reads as unsigned. DuckDB drops a cast that changes nothing.
  return stored(checked, to);
}

function decodeText(bytes: Sql, { column }: Reading): Sql {
  const message = `Reading bytes that are not UTF-8 as text is not implemented yet. Read \`${column}\` as binary.`;
  const invalid = choose([[sql`${bytes} IS NOT NULL`, failure("NOT_IMPLEMENTED", message)]]);
  return sql`coalesce(try(decode(${bytes})), ${invalid})`;
}

/**
 * Spark writes a negative day into an INT96 at both ends of its range, and DuckDB takes that day
 * for unsigned. A result before day zero can have come about in no other way, so it is put right.
 */
function microsOf(timestamp: Sql, { run }: Reading): Sql {
  const micros = call("epoch_us", timestamp);
  if (!run.hasInt96) return micros;
  const excess = BigInt.asIntN(64, 2n ** 32n * MICROS_PER_DAY);
  const mended = sql`(CAST(${micros} AS HUGEINT) - ${excess} + ${3n << 63n}) % ${1n << 64n} - ${1n << 63n}`;
  return choose([[sql`${micros} < ${JULIAN_DAY_ZERO}`, stored(mended, LONG)]], micros);
}

export function isReadable(from: DataType, to: DataType): boolean {
  if (to.kind !== "decimal")
    return from.kind === to.kind || (WIDENINGS[from.kind]?.includes(to.kind) ?? false);
  const wholeDigits = to.precision - to.scale;
  if (isIntegral(from)) return wholeDigits >= (from.kind === "long" ? 20 : 10);
  return (
    from.kind === "decimal" && to.scale >= from.scale && wholeDigits >= from.precision - from.scale
  );
}

/** Spark shifts such values from one calendar to the other. From these years on, the two agree. */
function refuseEarly(value: Sql, type: DataType, { column }: Reading): Sql {
  const year = type.kind === "date" ? 1583 : type.kind === "timestamp" ? 1900 : undefined;
  if (year === undefined) return value;
  const message = `Reading \`${column}\` from before ${year} in Spark 2's calendar is not implemented yet.`;
  const isEarly = sql`epoch_us(${value}) < ${BigInt(Date.UTC(year, 0)) * 1000n}`;
  return choose([[isEarly, failure("NOT_IMPLEMENTED", message)]], value);
}

function mismatch(from: DataType, to: DataType, { run, column }: Reading): Error {
  const [held, wanted] = [from.simpleString(), to.simpleString()];
  const advice = `Read it as ${held}, and cast it afterwards.`;
  // Spark reinterprets some of what Parquet stores as integers.
  if (
    [from, to].every(
      (type) => isIntegral(type) || ["date", "time", "timestamp"].includes(type.kind),
    )
  ) {
    if (from.kind !== "long" || !isIntegral(to))
      return notImplemented(`Reading the ${held} in \`${column}\` as ${wanted}`, advice);
  }
  return sparkError(
    "FAILED_READ_FILE.PARQUET_COLUMN_DATA_TYPE_MISMATCH",
    `The file ${run.files[0]} holds ${held} in \`${column}\`, where the schema has ${wanted}. ${advice}`,
  );
}
