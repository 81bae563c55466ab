import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { invoke, orConstant } from "../invoke.ts";

/** The year of a date. */
export function year(col: ColumnOrName): Column {
  return invoke("year", col);
}

/** The month of a date, from 1 to 12. */
export function month(col: ColumnOrName): Column {
  return invoke("month", col);
}

/** The day of the month, from 1. */
export function dayofmonth(col: ColumnOrName): Column {
  return invoke("dayofmonth", col);
}

/** Another name for `dayofmonth`. */
export function day(col: ColumnOrName): Column {
  return invoke("day", col);
}

/** The date that lies `days` after `start`. */
export function date_add(start: ColumnOrName, days: ColumnOrName | Numeric): Column {
  return invoke("date_add", start, orConstant(days));
}

/** The date that lies `days` before `start`. */
export function date_sub(start: ColumnOrName, days: ColumnOrName | Numeric): Column {
  return invoke("date_sub", start, orConstant(days));
}
