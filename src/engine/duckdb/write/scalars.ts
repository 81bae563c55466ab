import type { DatetimeNotation } from "../../../io/datetimes.ts";
import { isIntegral, STRING } from "../../../types/standard-types.ts";
import { bind, choose, type Operand, type Sql, sql } from "../sql/fragment.ts";
import { onlyIf } from "../sql/templates.ts";
import { printText, stored } from "../sql/values.ts";
import { isOnWallClock, isOrdinary, localOf } from "../translate/temporal/moments.ts";
import { writingFormat } from "../translate/temporal/strftime.ts";

/** Past this scale, Java writes a small decimal with an exponent. */
const PLAIN_SCALE = 6;
const TO_THE_MILLISECOND = "%Y-%m-%dT%H:%M:%S.%g";

/** The text of a number or a truth as `valuePrinter` has it, or null for a row where DuckDB's may differ. */
export function quickNumber(value: Operand): Sql | undefined {
  const { type } = value;
  const text = stored(value, STRING);
  if (type.kind === "boolean" || isIntegral(type)) return text;
  if (type.kind === "decimal")
    return type.scale <= PLAIN_SCALE && type.scale < type.precision ? text : undefined;
  if (type.kind !== "double") return undefined;
  return onlyIf(sql`(abs(${value}) >= 1e-3 AND abs(${value}) < 1e7) OR ${value} = 0`, text);
}

/** The same for a date or a timestamp. */
export function quickMoment(value: Operand, notation: DatetimeNotation): Sql | undefined {
  const formats: Record<string, readonly [given: string | undefined, standard: string]> = {
    date: [notation.dateFormat, "%Y-%m-%d"],
    timestamp: [notation.timestampFormat, TO_THE_MILLISECOND],
    timestamp_ntz: [notation.timestampNtzFormat, TO_THE_MILLISECOND],
  };
  const [given, standard] = formats[value.type.kind] ?? [];
  // A pattern that asks for more than a date has is an error, which is the host's to raise.
  const isOdd = value.type.kind === "date" && /[HhamsS]/.test(given ?? "");
  const format = given === undefined ? standard : writingFormat(given);
  if (!format || isOdd) return undefined;
  const hasOffset = value.type.kind === "timestamp" && given === undefined;
  const text = bind(localOf(value, notation.zoneId), (local) => {
    const clock = sql`strftime(${local}, ${printText(format)})`;
    if (!hasOffset) return clock;
    return sql`${clock} || ${isOnWallClock(value.type, notation.zoneId) ? sql`'Z'` : offsetOf(local, value)}`;
  });
  return onlyIf(isOrdinary(value), text);
}

/** `Z` or the likes of `+05:30`. It is null for an offset with seconds, as zones had before standard time. */
function offsetOf(local: Sql, instant: Sql): Sql {
  const seconds = sql`((epoch_us(${local}) - epoch_us(${instant})) // 1000000)`;
  const sign = choose([[sql`${seconds} < 0`, sql`'-'`]], sql`'+'`);
  return choose([
    [sql`${seconds} = 0`, sql`'Z'`],
    [
      sql`${seconds} % 60 = 0`,
      sql`${sign} || strftime(make_timestamp(abs(${seconds}) * 1000000), '%H:%M')`,
    ],
  ]);
}

/** `quick` where it has an answer, and else `exact` for a value that is not null. */
export function orExact(value: Sql, quick: Sql | undefined, exact: Sql): Sql {
  return quick ? sql`coalesce(${quick}, ${onlyIf(sql`${value} IS NOT NULL`, exact)})` : exact;
}
