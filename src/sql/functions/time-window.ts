import { expectText } from "../../calls/arguments.ts";
import { type Optionals, readOptionals } from "../../calls/optionals.ts";
import type { Column, ColumnOrName } from "../column.ts";
import { constant, invoke } from "./invoke.ts";

type Sliding = Optionals<
  { slideDuration?: string; startTime?: string },
  ["slideDuration", "startTime"]
>;

/**
 * The `start` and `end` of the span of time that a row lies in, to group by. Spans that slide by
 * less than their length overlap, and a row is then in each. Rows without a time are dropped.
 *
 * @example
 * F.window(F.lit("2024-05-01 10:17:00"), "15 minutes"); // => {2024-05-01 10:15:00, 2024-05-01 10:30:00}
 */
export function window(
  timeColumn: ColumnOrName,
  windowDuration: string,
  ...options: Sliding
): Column {
  const { slideDuration = windowDuration, startTime = "0 seconds" } = readOptionals(
    "window",
    ["slideDuration", "startTime"],
    options,
  );
  const spans = Object.entries({ windowDuration, slideDuration, startTime }).map(([name, span]) =>
    constant(expectText(span, name)),
  );
  return invoke("window", timeColumn, ...spans);
}

/** The `start` and `end` of a run of rows that follow each other within `gapDuration`, to group by. */
export function session_window(timeColumn: ColumnOrName, gapDuration: Column | string): Column {
  return invoke("session_window", timeColumn, constant(gapDuration));
}

/** The last microsecond of a span that `window` or `session_window` made. */
export function window_time(windowColumn: ColumnOrName): Column {
  return invoke("window_time", windowColumn);
}
