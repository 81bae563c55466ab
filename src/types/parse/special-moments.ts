import { MICROS_PER_DAY } from "../calendar.ts";
import type { DataType } from "../data-type.ts";
import { splitDays } from "../micros.ts";
import { isDatetime } from "../standard-types.ts";
import { findTimeZone, timeZoneOf } from "../time-zone.ts";
import { trimBlanks } from "./blanks.ts";

const SPECIAL = /^(epoch|now|today|tomorrow|yesterday)(?![a-z])[ \t]*(.*)$/i;
const DAYS_AHEAD: Record<string, number> = { tomorrow: 1, yesterday: -1 };

/** The date or timestamp that a word such as `today` stands for. Spark reads these in constants alone. */
export function specialMoment(
  text: string,
  type: DataType,
  timeZone: string,
): number | bigint | undefined {
  const [, spelling, zoneId] = SPECIAL.exec(trimBlanks(text)) ?? [];
  const word = spelling?.toLowerCase();
  if (!word || !isDatetime(type)) return undefined;
  if (zoneId && (word === "now" || !findTimeZone(zoneId))) return undefined;
  if (word === "epoch") return type.kind === "date" ? 0 : 0n;
  const [zone, now] = [timeZoneOf(timeZone), BigInt(Date.now()) * 1000n];
  const day = splitDays(zone.toLocal(now)).days + (DAYS_AHEAD[word] ?? 0);
  if (type.kind === "date") return day;
  if (word === "now") return type.kind === "timestamp" ? now : zone.toLocal(now);
  const midnight = BigInt(day) * MICROS_PER_DAY;
  return type.kind === "timestamp" ? zone.toInstant(midnight) : midnight;
}
