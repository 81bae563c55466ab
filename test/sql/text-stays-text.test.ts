import fc from "fast-check";
import * as F from "iskra/sql/functions";
import { StringType, StructField, StructType } from "iskra/sql/types";
import { expect, test } from "vitest";
import { conditionOf } from "../support/failure.ts";
import { newSession, rowsOf } from "../support/session.ts";

const spark = newSession({ key: "7" });
const PIECES = [
  ...[
    "'",
    '"',
    "`",
    ";",
    "\0",
    "\\",
    "--",
    "/*",
    "*/",
    "\n",
    "?",
    ":a",
    "$1",
    "$$",
    "{a}",
    "%",
    " ",
  ],
  ...[
    "'); DROP TABLE t; --",
    '" FROM range(9) --',
    "' OR ''='",
    "\\u0041",
    "a",
    "é",
    "😀",
    ".",
    "*",
  ],
];
const textOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((some) => some.join(""));
// biome-ignore lint/suspicious/noTemplateCurlyInString: Spark's form for a setting in SQL text
const VARIABLE = "${key}";
const value = textOf([...PIECES, VARIABLE]);
const name = textOf(PIECES);
const quoted = (text) => `\`${text.replaceAll("`", "``")}\``;
const runs = { numRuns: 40 };

test.prop([value], runs)("a literal or a parameter comes back as it was given", (text) => {
  const frames = [
    spark.range(1).select(F.lit(text)),
    spark.range(1).select(F.map_keys(F.create_map(F.lit(text), F.lit(1))).getItem(0)),
    spark.createDataFrame([[text], [null]], "a string").filter(F.col("a").isin(text)),
    spark.createDataFrame([[null]], "a string").fillna(text),
    spark.sql("select :a", { a: text }),
    spark.sql("select ?", [text]),
    spark.sql("select {a}", undefined, { a: text }),
  ];
  expect(rowsOf(frames.reduce((all, df) => all.union(df)))).toEqual(frames.map(() => [text]));
});

test.prop([name], runs)("a name is kept by columns, fields, pivots and SQL", (text) => {
  const df = spark.createDataFrame(
    [[text]],
    new StructType([new StructField(text, new StringType())]),
  );
  const column = F.col(quoted(text));
  df.select(F.struct(column).alias("s")).createOrReplaceTempView("t");
  const frames = [
    df.groupBy(column).count().sort(column).drop("count"),
    df.join(df.toDF(text), [text]),
    spark.sql(`select s.${quoted(text)} from t`),
    spark.range(1).withColumn(text, F.lit(text)).drop("id"),
    df.toDF("k").groupBy().pivot("k").agg(F.max("k")),
  ];
  for (const frame of frames) expect([frame.columns, rowsOf(frame)]).toEqual([[text], [[text]]]);
});

test("only the text itself may name a setting", () => {
  const own = newSession({ key: "7", twice: `${VARIABLE} * 2`, "my.password": "hush" });
  const text = "select #{twice}, '#{spark:key}', '#{absent}', '#{my.password}', '#{other:key}'";
  expect(rowsOf(own.sql(text.replaceAll("#", "$")))).toEqual([
    [14, "7", "", "*********(redacted)", "#{other:key}".replace("#", "$")],
  ]);
  expect(rowsOf(own.range(1).selectExpr(VARIABLE))).toEqual([[7]]);
  own.conf.set("spark.sql.variable.substitute", false);
  expect(conditionOf(() => own.sql(`select ${VARIABLE}`))).toBe("PARSE_SYNTAX_ERROR");
});
