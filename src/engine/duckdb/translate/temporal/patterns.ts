import type { Call } from "../../../../plan/typed.ts";
import { LONG, TIMESTAMP } from "../../../../types/standard-types.ts";
import { bind, choose, sql, typed } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { onlyIf, widened, wrapped } from "../../sql/templates.ts";
import { printText } from "../../sql/values.ts";
import { hosted } from "../hosted.ts";
import type { ScalarTranslation, Template } from "../translation.ts";
import { fromLocal, isOrdinary, isWithin, localOf } from "./moments.ts";
import { knownText, type Quick, trying, withShortcut } from "./shortcut.ts";
import { readingFormat, writingFormat } from "./strftime.ts";

function quickWriting({ args: [value, pattern], semantics }: Call): Quick | undefined {
  const format = writingFormat(knownText(pattern) ?? "");
  if (!format || value?.type.kind === "time") return undefined;
  return (instant) =>
    onlyIf(
      isOrdinary(instant),
      sql`strftime(${localOf(instant, semantics.timeZone)}, ${printText(format)})`,
    );
}

function quickReading({ args: [, pattern], type, semantics }: Call): Quick | undefined {
  const reading = readingFormat(knownText(pattern) ?? "");
  if (!reading) return undefined;
  return (text) => {
    const isPlain = sql`regexp_full_match(${text}, ${printText(reading.form)})`;
    const local = onlyIf(isPlain, sql`try_strptime(${text}, ${printText(reading.format)})`);
    return fromLocal(local, type, semantics.timeZone);
  };
}

const write = withShortcut(hosted("formatMoment"), quickWriting);
const readText = withShortcut(hosted("readTimestamp"), quickReading);
const read: Template = (call, value, pattern) =>
  value.type.kind === "string" ? readText(call, value, pattern) : value;

export const PATTERNS = {
  date_format: write,
  from_unixtime(call, seconds, pattern) {
    // Spark lets the microseconds wrap.
    const instant = bind(seconds, (x) => {
      const micros = typed(wrapped(sql`${widened(x)} * 1000000`, LONG), LONG);
      const far = hostCall("countedTimestamp", { unit: 1 }, [micros], TIMESTAMP);
      return choose([[isWithin(x, 1e12), sql`make_timestamp(${x} * 1000000)`]], far);
    });
    return write(call, typed(instant, TIMESTAMP), pattern);
  },
  $read_timestamp: read,
  $read_timestamp_ntz: read,
  $try_read_timestamp: trying(read),
  to_time: hosted("readTime"),
  try_to_time: trying(hosted("readTime")),
} satisfies Record<string, ScalarTranslation>;
