import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { conditionOf, failureOf } from "../support/failure.ts";
import { fileOf, folderOf } from "../support/files.ts";
import { contextWith } from "../support/rdds.ts";

const sc = contextWith();

test("however a file is split, each line comes once", () => {
  const file = fileOf("", "lines.txt");
  const text = fc.string({
    unit: fc.constantFrom("a", "é", "😀", "\n", "\r", "\r\n"),
    maxLength: 20,
  });
  const property = fc.property(text, fc.integer({ min: 1, max: 30 }), (content, least) => {
    writeFileSync(file, content);
    const lines = content.split(/\r\n|\r|\n/);
    expect(sc.textFile(file, least).collect()).toEqual(lines.at(-1) ? lines : lines.slice(0, -1));
  });
  fc.assert(property, { numRuns: 60 });
});

test("commas part paths outside braces, and a packed file is one partition", () => {
  const folder = folderOf({
    "a.txt": "a",
    "b.txt": "b",
    "c.gz": gzipSync("c\nd\n"),
    _SUCCESS: "x",
  });
  expect(sc.textFile(`${folder}/c.gz,${folder}/{a,b}.txt`, 9).glom().collect()).toEqual([
    ["c", "d"],
    ["a"],
    ["b"],
  ]);
});

test("a missing path fails at the action, and a subfolder fails only textFile", () => {
  const folder = folderOf({ "a.txt": "a", "sub/b.txt": "b" });
  const missing = sc.textFile(join(folder, "none"));
  expect(conditionOf(() => missing.count())).toBe("PATH_NOT_FOUND");
  expect(failureOf(() => sc.textFile(folder).count()).message).toContain("has subfolders");
  expect(sc.wholeTextFiles(folder).collect()).toEqual([[`file:${join(folder, "a.txt")}`, "a"]]);
});

test("records must fill their file", () => {
  const file = fileOf("abcdef", "data.bin");
  expect(
    sc
      .binaryRecords(file, 3)
      .map((bytes) => bytes[0])
      .collect(),
  ).toEqual([97, 100]);
  expect(failureOf(() => sc.binaryRecords(file, 4).count()).message).toContain("no multiple of 4");
});

test("each partition is saved as a file, an empty one too", async () => {
  const out = join(folderOf({}), "out");
  const codec = "org.apache.hadoop.io.compress.GzipCodec";
  await sc.parallelize([["a", 1]], 2).saveAsTextFileAsync(out, codec);
  const [success, ...parts] = readdirSync(out).sort();
  expect([success, ...parts]).toEqual(["_SUCCESS", "part-00000.gz", "part-00001.gz"]);
  expect(parts.map((name) => `${gunzipSync(readFileSync(join(out, name)))}`)).toEqual([
    "",
    "('a', 1)\n",
  ]);
});

test("what is saved with deflate is read back", () => {
  const out = join(folderOf({}), "out");
  sc.range(0, 5000, 1, 1).saveAsTextFile(out, "org.apache.hadoop.io.compress.DefaultCodec");
  expect(sc.textFile(out).map(Number).sum()).toBe(12_497_500);
});

test("a save that fails leaves nothing, and one to a taken path computes nothing", () => {
  const folder = folderOf({});
  const failing = sc.range(0, 4, 1, 2).map((n) => (n < 3 ? n : n.no.such.field));
  expect(conditionOf(() => failing.saveAsTextFile(join(folder, "out")))).toBe("PYTHON_EXCEPTION");
  expect(readdirSync(folder)).toEqual([]);
  expect(conditionOf(() => failing.saveAsTextFile(folder))).toBe("PATH_ALREADY_EXISTS");
});
