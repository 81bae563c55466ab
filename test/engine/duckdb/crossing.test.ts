import fc from "fast-check";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { newSession, rowsOf, valuesOf } from "../../support/session.ts";

const spark = newSession();
const FEW = { numRuns: 15 };
const textOf = (...units) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength: 130, size: "max" });
const text = fc.oneof(
  fc.string({ maxLength: 14, size: "max" }),
  textOf("a", "b", "c"),
  textOf("a", "é", "\0", "😀"),
);
const long = fc.oneof(
  fc.integer(),
  fc.maxSafeInteger(),
  fc.constantFrom(2 ** 31, -(2 ** 31) - 1, 2 ** 32, -(2 ** 32), 2 ** 53 - 1, 1 - 2 ** 53),
  fc.constantFrom(2n ** 53n, -(2n ** 53n), 2n ** 63n - 1n, -(2n ** 63n)),
);
const columnOf = (value) =>
  fc.oneof(fc.array(value, { size: "medium" }), fc.array(fc.option(value), { size: "medium" }));

test.prop([columnOf(text)], FEW)("text reaches the engine and a UDF, and comes back", (texts) => {
  const df = spark.createDataFrame(texts, "string");
  const marked = F.udf((value) => value && `<${value}`)("value");
  const hexOf = (value) => value && Buffer.from(value).toString("hex").toUpperCase();
  expect(rowsOf(df.select("value", F.hex("value"), F.hex(marked)))).toEqual(
    texts.map((value) => [value, hexOf(value), hexOf(value && `<${value}`)]),
  );
});

test.prop([columnOf(long)], FEW)(
  "a long keeps its value on each side of 32 and 53 bits",
  (longs) => {
    const df = spark.createDataFrame(longs, "long");
    const same = F.udf((value) => value, "long")("value");
    expect(rowsOf(df.select("value", same.cast("string")))).toEqual(
      longs.map((value) => [value, value === null ? null : String(value)]),
    );
  },
);

test("long strings compare by all their bytes, in every chunk", () => {
  const texts = Array.from({ length: 5000 }, (_, n) => `a long way to ${(n * 7) % 2500}`);
  const df = spark.createDataFrame(texts, "string");
  expect(valuesOf(df.distinct().orderBy("value"))).toEqual([...new Set(texts)].sort());
  expect(df.filter("value = 'a long way to 2499'").count()).toBe(2);
});

test("bytes that are no UTF-8 cross whole", () => {
  const values = [new Uint8Array(40).fill(0xff), null, Uint8Array.of(0xc3), new Uint8Array()];
  expect(valuesOf(spark.createDataFrame(values, "binary"))).toEqual(values);
});
