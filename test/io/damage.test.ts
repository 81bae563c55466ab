import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { linesOf } from "../../src/io/lines.ts";
import { failureOf } from "../support/failure.ts";
import { fileOf, folderOf } from "../support/files.ts";
import { noticesOf } from "../support/notices.ts";
import { newSession, valuesOf } from "../support/session.ts";

const spark = newSession();

test.each([
  ["parquet", "snappy", "data.parquet"],
  ["csv", "gzip", "data.csv.gz"],
  ["json", "zstd", "data.json.zst"],
])(
  "a file of %s in %s that is cut short is an error that names it",
  (format, compression, name) => {
    const folder = join(folderOf({}), "out");
    spark.range(20_000).write.save(folder, format, { compression });
    const bytes = readFileSync(
      join(
        folder,
        readdirSync(folder).find((each) => each.startsWith("part-")),
      ),
    );
    const count = (file) => spark.read.load(file, format, "id long").count();
    expect(count(fileOf(bytes, name))).toBe(20_000);
    for (const length of [1, 5, 12, bytes.length >> 1, bytes.length - 4, bytes.length - 1]) {
      const file = fileOf(bytes.subarray(0, length), name);
      expect(failureOf(() => count(file)).message).toContain(file);
    }
  },
);

test("damaged and missing files are passed over on request, with a notice", () => {
  const folder = folderOf({ "a.gz": "not gzip", b: "1", c: "2" });
  const df = spark.read
    .options({ ignoreCorruptFiles: true, ignoreMissingFiles: true })
    .text(folder);
  rmSync(join(folder, "b"));
  expect(noticesOf(() => expect(valuesOf(df)).toEqual(["2"]))).toHaveLength(2);
});

test("no option excuses a record under FAILFAST", () => {
  const reader = spark.read.options({ ignoreCorruptFiles: true, mode: "FAILFAST" });
  expect(failureOf(() => reader.csv(fileOf("x"), "n int").collect()).message).toContain(
    "does not fit",
  );
});

test("a line without end is refused at the limit", () => {
  const piece = "x".repeat(10_000_000);
  let count = 0;
  function* endless() {
    for (; ; count++) yield piece;
  }
  expect(() => [...linesOf("big.txt", endless(), undefined)]).toThrow(
    /big\.txt.*120000000 characters/,
  );
  expect(count).toBe(12);
});
