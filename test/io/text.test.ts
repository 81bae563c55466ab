import { rmSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { linesOf } from "../../src/io/lines.ts";
import { conditionOf, failureOf } from "../support/failure.ts";
import { fileOf } from "../support/files.ts";
import { newSession, valuesOf } from "../support/session.ts";

const spark = newSession();

test("lines end in any way, and blank ones are kept", () => {
  const file = fileOf(Buffer.concat([Buffer.from("\ufeffa\r\n\nb\rc"), Buffer.of(0xff)]));
  expect(valuesOf(spark.read.text(file))).toEqual(["a", "", "b", "c\ufffd"]);
});

test("a file can be one row, or have a separator of its own", () => {
  const file = fileOf("a|b\nc\n");
  expect(valuesOf(spark.read.text(file, true))).toEqual(["a|b\nc\n"]);
  expect(valuesOf(spark.read.text(file, { lineSep: "|" }))).toEqual(["a", "b\nc\n"]);
});

test("the schema of text is one string", () => {
  const file = fileOf("a");
  expect(spark.read.schema("line string").text(file).columns).toEqual(["line"]);
  expect(conditionOf(() => spark.read.schema("n int").text(file))).toBe(
    "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
  );
});

const piece = fc.string({ unit: fc.constantFrom("a", "\r", "\n", "|") });
test.prop([fc.array(piece), fc.constantFrom(undefined, "||")], { numRuns: 300 })(
  "lines do not depend on where the blocks end",
  (pieces, separator) => {
    const expected = pieces.join("").split(separator ?? /\r\n|\r|\n/);
    if (expected.at(-1) === "") expected.pop();
    expect([...linesOf("file", pieces, separator)].flat()).toEqual(expected);
  },
);

const lines = Array.from({ length: 3000 }, (_, index) => `${Math.sqrt(index)}${"é€".repeat(9)}`);
const packed = gzipSync(`${lines.join("\n")}\n`);

test("gzip is read across blocks and members", () => {
  const file = fileOf(Buffer.concat([packed, gzipSync("last")]), "a.txt.GZ");
  expect(valuesOf(spark.read.text(file)).join()).toBe([...lines, "last"].join());
});

test.each([
  ["cut short", packed.subarray(0, -3000)],
  ["with a wrong checksum", Buffer.concat([packed.subarray(0, -8), Buffer.alloc(8)])],
  ["that is not gzip", "plain text"],
])("a gzip file %s is an error that names it", (_, content) => {
  const error = failureOf(() => spark.read.text(fileOf(content, "broken.gz")).count());
  expect(error.getCondition()).toBe("FAILED_READ_FILE.NO_HINT");
  expect(error.message).toContain("broken.gz");
});

test("other compression is refused", () => {
  expect(conditionOf(() => spark.read.text(fileOf("x", "a.bz2")).count())).toBe("NOT_IMPLEMENTED");
});

test("a file that has vanished is an error", () => {
  const file = fileOf("a");
  const df = spark.read.text(file);
  rmSync(file);
  expect(conditionOf(() => df.count())).toBe("FAILED_READ_FILE.FILE_NOT_EXIST");
});
