import type { Call } from "../../../../plan/typed.ts";
import { MICROS_PER_DAY } from "../../../../types/calendar.ts";
import { DecimalType } from "../../../../types/data-type.ts";
import { bind, type Operand, type Sql, sql } from "../../sql/fragment.ts";
import { fieldOf, stored } from "../../sql/values.ts";
import type { ScalarTranslation } from "../translation.ts";
import { floorMod, localOf, microsOf } from "./moments.ts";
import { knownText } from "./shortcut.ts";

const [HOUR, MINUTE, SECOND] = [3_600_000_000n, 60_000_000n, 1_000_000n];

/** The microseconds since the clock last showed a whole `period`. */
function within({ semantics }: Call, value: Operand, period: bigint): Sql {
  return floorMod(microsOf(localOf(value, semantics.timeZone)), period);
}

const clockField =
  (unit: bigint, period: bigint): ScalarTranslation =>
  (call, value) =>
    stored(sql`${within(call, value, period)} // ${unit}`, call.type);

/** At most a day's microseconds as a decimal number of seconds. */
function asSeconds({ type }: Call, micros: Sql): Sql {
  return stored(sql`${stored(micros, new DecimalType(11, 0))} * 0.000001`, type);
}

function intervalField(call: Call, interval: Operand): Sql {
  const isCalendar = interval.type.kind === "interval";
  const months = (x: Sql) => (isCalendar ? fieldOf(x, 0) : x);
  const micros = (x: Sql) => (isCalendar ? fieldOf(x, 2) : x);
  const days = (x: Sql) => sql`${micros(x)} // ${MICROS_PER_DAY}`;
  switch (knownText(call.args[1])) {
    case "year":
      return sql`${months(interval)} // 12`;
    case "month":
      return sql`${months(interval)} % 12`;
    case "day":
      return isCalendar
        ? bind(interval, (x) => sql`${fieldOf(x, 1)} + ${days(x)}`)
        : days(interval);
    case "hour":
      return sql`${micros(interval)} % ${MICROS_PER_DAY} // ${HOUR}`;
    case "minute":
      return sql`${micros(interval)} % ${HOUR} // ${MINUTE}`;
    default:
      return asSeconds(call, sql`${micros(interval)} % ${MINUTE}`);
  }
}

export const FIELDS = {
  year: "year",
  quarter: "quarter",
  month: "month",
  weekofyear: "week",
  dayofyear: "dayofyear",
  dayofmonth: "day",
  dayofweek: ({ type }, date) => stored(sql`dayofweek(${date}) + 1`, type),
  weekday: ({ type }, date) => stored(sql`isodow(${date}) - 1`, type),
  $yearofweek: "isoyear",
  $dayofweek_iso: "isodow",
  dayname: (_, date) => sql`left(dayname(${date}), 3)`,
  monthname: (_, date) => sql`left(monthname(${date}), 3)`,
  hour: clockField(HOUR, MICROS_PER_DAY),
  minute: clockField(MINUTE, HOUR),
  second: clockField(SECOND, MINUTE),
  $exact_second: (call, value) => asSeconds(call, within(call, value, MINUTE)),
  $interval_field: (call, interval) => stored(intervalField(call, interval), call.type),
  time_to_seconds: asSeconds,
  time_to_millis: (_, time) => sql`(${time} // 1000)`,
  time_to_micros: (_, time) => time,
} satisfies Record<string, ScalarTranslation>;
