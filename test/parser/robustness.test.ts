import fc from "fast-check";
import { ParseException } from "iskra/errors";
import * as F from "iskra/sql/functions";
import { DataType } from "iskra/sql/types";
import { expect, test } from "vitest";
import { Settings } from "../../src/catalog/settings.ts";
import { parseExpression, parseStatement } from "../../src/parser/parse.ts";
import { conditionOf, failureOf } from "../support/failure.ts";
import { newSession, valuesOf } from "../support/session.ts";

const RUNS = Number(process.env.RUNS ?? 1) * 1500;
const spark = newSession();
const options = { settings: new Settings() };

const SAMPLES = [
  "with recursive r ( n ) as ( select 1 union all select n + 1 from r ) select * except ( a ) from r order by 1 desc nulls last limit 2",
  "select a , sum ( distinct b ) filter ( where c ) over ( partition by a order by b rows between 1 preceding and current row ) from t",
  "select case when a between 1 and 2 then interval '1-2' year to month else date '2020-01-01' end as x from t lateral view explode ( b ) v as c",
  "select cast ( a as map < string , array < decimal ( 3 , 1 ) > > ) , transform ( b , ( x , i ) -> x [ i ] . c ) , 1e3 , x '1f' , 'a' like 'b' escape '!'",
  "from t left join u using ( a ) pivot ( max ( b ) for c in ( 1 , 2 ) ) select a where exists ( values ( 1 ) ) group by rollup ( a , b ) having a in ( 1 )",
  "select * from t tablesample ( 10 percent ) unpivot ( v for k in ( a , b ) ) window w as ( order by a range interval 1 day preceding )",
  "create table if not exists d . t ( a int not null comment 'x' , b struct < c : char ( 2 ) > ) using parquet partitioned by ( a )",
  "insert overwrite t partition ( a = 1 ) values ( 1 , - 2.5bd ) /* c */ ; -- d",
  "create or replace temp view v ( a ) as table identifier ( 't' )",
  "show tables in d like 'a*'",
].map((text) => text.split(" "));
const token = fc.oneof(
  { arbitrary: fc.constantFrom(...new Set(SAMPLES.flat())), weight: 9 },
  fc.string({ unit: "binary", maxLength: 3 }),
  fc.constantFrom("'", '"', "`", "\\", "\0", "/*", "*/", "9".repeat(50), "1e999", "''", "?", ":a"),
);
const edit = fc.tuple(fc.nat(40), fc.nat(2), fc.array(token, { maxLength: 2 }));
const damaged = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.array(edit, { maxLength: 3 }))
  .map(([sample, edits]) =>
    edits.reduce((tokens, [at, cut, added]) => tokens.toSpliced(at, cut, ...added), sample),
  );
const texts = fc.oneof(
  { arbitrary: damaged.map((tokens) => tokens.join(" ")), weight: 4 },
  fc.array(token).map((tokens) => tokens.join(" ")),
  fc.string({ unit: "binary" }),
);

/** Spark too raises these two after parsing, with another class. */
const WELL_FORMED = ["NOT_IMPLEMENTED", "UNBOUND_SQL_PARAMETER"];

function expectParsedOrRefused(parse) {
  try {
    expect(parse()).toBeTruthy();
  } catch (error) {
    if (!(error instanceof ParseException || WELL_FORMED.includes(error.getCondition?.())))
      throw error;
  }
}

test.each(SAMPLES.map((tokens) => tokens.join(" ")))(
  "the fuzzer starts from valid text: %s",
  (text) => {
    expect(parseStatement(text, options).kind).toBeTypeOf("string");
  },
);

test.prop([texts], { numRuns: RUNS })("any text gives a plan or a ParseException", (text) => {
  expectParsedOrRefused(() => parseStatement(text, options));
  expectParsedOrRefused(() => parseExpression(text.replace(/^select /, ""), options));
  expectParsedOrRefused(() => DataType.fromDDL(text.replace(/^create.*?\(/, "")));
});

const nested = (open, core, close, depth) => open.repeat(depth) + core + close.repeat(depth);
const SHAPES = {
  brackets: (depth) => `select ${nested("(", "1", ")", depth)}`,
  calls: (depth) => `select ${nested("abs(", "1", ")", depth)}`,
  cases: (depth) => `select ${nested("case when true then ", "1", " end", depth)}`,
  subqueries: (depth) => nested("select * from (", "select 1", ")", depth),
  "common tables": (depth) => nested("with t as (", "select 1", ") table t", depth),
  "bracketed tables": (depth) => `select 1 from ${nested("(", "range(1)", ")", depth)}`,
  signs: (depth) => `select ${"+ ".repeat(depth)}1`,
  negations: (depth) => `select if(${"not ".repeat(depth * 2)}true, 1, 0)`,
  sums: (depth) => `select 1${" + 0".repeat(depth)}`,
  casts: (depth) => `select 1${"::int".repeat(depth)}`,
  joins: (depth) => `select 1 from range(1)${", (select 1)".repeat(depth)}`,
  types: (depth) => `select nvl2(cast(null as ${nested("array<", "int", ">", depth)}), 0, 1)`,
};

test.each(Object.entries(SHAPES))("%s may nest, but not without limit", (_, textOf) => {
  expect(valuesOf(spark.sql(textOf(30)))).toEqual([1]);
  for (const depth of [600, 20_000])
    expect(conditionOf(() => spark.sql(textOf(depth)))).toBe("FAILED_TO_PARSE_TOO_COMPLEX");
});

test("a schema and a Column may not nest without limit either", () => {
  const type = nested("array<", "int", ">", 20_000);
  expect(conditionOf(() => DataType.fromDDL(type))).toBe("FAILED_TO_PARSE_TOO_COMPLEX");
  const sum = Array.from({ length: 20_000 }).reduce((total) => total.plus(1), F.col("id"));
  expect(conditionOf(() => spark.range(1).select(sum))).toBe("NOT_IMPLEMENTED");
});

test("long lists are not nesting", () => {
  const list = (text, separator) =>
    Array.from({ length: 2000 }, (_, at) => text(at)).join(separator);
  const ids = (condition) => valuesOf(spark.range(1999, 2001).filter(condition));
  expect(ids(list((at) => `id = ${at}`, " or "))).toEqual([1999]);
  expect(ids(`id in (${list(String, ", ")})`)).toEqual([1999]);
  expect(spark.sql(`values ${list((at) => `(${at}, 'a')`, ", ")}`).count()).toBe(2000);
});

test.each([
  [() => spark.sql("select a\nfrom t where )"), "(line 2, pos 13)"],
  [() => spark.range(1).filter("id >"), "(line 1, pos 4)"],
  [() => DataType.fromDDL("a int, b int int"), "at position 13"],
])("a syntax error says where it is: %#", (call, place) => {
  expect(failureOf(call).message).toContain(place);
});
