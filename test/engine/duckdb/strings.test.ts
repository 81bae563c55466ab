import fc from "fast-check";
import { col, concat_ws } from "iskra/sql/functions";
import { expect, test } from "vitest";
import { newSession, rowsOf } from "../../support/session.ts";

const spark = newSession();
const text = fc.oneof(
  fc.constant(null),
  fc.string({ unit: "grapheme-composite", maxLength: 20 }),
  fc.string({ minLength: 200, maxLength: 700 }),
);

test.prop([fc.array(text, { maxLength: 60, size: "max" })], { numRuns: 30 })(
  "short, long and null texts come back whole, however they lie in memory",
  (texts) => {
    const rows = texts.map((value, at) => [at, value]);
    const df = spark.createDataFrame(rows, "at int, text string");
    const twice = df.withColumn("twice", concat_ws("|", "text", "text"));
    const expected = rows.map(([at, value]) => [
      at,
      value,
      value === null ? "" : `${value}|${value}`,
    ]);
    expect(rowsOf(twice)).toEqual(expected);
    expect(rowsOf(twice.filter(col("at").mod(3).notEqual(1)).sort(col("at").desc()))).toEqual(
      expected.filter(([at]) => at % 3 !== 1).reverse(),
    );
  },
);
