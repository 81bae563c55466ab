import { expect, test } from "vitest";
import { fileOf, folderOf } from "../../../support/files.ts";
import { noticesOf } from "../../../support/notices.ts";
import { newSession, rowsOf, sortedRowsOf } from "../../../support/session.ts";

const spark = newSession();
const USUAL = { header: true, inferSchema: true };
/** Enough rows to put what follows them beyond the start of a file. */
const FILLER = "1,plain\n".repeat(20_000);

/** The names and the rows, with the notices that reading them gave. */
function read(path, options = {}, session = spark) {
  let table = [];
  const notices = noticesOf(() => {
    const df = session.read.csv(path, { ...USUAL, ...options });
    table = [df.columns, ...rowsOf(df)];
  });
  return { table, notices: notices.join("\n") };
}

// biome-ignore format: a case a line.
test.each([
  ['a,b\n1,"x ""y"", z"', {}, [1, 'x "y", z'], `escape: '"'`],
  ['a,b\n1,"c:\\tmp\\"', {}, [1, "c:\\tmp\\"], "standard quoting"],
  ['a,b\n1,"c:\\\\tmp"', {}, [1, "c:\\tmp"], "read as an escape"],
  ['a,b\r1,"x\r\ny"\n', {}, [1, "x\r\ny"], "multiLine: true"],
  ['a,b\n1,"x\\"\ny"\n', {}, [1, 'x"\ny'], "multiLine: true"],
  ["a,b\n1,x\r\n", { multiLine: true }, [1, "x"], "mixed line ends"],
  ["a;b\n1,5;x,y", {}, [1.5, "x,y"], 'sep: ";"'],
  ["a|b\n1|x", {}, [1, "x"], 'sep: "|"'],
  ["sep=:\r\na:b\r\n1:x", {}, [1, "x"], "sep= line"],
  ["Sales\n\na,b\nx,y", {}, ["x", "y"], "header on line 3"],
  ["Sales;\n;\na;b\n1;y", {}, [1, "y"], "header on line 3"],
  ["a\tb\n1,234\t2,5", {}, [1.234, 2.5], "decimal commas"],
  ["a\tb\n1,234\t2", {}, ["1,234", 2], "thousands separators"],
  ["a,b\n12D,1", {}, ["12D", 1], "`a` stays text"],
  ["a,b\n03/04/2025,1", {}, ["03/04/2025", 1], '"d/M/yyyy" if the day comes first, or else "M/d/yyyy"'],
  ["a,b\n,", {}, [null, null], "rows of empty cells"],
  ["a,b\nx,1", { schema: "a int, b int" }, [null, 1], "becomes NULL"],
])("%j with %j", (text, options, row, notice) => {
  const { table, notices } = read(fileOf(text), options);
  expect(table).toEqual([["a", "b"], row]);
  expect(notices).toContain(notice);
});

// biome-ignore format: a case a line.
test.each([
  ["rows longer than the header", "a,b\n1,2,3\n4,5,6", {}],
  ["a header with a blank name", ",v\nx,none yet\ny,1", {}],
  ["a first row of missing values", "k,\nx,NA\ny,1", {}],
  ["one column with commas", "name\nLee, Ann\nKim, Zoe", {}],
  ["two separators that both fit", "a;b,c\n1;2,3", {}],
  ["a stray quote that another closes", 'a,b,c\n"1,2,3\n4,5,6"', {}],
  ["points beside commas", "a;b\n1,5;1\n2.5;2", { sep: ";" }],
  ["a separator that was given", "a;b\n1;2", { sep: "," }],
  ["an escape that was given", 'a\n"x""y"', { escape: "\\" }],
  ["multiLine turned off", 'a,b\n1,"x\ny"', { multiLine: false }],
  ["an encoding that was given", Buffer.from("a\né", "latin1"), { encoding: "utf-8" }],
  ["a locale that was given", "a;b\n1,5;2", { sep: ";", locale: "en-US" }],
  ["no header", "a;b\n1;2", { header: false }],
])("%s is read as in Spark", (_, text, options) => {
  const file = fileOf(text);
  const undetected = newSession({ "spark.iskra.read.detect": "false" });
  expect(read(file, options).table).toEqual(read(file, options, undetected).table);
});

test.each([true, false])("what comes late is detected too, with inferSchema %s", (inferSchema) => {
  for (const [line, value] of [
    ['2,"x""y"', 'x"y'],
    ['2,"x\ny"', "x\ny"],
    ["2,Köln", "Köln"],
  ]) {
    const { table } = read(fileOf(Buffer.from(`a,b\n${FILLER}${line}\n`, "latin1")), {
      inferSchema,
    });
    expect([table.length, table.at(-1)[1]]).toEqual([20_002, value]);
  }
});

test("a large file has its decimal commas read, and the cause of a text column named", () => {
  const { table, notices } = read(fileOf(`a;b\n${"1;2\n".repeat(20_000)}2,5;NA\n;\n`));
  expect(table.slice(-2)).toEqual([
    [2.5, "NA"],
    [null, null],
  ]);
  expect(notices).toMatch(/`b` stays text because of "NA". Set nullValue: "NA".*empty cells/s);
});

test("the columns of several files are matched by name, each in its own dialect", () => {
  const folder = folderOf({
    "a.csv": "x,y\n1,2",
    "b.csv": "Y;z;x\n20;ok;1,5",
    "c.csv": "p,q\n3,4",
  });
  noticesOf(() => {
    const df = spark.read.csv(folder, USUAL);
    expect([df.columns, ...sortedRowsOf(df)]).toEqual([
      ["x", "y", "z"],
      [1, 2, null],
      [1.5, 20, "ok"],
      [3, 4, null],
    ]);
  });
});

test("a schema names the columns of the file that has its header", () => {
  const folder = folderOf({ "a.csv": "y,x\n20,10", "b.csv": "x,y\n1,2" });
  expect(read(folder, { schema: "x int, y int" }).table.slice(1)).toEqual([
    [10, 20],
    [1, 2],
  ]);
});

test("Spark's own files get no detection", () => {
  expect(read(fileOf("a;b\n1;2", "part-00000.csv"))).toEqual({
    table: [["a;b"], ["1;2"]],
    notices: "",
  });
});

test("a notice is given once, and not at the level ERROR", () => {
  const [file, other] = [fileOf("a;b\n1;2"), fileOf("a;b\n1;2")];
  expect([read(file), read(file)].map(({ notices }) => notices.split("WARN").length - 1)).toEqual([
    1, 0,
  ]);
  spark.sparkContext.setLogLevel("ERROR");
  try {
    expect(read(other).notices).toBe("");
  } finally {
    spark.sparkContext.setLogLevel("WARN");
  }
});

test("a locale gives decimals their separators", () => {
  const options = { sep: ";", header: false, schema: "a decimal(9,1), b double", locale: "de-DE" };
  expect(read(fileOf("1.000,5;1,5"), options).table[1].map(String)).toEqual(["1000.5", "null"]);
});
