import { sparkError } from "../../../../errors/conditions.ts";
import type { Semantics } from "../../../../plan/typed.ts";
import { countsWeeks } from "../../../../types/date-pattern.ts";
import { patternFormatter } from "../../../../types/format/date-pattern.ts";
import { compileDatePattern, compileTimePattern } from "../../../../types/parse/date-pattern.ts";
import { parseTimeOfDay } from "../../../../types/parse/datetime.ts";
import { wallClockOf } from "../../../../types/parse/moment.ts";
import { checkedMicros } from "../../../../types/shifts.ts";
import { TIMESTAMP } from "../../../../types/standard-types.ts";
import { eachRow, type HostFunction } from "../definition.ts";
import { remembered } from "../remembered.ts";
import { nullOr, zoneFor } from "./settings.ts";

export const formatMoment: HostFunction<Semantics> = (
  { timeZone },
  { args: [type = TIMESTAMP] },
) => {
  const formatter = remembered((pattern: string) => {
    // Spark hands the pattern of a time straight to Java, without its checks for weeks.
    if (type.kind === "time" && countsWeeks(pattern)) {
      const message = `"${pattern}" is no pattern for a time, which has no weeks.`;
      throw sparkError("INVALID_DATETIME_PATTERN.WITH_SUGGESTION", message, {
        as: "SparkRuntimeException",
      });
    }
    return patternFormatter(type, pattern, timeZone);
  });
  return eachRow((micros: bigint, pattern: string) => formatter(pattern)(micros));
};

export const readTimestamp: HostFunction<Semantics> = (semantics, { returns }) => {
  const [reader, zone] = [remembered(compileDatePattern), zoneFor(returns, semantics)];
  return eachRow((text: string, pattern: string) => {
    const moment = reader(pattern)(text);
    if (moment) {
      const applied = (returns.kind === "timestamp" && moment.zone) || zone;
      return checkedMicros(applied.toInstant(wallClockOf(moment)));
    }
    return nullOr(semantics, () =>
      sparkError(
        "CANNOT_PARSE_TIMESTAMP",
        `${JSON.stringify(text)} is no date in the pattern "${pattern}". ` +
          "Correct one of them, or use try_to_timestamp or try_to_date to get null instead.",
      ),
    );
  });
};

export const readTime: HostFunction<Semantics> = ({ isTry }) => {
  const reader = remembered(compileTimePattern);
  return eachRow((text: string, pattern?: string) => {
    const micros =
      pattern === undefined ? parseTimeOfDay(text) : reader(pattern)(text)?.microsOfDay;
    if (micros !== undefined) return BigInt(micros);
    if (isTry) return null;
    throw sparkError(
      "CANNOT_PARSE_TIME",
      `${JSON.stringify(text)} is no time in the pattern "${pattern ?? "HH:mm:ss.SSSSSS"}". ` +
        "Correct one of them, or use try_to_time to get null instead.",
    );
  });
};
