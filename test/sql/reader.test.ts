import { StructType } from "iskra/sql/types";
import { expect, test } from "vitest";
import { conditionOf, failureOf } from "../support/failure.ts";
import { fileOf } from "../support/files.ts";
import { newSession, rowsOf, valuesOf } from "../support/session.ts";

const spark = newSession();

test("options go by position, by name or through the builder", () => {
  const file = fileOf("1;2\n");
  const frames = [
    spark.read.csv(file, "a int, b int", ";"),
    spark.read.csv(file, null, { sep: ";", inferSchema: true }),
    spark.read.load(file, "CSV", { delimiter: ";", inferSchema: "TRUE", unheardOf: 1 }),
    spark.read.format("csv").schema("a int, b int").options({ sep: ";", path: file }).load(),
    spark.read.option("sep", "|").option("SEP", ";").option("inferSchema", true).csv(file),
  ];
  for (const df of frames) expect(rowsOf(df)).toEqual([[1, 2]]);
});

test("null unsets an option", () => {
  expect(spark.read.option("header", true).option("header", null).csv(fileOf("a\n")).count()).toBe(
    1,
  );
});

test("a DataFrame keeps the options and the schema that it was read with", () => {
  const schema = new StructType().add("n", "int", false);
  const reader = spark.read.schema(schema);
  const df = reader.csv(fileOf("1\n"));
  reader.option("header", true);
  schema.add("later", "int");
  expect([df.schema.toDDL(), rowsOf(df)]).toEqual(["n INT", [[1]]]);
});

test("a misspelt option or format gets a suggestion", () => {
  const file = fileOf("a\n");
  expect(failureOf(() => spark.read.csv(file, { headers: true })).message).toContain("[`header`");
  expect(failureOf(() => spark.read.load(file, "cvs")).message).toContain("[`csv`");
});

test("formats that only Spark reads are not implemented", () => {
  const file = fileOf("{}");
  expect(conditionOf(() => spark.read.xml(file))).toBe("NOT_IMPLEMENTED");
  expect(conditionOf(() => spark.read.load(file, "orc"))).toBe("NOT_IMPLEMENTED");
});

test("arguments of the wrong type are refused", () => {
  expect(conditionOf(() => spark.read.csv())).toBe("NOT_EXPECTED_TYPE");
  expect(conditionOf(() => spark.read.schema("int"))).toBe("NOT_EXPECTED_TYPE");
  expect(conditionOf(() => spark.read.option("sep", {}))).toBe("NOT_EXPECTED_TYPE");
});

test("the Async twins read beside each other, and reject instead of throwing", async () => {
  const file = fileOf("1\n");
  const { signal } = new AbortController();
  const frames = await Promise.all([
    spark.read.csvAsync(file, { inferSchema: true, signal }),
    spark.read.textAsync(file, signal),
    spark.read.loadAsync(file, { format: "text", signal }),
  ]);
  expect(frames.map(valuesOf)).toEqual([[1], ["1"], ["1"]]);
  await expect(spark.read.parquetAsync(`${file}.absent`)).rejects.toThrow("PATH_NOT_FOUND");
});

test("a signal cancels inference", async () => {
  const controller = new AbortController();
  const file = fileOf("1\n".repeat(1_000_000));
  const reading = spark.read.csvAsync(file, { inferSchema: true, signal: controller.signal });
  controller.abort();
  await expect(reading).rejects.toThrow("OPERATION_CANCELED");
});
