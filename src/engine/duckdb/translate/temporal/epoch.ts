import { isIntegral, LONG } from "../../../../types/standard-types.ts";
import { bind, fallible, sql } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { onlyIf } from "../../sql/templates.ts";
import { stored } from "../../sql/values.ts";
import type { ScalarTranslation, Template } from "../translation.ts";
import { EPOCH_DAY, isWithin, microsOf } from "./moments.ts";
import { withShortcut } from "./shortcut.ts";

/** The whole `unit`s since 1970, rounded down. */
const countOf =
  (unit: number): Template =>
  (_, value) =>
    bind(
      value,
      (x) => sql`(${microsOf(x)} // ${unit} - CAST(${microsOf(x)} % ${unit} < 0 AS INTEGER))`,
    );

const timestampOf = (unit: number) =>
  withShortcut(
    ({ type }, count) => hostCall("countedTimestamp", { unit }, [count], type),
    ({ args }) =>
      args.every(({ type }) => isIntegral(type))
        ? (count) =>
            onlyIf(
              isWithin(count, 10n ** 18n / BigInt(unit)),
              sql`make_timestamp(${stored(count, LONG)} * ${unit})`,
            )
        : undefined,
  );

const timeOf =
  (unit: number): Template =>
  ({ type }, count) =>
    hostCall("countedTime", { unit }, [count], type);

export const EPOCH = {
  unix_date: ({ type }, date) => stored(sql`${date} - ${EPOCH_DAY}`, type),
  date_from_unix_date: (_, days) => fallible(sql`(${EPOCH_DAY} + ${days})`),
  unix_seconds: countOf(1e6),
  unix_millis: countOf(1e3),
  unix_micros: (_, value) => microsOf(value),
  $whole_seconds: (_, value) => sql`(${microsOf(value)} // 1000000)`,
  timestamp_seconds: timestampOf(1e6),
  timestamp_millis: timestampOf(1e3),
  timestamp_micros: timestampOf(1),
  time_from_seconds: timeOf(1e6),
  time_from_millis: timeOf(1e3),
  time_from_micros: timeOf(1),
} satisfies Record<string, ScalarTranslation>;
