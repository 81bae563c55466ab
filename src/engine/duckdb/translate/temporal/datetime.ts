import { fallible, sql } from "../../sql/fragment.ts";
import type { ScalarTranslation } from "../translation.ts";

export const DATETIME = {
  date_add: (_, date, days) => fallible(sql`(${date} + ${days})`),
  date_sub: (_, date, days) => fallible(sql`(${date} - ${days})`),
  year: "year",
  month: "month",
  dayofmonth: "day",
} satisfies Record<string, ScalarTranslation>;
