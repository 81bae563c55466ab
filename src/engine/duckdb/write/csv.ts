import { csvOptionsOf } from "../../../io/csv/options.ts";
import { csvFieldWriter, quotingOf } from "../../../io/csv/writer.ts";
import { STRING } from "../../../types/standard-types.ts";
import type { Settings } from "../host/text/records.ts";
import { call, choose, join, NULL, type Operand, type Sql, sql } from "../sql/fragment.ts";
import { hostCall } from "../sql/host.ts";
import { printText } from "../sql/values.ts";
import { orExact, quickMoment, quickNumber } from "./scalars.ts";

/** A record without its line end. `csvFieldWriter` defines each field, and SQL prints the ordinary ones. */
export function csvLine(values: readonly Operand[], settings: Settings): Sql {
  const { dialect, notation } = csvOptionsOf(settings);
  const { quote, quoteEscape, comment, triggers, quotesAll } = quotingOf(settings);
  const marks = [quote, quoteEscape, comment, ...triggers];
  const anyOf = (text: Sql, parts: readonly string[]) =>
    join(
      [...new Set(parts)].map((part) => call("contains", text, printText(part))),
      " OR ",
    );
  const quoted = (text: Sql) => sql`${printText(quote)} || ${text} || ${printText(quote)}`;

  /** Null for text that is empty, may be trimmed, or needs an escape. */
  function plain(text: Sql): Sql {
    const isIrregular = sql`${text} < '!' OR right(${text}, 1) < '!' OR starts_with(${text}, ${printText(comment)}) OR ${anyOf(text, [quote, quoteEscape, "\n"])}`;
    if (quotesAll) return choose([[isIrregular, NULL]], quoted(text));
    return choose(
      [
        [isIrregular, NULL],
        [anyOf(text, triggers), quoted(text)],
      ],
      text,
    );
  }

  function quick(value: Operand): Sql | undefined {
    if (value.type.kind === "string") return plain(value);
    const [number, moment] = [quickNumber(value), quickMoment(value, notation)];
    const hasPattern =
      notation.dateFormat ?? notation.timestampFormat ?? notation.timestampNtzFormat;
    const isBare = !quotesAll && !(moment && hasPattern) && !/[\w.:-]/.test(marks.join(""));
    const text = number ?? moment;
    return text && !isBare ? plain(text) : text;
  }

  const fields = values.map((value, at) => {
    const isFirst = at === 0;
    const exact = hostCall("csvField", { ...settings, isFirst }, [value], STRING);
    const ifNull = csvFieldWriter(value.type, settings, isFirst)(null);
    return sql`coalesce(${orExact(value, quick(value), exact)}, ${printText(ifNull)})`;
  });
  return call("concat_ws", printText(dialect.separator), ...fields);
}
