import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { conditionOf, failureOf } from "../support/failure.ts";
import { fileOf, folderOf } from "../support/files.ts";
import { newSession, valuesOf } from "../support/session.ts";

const spark = newSession();

/** A folder of files that hold their own names. */
const named = (...names) => folderOf(Object.fromEntries(names.map((name) => [name, name])));
const found = (paths, options = {}) => valuesOf(spark.read.text(paths, options)).sort();

test("a folder is read without its hidden files and its subfolders", () => {
  const folder = named("a.csv", "b.txt", "_SUCCESS", ".a.crc", "c._COPYING_", "sub/d.csv");
  expect(found(folder)).toEqual(["a.csv", "b.txt"]);
  expect(found(folder, { recursiveFileLookup: true, pathGlobFilter: "*.csv" })).toEqual([
    "a.csv",
    "sub/d.csv",
  ]);
});

test.each([
  ["*.csv", ["a1.csv", "a2.csv", "b1.csv"]],
  ["?1.*", ["a1.csv", "b1.csv", "c1.txt"]],
  ["[b-c]*", ["b1.csv", "c1.txt"]],
  ["[!a-c]*/*", ["sub/d.csv"]],
  ["{a2,{c1,sub/d}}.*", ["a2.csv", "c1.txt", "sub/d.csv"]],
])("the glob %s", (glob, expected) => {
  const folder = named("a1.csv", "a2.csv", "b1.csv", "c1.txt", "sub/d.csv");
  expect(found(`${folder}/${glob}`)).toEqual(expected);
});

test("larger files come first", () => {
  const folder = folderOf({ a: "1", b: "333", c: "22" });
  expect(valuesOf(spark.read.text(folder))).toEqual(["333", "22", "1"]);
});

test("a path may be relative, a URL or a list", () => {
  const file = fileOf("x", "my data.txt");
  const url = pathToFileURL(file);
  expect(found([relative(".", file), url, url.href, `file:${file}`])).toEqual(["x", "x", "x", "x"]);
});

test("a name with brackets is a pattern, unless it is escaped or in a URL", () => {
  const folder = named("a[1].csv");
  const file = join(folder, "a[1].csv");
  expect(failureOf(() => found(file)).message).toContain("write it as a[[]1].csv");
  expect(found([join(folder, "a[[]1].csv"), pathToFileURL(file)])).toHaveLength(2);
});

test("a missing path fails at the read, with the nearest names", () => {
  const folder = named("sales.csv");
  const error = failureOf(() => spark.read.csv([folder, join(folder, "sale.csv")]));
  expect(error.getCondition()).toBe("PATH_NOT_FOUND");
  expect(error.message).toContain("`sales.csv`");
  expect(conditionOf(() => spark.read.csv(`${folder}/*.json`))).toBe("PATH_NOT_FOUND");
});

test.each(["csv", "parquet"])("an empty folder of %s needs a schema", (format) => {
  const folder = folderOf({});
  expect(conditionOf(() => spark.read.load(folder, format))).toBe("UNABLE_TO_INFER_SCHEMA");
  expect(spark.read.load(folder, format, "n int").collect()).toEqual([]);
});

test("only the partition folders below a given path make columns", () => {
  const folder = named("k=1/a.csv");
  expect(spark.read.text(folder).columns).toEqual(["value", "k"]);
  expect(found(folder, { recursiveFileLookup: true })).toEqual(["k=1/a.csv"]);
  expect(found(`${folder}/*`)).toEqual(["k=1/a.csv"]);
});

test("keys in an address are refused without repeating its secret", () => {
  const error = failureOf(() => spark.read.csv("s3a://key:hunter2@bucket/a.csv"));
  expect(error.getCondition()).toBe("NOT_IMPLEMENTED");
  expect(error.message).not.toContain("hunter2");
});
