import { sparkError } from "../../../errors/conditions.ts";
import type { Typed } from "../../../plan/typed.ts";
import type { DataType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { coerce } from "../../cast-rules.ts";
import { literal } from "../../constants.ts";
import { composite, scalar } from "../../definition.ts";
import { type CallSite, family, optional } from "../../parameters.ts";
import { isTime, nullUnlessAnsi, only } from "./parameters.ts";

const USUAL_PATTERN = { type: T.STRING, cell: "yyyy-MM-dd HH:mm:ss" };

const isReadable = (type: DataType) => type.kind === "string" || T.isDatetime(type);
const READABLE = family("text, a date or a timestamp", isReadable, T.STRING);
const READABLE_OR_SECONDS = family(
  "text, a date, a timestamp or a number",
  (type) => isReadable(type) || T.isNumeric(type),
  T.STRING,
);

/** Reads text by a pattern. A timestamp of either kind passes with its microseconds unchanged. */
const reading = (returns: DataType) =>
  scalar({
    args: [READABLE, T.STRING],
    refine: (args, { semantics }) =>
      args.map((arg) => (arg.type.kind === "date" ? coerce(arg, T.TIMESTAMP, semantics) : arg)),
    returns,
    nullable: nullUnlessAnsi,
  });

/** `to_date` and its like: a cast, unless there is a pattern. */
function converting(type: DataType, reader: string) {
  const isTry = reader.startsWith("$try");
  return composite({
    args: [type.kind === "timestamp" ? READABLE_OR_SECONDS : READABLE, optional(T.STRING)],
    body({ call, semantics, text }: CallSite, value: Typed, pattern?: Typed) {
      if (pattern && T.isNumeric(value.type)) {
        // Spark's own analysis breaks down here, and it says so with this condition.
        throw sparkError(
          "INTERNAL_ERROR",
          `In "${text}", a pattern needs text. Cast the number to a string.`,
        );
      }
      const read = pattern ? call(reader, value, pattern) : value;
      return coerce(read, type, { ...semantics, ansi: semantics.ansi && !isTry });
    },
  });
}

const TEXT_OR_MOMENT = only("text, a date or a timestamp", isReadable, T.STRING);

function secondsOf(
  { call }: CallSite,
  value?: Typed,
  pattern: Typed = literal(USUAL_PATTERN),
): Typed {
  return call(
    "$whole_seconds",
    call("$read_timestamp", value ?? call("current_timestamp"), pattern),
  );
}

/** Dates and timestamps from text, and as text. */
export const PATTERNS = {
  $read_timestamp: reading(T.TIMESTAMP),
  $read_timestamp_ntz: reading(T.TIMESTAMP_NTZ),
  $try_read_timestamp: scalar({ ...reading(T.TIMESTAMP), nullable: true }),
  to_date: converting(T.DATE, "$read_timestamp"),
  try_to_date: converting(T.DATE, "$try_read_timestamp"),
  to_timestamp: { ...converting(T.TIMESTAMP, "$read_timestamp"), aliases: ["to_timestamp_ltz"] },
  try_to_timestamp: converting(T.TIMESTAMP, "$try_read_timestamp"),
  to_timestamp_ntz: converting(T.TIMESTAMP_NTZ, "$read_timestamp_ntz"),
  $whole_seconds: scalar({ args: [T.TIMESTAMP], returns: T.LONG }),
  to_unix_timestamp: composite({
    args: [TEXT_OR_MOMENT, optional(T.STRING, USUAL_PATTERN)],
    body: secondsOf,
  }),
  unix_timestamp: composite({
    args: [optional(TEXT_OR_MOMENT), optional(T.STRING, USUAL_PATTERN)],
    body: secondsOf,
    text: ([value = "current_timestamp()", pattern = USUAL_PATTERN.cell], name) =>
      `${name}(${value}, ${pattern})`,
  }),
  date_format: scalar({
    args: [family("a timestamp or a time", isTime, T.TIMESTAMP), T.STRING],
    returns: T.STRING,
  }),
  from_unixtime: scalar({
    args: [T.LONG, optional(T.STRING, USUAL_PATTERN)],
    returns: T.STRING,
    nullable: true,
  }),
};
