import { type Sql, sql } from "../../sql/fragment.ts";
import { onlyIf } from "../../sql/templates.ts";
import { hosted } from "../hosted.ts";
import type { ScalarTranslation } from "../translation.ts";
import { trying, withShortcut } from "./shortcut.ts";

/** A day past the end of its month rolls over here, and so is no longer the day that was asked for. */
function ordinaryDate(year: Sql, month: Sql, day: Sql): Sql {
  const isNear = sql`${year} BETWEEN 1 AND 9999 AND ${month} BETWEEN 1 AND 12 AND ${day} BETWEEN 1 AND 31`;
  const date = sql`(make_date(${year}, ${month}, 1) + (${day} - 1))`;
  return onlyIf(isNear, onlyIf(sql`day(${date}) = ${day}`, date));
}

export const CONSTRUCTORS = {
  make_date: withShortcut(hosted("makeDate"), () => ordinaryDate),
  make_time: hosted("makeTime"),
  make_timestamp: hosted("makeTimestamp"),
  make_timestamp_ntz: hosted("makeTimestamp"),
  try_make_timestamp: trying(hosted("makeTimestamp")),
  try_make_timestamp_ntz: trying(hosted("makeTimestamp")),
  $join_timestamp: hosted("joinTimestamp"),
  $join_timestamp_ntz: hosted("joinTimestamp"),
  $try_join_timestamp: hosted("joinTimestamp"),
  $try_join_timestamp_ntz: hosted("joinTimestamp"),
  make_interval: hosted("makeInterval"),
  try_make_interval: trying(hosted("makeInterval")),
  make_dt_interval: hosted("makeDayTimeInterval"),
  make_ym_interval: hosted("makeYearMonthInterval"),
} satisfies Record<string, ScalarTranslation>;
