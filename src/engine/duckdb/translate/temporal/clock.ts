import type { Call } from "../../../../plan/typed.ts";
import { MICROS_PER_DAY } from "../../../../types/calendar.ts";
import { powerOfTen } from "../../../../types/exact.ts";
import { timeZoneOf } from "../../../../types/time-zone.ts";
import { raw, type Sql, sql } from "../../sql/fragment.ts";
import { hosted } from "../hosted.ts";
import type { ScalarTranslation } from "../translation.ts";

/** DuckDB reads the clock once for a transaction, and each query is one. */
const NOW = raw("epoch_us(get_current_timestamp())");

/** The offset is settled here, so that the value is a constant for DuckDB, and costs a row nothing. */
function localNow({ semantics }: Call): Sql {
  const now = BigInt(Date.now()) * 1000n;
  return sql`(${NOW} + (${timeZoneOf(semantics.timeZone).toLocal(now) - now}))`;
}

export const CLOCK = {
  current_timestamp: () => sql`make_timestamp(${NOW})`,
  localtimestamp: (call) => sql`make_timestamp(${localNow(call)})`,
  current_date: (call) => sql`CAST(make_timestamp(${localNow(call)}) AS DATE)`,
  current_time(call) {
    const step = powerOfTen(call.type.kind === "time" ? 6 - call.type.precision : 0);
    return sql`(${localNow(call)} % ${MICROS_PER_DAY} // ${step} * ${step})`;
  },
  from_utc_timestamp: hosted("fromUtcTimestamp"),
  to_utc_timestamp: hosted("toUtcTimestamp"),
  convert_timezone: hosted("convertTimezone"),
} satisfies Record<string, ScalarTranslation>;
