import type { DataType } from "../../../../types/data-type.ts";
import { TIMESTAMP } from "../../../../types/standard-types.ts";
import { isUtc, timeZoneOf } from "../../../../types/time-zone.ts";
import { bind, choose, type Operand, raw, type Sql, sql, typed } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";

export const EPOCH_DAY = raw("DATE '1970-01-01'");
const LARGEST = 2n ** 63n - 1n;

/** Whether the cells of `type` count on the wall clock, as all do but a timestamp's outside UTC. */
export function isOnWallClock(type: DataType, timeZone: string): boolean {
  return type.kind !== "timestamp" || isUtc(timeZoneOf(timeZone));
}

/** A date, a time or a timestamp as the wall clock of `timeZone` shows it. */
export function localOf(value: Operand, timeZone: string): Operand {
  if (isOnWallClock(value.type, timeZone)) return value;
  return typed(
    hostCall("changeClock", { timeZone, way: "toLocal" }, [value], TIMESTAMP),
    TIMESTAMP,
  );
}

/** The value of the timestamp type `type` for which the wall clock of `timeZone` shows `local`. */
export function fromLocal(local: Sql, type: DataType, timeZone: string): Sql {
  if (isOnWallClock(type, timeZone)) return local;
  return hostCall("changeClock", { timeZone, way: "toInstant" }, [typed(local, type)], type);
}

/** The cell of a time or a timestamp. DuckDB takes the two outermost timestamps for infinities. */
export function microsOf(value: Operand): Sql {
  if (value.type.kind === "time") return value;
  return bind(value, (x) => {
    const outermost = choose([
      [sql`${x} > ${EPOCH_DAY}`, sql`${LARGEST}`],
      [sql`${x} IS NOT NULL`, sql`${-LARGEST}`],
    ]);
    return sql`coalesce(epoch_us(${x}), ${outermost})`;
  });
}

/** Whether a date or a timestamp has a year of four digits, far from where DuckDB and Spark part ways. */
export function isOrdinary(value: Operand): Sql {
  const type = raw(value.type.kind === "date" ? "DATE" : "TIMESTAMP");
  return sql`(${value} BETWEEN ${type} '1000-01-01' AND ${type} '9999-12-31')`;
}

/** Whether an integer lies within `limit` of zero. */
export function isWithin(count: Sql, limit: number | bigint): Sql {
  return sql`(${count} BETWEEN -${limit} AND ${limit})`;
}

/** The remainder of an integer that is never negative. */
export function floorMod(value: Sql, divisor: number | bigint): Sql {
  return sql`((${value} % ${divisor} + ${divisor}) % ${divisor})`;
}
