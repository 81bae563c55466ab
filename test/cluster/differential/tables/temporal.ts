import { fails, outermost } from "./notes.ts";

const texts = (...values) => values.map((value) => JSON.stringify(value));
const literals = (...values) => values.map((value) => `F.lit(${JSON.stringify(value)})`);
const rows = (names, args, family, notes = {}) =>
  names.split(" ").map((name) => [`F.${name}(${args})`, family, notes]);

export const CONSTANTS = {
  writtenPattern: texts(
    ...["yyyy-MM-dd HH:mm:ss", "d/M/yy h:mm a", "EEE, d MMMM y", "yyyyDDD'%'SSS", "G y QQQ kk K"],
    ...["yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXX", "VV O Z", "LLL F DD S"],
  ),
  readPattern: texts(
    ...["yyyy", "yyyy-M", "yyyy-MM-dd", "yyyy/MM/dd", "yyyy-MM-dd HH:mm", "yy", "H", "y[-M[-d]]"],
    ...["yyyy-MM-dd'T'HH:mm:ss", "yyyy-MM-dd'T'HH:mm:ssXXX", "yyyy-MM-dd HH:mm:ss VV"],
  ),
  truncation: texts("year", "QUARTER", "mm", "week", "dd", "hour", "minute", "second", "era"),
  stepUnit: texts("year", "quarter", "month", "week", "DAY", "hour", "second", "microsecond"),
  clockUnit: literals("hour", "MINUTE", "second", "millisecond"),
  part: literals("year", "yearofweek", "qtr", "mon", "w", "d", "dow", "dow_iso", "doy", "h", "s"),
  weekday: texts("Mon", "su", "THURSDAY"),
  zone: literals("UTC", "America/New_York", "Asia/Kathmandu", "-03:30", "PST"),
  span: ["1 month", "5 months", "90 minutes", "1 day", "36 hours"].map(
    (amount) => `F.expr("interval ${amount}")`,
  ),
};

const SIX = "{i16}, {key}, {i8}, {sure}, {i8}, {money}";
const AS_TEXT = '.cast("string")';
const AS_DATE = '.cast("date")';

export const SCALARS = [
  ...rows("quarter weekofyear dayofyear dayofweek weekday", "{moment}", "i32"),
  ...rows("dayname monthname", "{moment}", "text"),
  ...rows("hour minute second", "{moment}", "i32"),
  ...rows("hour minute second", "{time}", "i32"),
  ...rows("extract date_part datepart", "{part}, {moment}", outermost),
  ...rows("dateadd add_months", "{moment}, {small}", "day"),
  ...rows("datediff date_diff", "{moment}, {moment}", "i32"),
  ["F.last_day({moment})", "day"],
  ["F.next_day({moment}, {weekday})", "day"],
  ["F.months_between({moment}, {moment}, {bool})", outermost],
  ["F.trunc({moment}, {truncation})", "day"],
  ["F.date_trunc({truncation}, {moment})", "instant"],
  ["F.timestamp_add({stepUnit}, {i8}, {moment})", outermost],
  ["F.timestamp_diff({stepUnit}, {moment}, {moment})", "i64"],
  ["F.time_bucket({span}, {@instant})", "instant"],
  ["F.time_bucket({span}, {@clock})", "clock"],

  ["F.date_format({moment}, {writtenPattern})", "text"],
  ["F.from_unixtime({i32}, {writtenPattern})", "text"],
  ...rows("to_date try_to_date", "{@spelt}", "day", { fails }),
  ...rows("to_date try_to_date", "{@spelt}, {readPattern}", "day", { fails }),
  ["F.to_timestamp({@spelt}, {readPattern})", "instant", { fails }],
  ["F.unix_timestamp({@spelt}, {readPattern})", "i64", { fails }],
  ...rows(
    "try_to_timestamp to_timestamp_ltz to_timestamp_ntz to_unix_timestamp",
    "{@spelt}, F.lit({readPattern})",
    outermost,
    { fails },
  ),
  ...rows("to_date to_timestamp to_timestamp_ntz unix_timestamp", "{moment}", outermost),

  ["F.unix_date({day})", "i32"],
  ["F.date_from_unix_date({i16})", "day"],
  ...rows("unix_seconds unix_millis unix_micros", "{instant}", "i64"),
  ...rows("timestamp_seconds timestamp_millis timestamp_micros", "{i32}", "instant"),
  ["F.timestamp_seconds({money})", "instant"],
  ...rows("from_utc_timestamp to_utc_timestamp", "{moment}, {zone}", "instant"),
  ["F.convert_timezone({zone}, {zone}, {moment})", "clock"],
  ["F.current_timezone()", "text"],
  // The engines read the clock at different moments, so each is held to its own reading.
  ["F.current_timestamp().eq(F.now())", "flag"],
  ["F.current_date().eq(F.curdate())", "flag"],
  ['F.current_date().eq(F.now().cast("date"))', "flag"],
  ['F.localtimestamp().eq(F.now().cast("timestamp_ntz"))', "flag"],
  ['F.current_time(3).eq(F.now().cast("time(3)"))', "flag"],

  ["F.make_date({i16}, {key}, {i8})", "day", { fails }],
  ...["make_timestamp", "make_timestamp_ltz", "make_timestamp_ntz"].flatMap((name) => [
    [`F.${name}(${SIX})${AS_TEXT}`, outermost, { fails }],
    [`F.try_${name}(${SIX})${AS_TEXT}`, outermost],
  ]),
  ["F.make_timestamp({ date: {day}, time: {time} })", "instant"],
  ["F.make_dt_interval({i16}, {i8}, {i32}, {money})", "gap"],
  [`F.make_ym_interval({i32}, {i16})${AS_TEXT}`, outermost, { fails }],
  [`F.make_interval({i32}, {i8}, {i16}, {i8}, {i32})${AS_TEXT}`, outermost, { fails }],
  [`F.try_make_interval({i32}, {i32})${AS_TEXT}`, "text"],

  ["F.make_time({i8}, {sure}, {real})", outermost, { fails }],
  ...rows("to_time try_to_time", `{time}${AS_TEXT}`, "time"),
  ["F.try_to_time({@spelt}, F.lit({readPattern}))", "time"],
  ["F.time_diff({clockUnit}, {time}, {time})", "i64"],
  ["F.time_trunc({clockUnit}, {time})", "time"],
  ...rows("time_from_seconds time_from_millis time_from_micros", "{i32}", outermost, { fails }),
  ...rows("time_to_seconds time_to_millis time_to_micros", "{time}", outermost),

  ["{moment}.minus({moment})", outermost],
  ["{moment}.plus({gap})", outermost],
  [`{moment}.minus({span})${AS_DATE}`, "day"],
  ["{instant}.minus(F.make_interval({key}, {i8}, {sure}, {i8}, {i16}))", "instant"],
  ["{time}.minus({time})", outermost],
  ["{time}.plus({gap})", outermost, { fails }],
  ["{gap}.minus({gap})", "gap"],
  ["{gap}.multiply({modest})", outermost, { fails }],
  ["{gap}.divide({modest})", outermost, { fails }],
  ["F.positive({number})", "number"],
  ["F.pmod({number}, {number})", "number", { fails }],
  ...rows("try_add try_subtract try_multiply try_divide try_mod", "{number}, {number}", outermost),
  ...rows("try_multiply try_divide", "{gap}, {modest}", outermost),
];
