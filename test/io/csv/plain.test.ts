import { rmSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { provePlain } from "../../../src/io/csv/plain.ts";
import { describeSource } from "../../../src/io/describe.ts";
import { runSteps } from "../../../src/io/steps.ts";
import { Mirror } from "../../../src/io/storage/mirror.ts";
import { DataType } from "../../../src/types/data-type.ts";
import { conditionOf } from "../../support/failure.ts";
import { fileOf, folderOf } from "../../support/files.ts";
import { newSession, rowsOf, valuesOf } from "../../support/session.ts";

const spark = newSession();
afterEach(() => vi.useRealTimers());

/** Makes a file large enough for DuckDB's reader in few rows. */
const PADDING = "p".repeat(4000);
const enlarged = (lines) => lines.repeat(Math.ceil(70_000 / lines.length));

function sourceOf(path, options = {}, ddl = undefined) {
  const entries = Object.entries(options).map(([key, value]) => [key.toLowerCase(), String(value)]);
  return describeSource(
    {
      format: "csv",
      paths: [path],
      options: Object.fromEntries(entries),
      schema: ddl && DataType.fromDDL(ddl).jsonValue(),
      timeZone: "UTC",
      caseSensitive: false,
      detects: false,
    },
    { directory: ".", storage: {}, mirror: new Mirror("unused"), signal: undefined },
  );
}

const trustOf = async (source) => (await runSteps(provePlain(await source)))?.trust;

const moment = fc
  .date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true })
  .map((date) => date.toISOString());
const digits = fc.stringMatching(/^-?[0-9]{1,20}\.[0-9]{1,17}$/);
const FIELDS = {
  int: fc.oneof(fc.integer(), fc.constantFrom("-0", "007", 2147483647)),
  bigint: fc.bigInt({ min: -(10n ** 18n), max: 10n ** 18n }),
  float: digits,
  double: fc.oneof(digits, fc.stringMatching(/^-?[0-9](\.[0-9]{1,17})?[eE][+-]?[0-9]{1,2}$/)),
  "decimal(9,2)": digits,
  boolean: fc.constantFrom("true", "FALSE", "tRue"),
  date: moment.map((iso) => iso.slice(0, 10)),
  timestamp: fc
    .tuple(moment, fc.constantFrom(10, 19, 21, 23))
    .map(([iso, end]) => iso.slice(0, end)),
  timestamp_ntz: moment.map((iso) => `${iso.slice(0, 23).replace("T", " ")}456`),
  string: fc.constantFrom(
    "é😀",
    '"a,b;c"',
    " x ",
    "a\\b",
    "#",
    "it's",
    "\\N",
    '" "',
    "\ufeff",
    "\u00a0",
  ),
};
const blank = fc.constantFrom("", "NA", '"NA"', '""');
const misfit = fc.constantFrom(
  ...[" 1", "+1", "1.", ".5", "1e", "1e999", "1_0", "0x1", "12d", "NaN", "inf", "t", "1", "2024"],
  ...["2147483648", "9223372036854775808", "2023-02-29", "0000-01-01", "2024-1-1", '"7"'],
  ...["2024-01-01 24:00:00", "2024-01-01 00:00:00Z", "2024-01-01 00:00:00.1234567"],
);
const damage = fc.constantFrom(
  '"',
  '"a""b"',
  '"a\\"b"',
  '"a" ',
  ",",
  "\n",
  "\r",
  "\r\n",
  " \n",
  "\0",
);

const table = fc
  .array(fc.constantFrom(...Object.keys(FIELDS)), { minLength: 1, maxLength: 5 })
  .chain((types) => {
    const field = (type) =>
      fc.oneof({ arbitrary: FIELDS[type], weight: 16 }, { arbitrary: blank, weight: 3 }, misfit);
    return fc.record({
      types: fc.constant(types),
      rows: fc.array(fc.tuple(...types.map(field)), { minLength: 1, maxLength: 4 }),
      damage: fc.option(damage, { freq: 2 }),
      place: fc.nat(),
      lineEnd: fc.constantFrom("\n", "\r\n"),
      start: fc.constantFrom("", "", "\ufeff"),
      endings: fc.nat(2),
      isInferred: fc.boolean(),
      options: fc.record(
        {
          header: fc.boolean(),
          sep: fc.constantFrom(";", "\t"),
          nullValue: fc.constant("NA"),
          nanValue: fc.constant("1"),
          escape: fc.constant('"'),
          multiLine: fc.boolean(),
          mode: fc.constant("DROPMALFORMED"),
          timeZone: fc.constant("Asia/Tokyo"),
        },
        { requiredKeys: [] },
      ),
    });
  });

function textOf({ rows, damage, place, lineEnd, start, endings, options }) {
  const lineOf = (row) => [PADDING, ...row].join(options.sep ?? ",");
  const body = enlarged(rows.map((row) => lineOf(row) + lineEnd).join(""));
  const last = rows[0].map((field, at) => (at === place % 8 ? (damage ?? field) : field));
  return start + body + lineOf(last) + lineEnd.repeat(endings);
}

test("DuckDB's reader and our tokenizer agree on every file", async () => {
  const seen = { values: 0, text: 0, nothing: 0, notPlain: 0 };
  const property = fc.asyncProperty(table, async (example) => {
    const { types, isInferred } = example;
    const options = { ...example.options, inferSchema: isInferred };
    const ddl = ["string", ...types].map((type, at) => `c${at} ${type}`).join();
    const schema = isInferred ? undefined : ddl;
    const text = textOf(example);
    // A compressed file always goes to the tokenizer, for inference too.
    const folder = folderOf({ "a.csv": text, "a.csv.gz": gzipSync(text) });
    const [plain, packed] = ["a.csv", "a.csv.gz"].map((name) => {
      const df = spark.read.options(options).csv(`${folder}/${name}`, schema);
      return [df.dtypes, rowsOf(df).map((row) => row.map(comparable))];
    });
    expect(plain).toEqual(packed);
    const trust = await trustOf(sourceOf(`${folder}/a.csv`, options, schema));
    for (const kind of trust?.slice(1) ?? ["notPlain"]) seen[kind]++;
  });
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 60) });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
});

function comparable(value) {
  return typeof value === "object" ? (value?.epochMicros ?? value?.toString()) : value;
}

test("each column is trusted as far as its fields allow", async () => {
  const file = fileOf(enlarged('1,"a,b",2.5,2024-01-01\n,,NaN,1/2/2024\n'));
  const source = sourceOf(file, {}, "a int, b string, c double, d date");
  expect(await trustOf(source)).toEqual(["values", "values", "text", "text"]);
});

test.each([
  ["an empty line", "\n"],
  ["a line of blanks", " \t\n"],
])("%s is no row, even in a file of one column", (_, line) => {
  expect(spark.read.csv(fileOf(`${PADDING}\n${line}`.repeat(20))).count()).toBe(20);
});

test("files may differ in their line ends, and have only a header", async () => {
  const rows = (end) => `n,s${end}${`1,${PADDING}${end}`.repeat(20)}`;
  const folder = folderOf({ a: rows("\n"), b: rows("\r\n"), c: "n,s\n", d: "n,s" });
  expect(await trustOf(sourceOf(folder, { header: true }))).toEqual(["values", "values"]);
  const df = spark.read.csv(folder, { header: true, inferSchema: true });
  expect(rowsOf(df.groupBy("n", "s").count())).toEqual([[1, PADDING, 40]]);
});

test("a file's name is no pattern and no partition to DuckDB", () => {
  const folder = folderOf({ "k=1/a[1]'.csv": enlarged("right\n"), "k=1/a1'.csv": "wrong\n" });
  const df = spark.read.csv(`${folder}/k=1/a[[]*`);
  expect(rowsOf(df.distinct())).toEqual([["right"]]);
});

test("a survey is not used once its file has changed", async () => {
  const file = fileOf(enlarged("100\n"));
  // Only the survey of a file that has been at rest is remembered.
  vi.setSystemTime(Date.now() + 60_000);
  const source = await sourceOf(file, { inferSchema: true });
  expect(await trustOf(source)).toEqual(["values"]);
  writeFileSync(file, enlarged("2.5\n"));
  expect(await trustOf(source)).toEqual(["text"]);
});

test("an action reads a file as it then is, under the schema of the read", () => {
  const file = fileOf(enlarged("100\n"));
  const df = spark.read.csv(file, { inferSchema: true });
  writeFileSync(file, enlarged("2.5\n"));
  expect(valuesOf(df.distinct())).toEqual([null]);
  rmSync(file);
  expect(conditionOf(() => df.count())).toBe("FAILED_READ_FILE.FILE_NOT_EXIST");
});
