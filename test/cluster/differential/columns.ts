import * as nested from "./tables/nested.ts";
import * as numeric from "./tables/numeric.ts";
import * as temporal from "./tables/temporal.ts";
import * as text from "./tables/text.ts";

const words = (text) => text.trim().split(/\s+/);
const texts = (...values) => values.map((value) => JSON.stringify(value));
const each = (maker, text) => words(text).map((word) => `${maker}("${word}")`);
const column = (type, values) => ({ type, values });

/**
 * The columns of every table, with their values as source text. The first value is a harmless one.
 * Each float and double is one that Java 17 prints with its shortest digits.
 */
export const COLUMNS = {
  flag: column("boolean", words("true false")),
  key: column("int", words("1 2 3")),
  sure: column("int not null", words("2 0 1 -1 5")),
  i8: column("tinyint", words("1 0 -1 7 127 -128")),
  i16: column("smallint", words("2 0 -1 255 32767 -32768")),
  i32: column("int", words("3 0 1 -1 -15 25 16777217 2147483647 -2147483648")),
  i64: column(
    "bigint",
    words("4 0 -1 45 2147483648 9007199254740993n 9223372036854775807n -9223372036854775808n"),
  ),
  f32: column("float", words("1.5 0 -2.5 0.1 16777216 3.4028235e38 NaN Infinity -Infinity")),
  f64: column(
    "double",
    words(`2.5 0 -0 1 -1 -0.5 0.1 1.005 1e-7 1e7 123456.789 2147483647.5 1e19 -1e300
      1.7976931348623157e308 NaN Infinity -Infinity`),
  ),
  /** Doubles whose sum hardly depends on their order. */
  real: column("double", words("1.5 0 1 2 3 -7.25 0.1 0.1 10 42.5 100 1.5 2 NaN")),
  /** Spark's covariance of these is infinite or NaN as the order of the rows has it. */
  endless: column("double", words("1 2 3 Infinity -Infinity")),
  money: column("decimal(10,2)", each("new Decimal", "1.5 0 -1 0.05 -2.55 99999999.99")),
  wide: column(
    "decimal(38,10)",
    each("new Decimal", "2.5 0 -1 1e-10 -12345678901234567.0123456789 9e27"),
  ),
  tiny: column("decimal(20,20)", each("new Decimal", "0.5 0 -0.1 1e-20 0.99999999999999999999")),
  text: column(
    "string",
    texts(
      ...["1", "", " ", "a", "A", "ab", "abc", " a b ", "a,b,,c,", "a%_", "it's", "a\\b", "a\n"],
      ...["\t1", "a\0b", "ß", "İi", "ΟΔΟΣ", "é", "e\u0301", "😀x", "\uffee", "\u00a0a", "null"],
    ),
  ),
  /** Text that spells, or nearly spells, a value of another type. */
  spelt: column(
    "string",
    texts(
      ...words(`1 0 -0 +7 007 128 -2.5 .5 5. . 1e2 1E-3 1d 1f 0x1F 1_000 2147483648 1e40 NaN -inf
        9223372036854775808 Infinity true N 2020 2020-3 2020-02-29 2021-02-29 2020-1-5T 0001-01-01
        2021-03-14T02:30:00 2021-11-07T01:30:00.1234567 2020-01-01T00:00:00+02:00 2020-01-01T24:00:00
        2020-01-01T1:2:3Z +12020-01-01 2020/03/04`),
      ...["", " 12 ", "1\n", "2020-06-01 12:30", "2020-06-01 12:30:00 Europe/Paris"],
    ),
  ),
  bytes: column(
    "binary",
    words("[49] [] [0] [97,98] [97] [195,169]").map((list) => `Uint8Array.from(${list})`),
  ),
  day: column(
    "date",
    each(
      "Temporal.PlainDate.from",
      "2020-02-29 1970-01-01 1969-12-31 1582-10-04 0001-01-01 9999-12-31",
    ),
  ),
  instant: column(
    "timestamp",
    words("1000000 0 -1 1582934400123456 1636273800000000 1636277400000000 -5000000000000000").map(
      (micros) => `Timestamp.fromEpochMicros(${micros}n)`,
    ),
  ),
  clock: column(
    "timestamp_ntz",
    each(
      "Temporal.PlainDateTime.from",
      "2020-02-29T00:00 1969-12-31T23:59:59.999999 2021-03-14T02:30 2021-11-07T01:30",
    ),
  ),
  time: column(
    "time(6)",
    each("Temporal.PlainTime.from", "08:30 00:00 12:00:00.5 23:59:59.999999"),
  ),
  gap: column(
    "interval day to second",
    each("Temporal.Duration.from", "PT1H PT0S P1D -P1DT2H3M4.5S PT0.000001S P400DT23H"),
  ),
  ints: column("array<int>", words("[1,2] [] [null] [1] [1,null] [3,1,2,1] [null,0,2147483647]")),
  reals: column("array<double>", words("[1.5] [] [NaN,1] [null,-Infinity] [0] [2.5,NaN,null]")),
  words: column("array<string>", words(`["1"] [] [""] [null] ["b",null,"a"] ["é","","Z"]`)),
  pair: column("struct<n:int,s:string>", words(`[1,"1"] [1,null] [null,"a"] [null,null] [2,""]`)),
  pairs: column("array<struct<n:int,s:string>>", words(`[[1,"1"]] [] [null,[2,"b"],[null,"a"]]`)),
  lookup: column(
    "map<string,int>",
    words(`[["1",1]] [] [["b",2],["a",null]]`).map((entries) => `new Map(${entries})`),
  ),
};

const integral = words("key sure i8 i16 i32 i64");
const exact = [...integral, ...words("money wide tiny")];
const number = [...exact, ...words("f32 f64 real")];
const moment = words("day instant clock");
const array = words("ints reals words pairs");
const orderable = Object.keys(COLUMNS).filter((name) => name !== "lookup");

/** The sets of types that a template may ask for or give. Each column's name is one too. */
export const FAMILIES = {
  ...Object.fromEntries(Object.keys(COLUMNS).map((name) => [name, [name]])),
  int: words("key sure i8 i16 i32"),
  integral,
  exact,
  floating: words("f32 f64 real"),
  number,
  /** Numbers whose sum neither overflows nor cancels. */
  modest: words("key sure i8 real money"),
  string: words("text spelt"),
  moment,
  array,
  orderable,
  /** Spark does not say which of 0.0 and -0.0 it keeps where they tie. */
  tieless: orderable.filter((name) => name !== "f64"),
  countable: orderable.filter((name) => name !== "f64" && name !== "bytes"),
  any: Object.keys(COLUMNS),
};

/** Arguments that are plain values, as source text. */
export const CONSTANTS = {
  ...nested.CONSTANTS,
  ...numeric.CONSTANTS,
  ...temporal.CONSTANTS,
  ...text.CONSTANTS,
  bool: words("true false"),
  count: words("1 0 2 3"),
  small: words("1 0 2 -1 -2 5"),
  places: words("0 1 2 -1 -2 5 12 25 -20"),
  scalar: words(`1 0 -1 2.5 float(2) 3000000000 NaN "a" "" "1" true`),
  share: words("0.5 0 1 0.25 0.9 [0.1,0.5,1]"),
  field: texts("n", "s", "N"),
  like: texts("a%", "%", "_", "", "%b_", "a\\%\\_", "%\\\\%", "A_", "_x", "%ß", "i%"),
  regex: texts("a", ",", "\\s+", "^a|b$", "(a)(b)?", "[^a-z]", ".", "(?i)É", "a$"),
  /** Spark cuts an emoji in two where one of these matches nothing. */
  emptyRegex: texts("", "\\b", "\\d*", "(?m)^", "$"),
  replacement: texts("x", "", "[$0]", "\\$"),
  type: texts(
    ...words(`string boolean tinyint smallint int bigint float double decimal(10,2) decimal(38,18)
      decimal(3,0) decimal(38,0) date timestamp timestamp_ntz binary array<string> array<bigint>
      array<tinyint> struct<a:double,b:int> map<string,string>`),
  ),
  direction: words("asc desc asc_nulls_first asc_nulls_last desc_nulls_first desc_nulls_last"),
  how: texts("inner", "left", "right", "full"),
  joinWords: ["inner", "left", "right outer", "full", "left semi", "anti"],
  setWords: ["union", "union all", "intersect", "intersect all", "except", "except all"],
  sieve: texts("semi", "anti"),
  setOperation: words("union unionAll intersect intersectAll subtract exceptAll"),
  start: words("Window.unboundedPreceding -2 -1 0"),
  end: words("Window.unboundedFollowing 0 1 2"),
};
