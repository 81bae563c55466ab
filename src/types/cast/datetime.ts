import { MICROS_PER_DAY } from "../calendar.ts";
import { fits, powerOfTen } from "../exact.ts";
import { splitDays } from "../micros.ts";
import { timeZoneOf } from "../time-zone.ts";
import { type Conversion, reject } from "./conversion.ts";

/** Casts among dates, timestamps and times, which meet on the wall clock. A time is today's. */
export function datetimeConverter(conversion: Conversion) {
  const { from, to, timeZone } = conversion;
  const zone = timeZoneOf(timeZone);
  const today = BigInt(splitDays(zone.toLocal(BigInt(Date.now()) * 1000n)).days) * MICROS_PER_DAY;
  const wallClockOf = (cell: number | bigint): bigint => {
    if (from.kind === "time" && to.kind !== "time") return today + BigInt(cell);
    if (from.kind === "date") return BigInt(cell) * MICROS_PER_DAY;
    return from.kind === "timestamp" ? zone.toLocal(BigInt(cell)) : BigInt(cell);
  };
  return (cell: number | bigint): number | bigint | null => {
    const local = wallClockOf(cell);
    if (to.kind === "date") return splitDays(local).days;
    if (to.kind === "time") {
      const micros = BigInt(splitDays(local).micros);
      return micros - (micros % powerOfTen(6 - to.precision));
    }
    const micros = to.kind === "timestamp" ? zone.toInstant(local) : local;
    return fits(micros, 64) ? micros : reject(conversion, cell, "CAST_OVERFLOW");
  };
}
