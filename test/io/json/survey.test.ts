import fc from "fast-check";
import { expect, test } from "vitest";
import { surveyFile } from "../../../src/io/json/survey.ts";
import { runSteps } from "../../../src/io/steps.ts";
import { fileOf } from "../../support/files.ts";
import { newSession, rowsOf } from "../../support/session.ts";

const spark = newSession({ "spark.iskra.read.detect": "false" });
const KINDS = [
  fc.oneof(fc.integer(), fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n })).map(String),
  fc.stringMatching(/^-?[1-9][0-9]{0,18}(\.[0-9]{1,18})?([eE][+-]?[0-9]{1,2})?$/),
  fc.constantFrom("true", "false"),
  fc.constantFrom('""', '"é😀"', '"\\u00e9\\n\\"\\/"', '"\\ud83d\\ude42"', '"1"', '"2024-01-01"'),
  fc.constantFrom("[]", "[1, 2.5]", "[null,3]"),
  fc.constantFrom("{}", `{"x'\\"":1}`, '{"y": [{"z":true}, null], "x":null}'),
];
const odd = fc.constantFrom(
  ...["-0", "-0.0", "1e999", "01", "1.", "NaN", "'a'", '"\\ud83d"', '"\\u0000"', '"\t"', "[1,]"],
  ...['[{"x":1},{"x":1,"x":2}]', '{"X":1}', "1}{", '1}\r{"a":2', "\n1"],
);
const value = (kind) =>
  fc.oneof({ arbitrary: KINDS[kind], weight: 30 }, fc.constant("null"), fc.oneof(...KINDS), {
    arbitrary: odd,
    weight: 4,
  });
const records = fc
  .tuple(fc.nat(5), fc.nat(5))
  .chain((kinds) => fc.array(fc.tuple(...kinds.map(value)), { minLength: 1, maxLength: 4 }))
  .map((rows) =>
    rows.map(([a, b]) => `{"a": ${a},"file_index":${b},"pad":"${"x".repeat(70_000)}"}`),
  );

function outcomeOf(file, options) {
  try {
    const df = spark.read.json(file, options);
    return [
      df.dtypes,
      rowsOf(df.drop("pad").selectExpr("to_json(struct(*))", "input_file_name()")),
    ];
  } catch (error) {
    // Keys that differ only in case, or a file of which no record is sound.
    expect(error.getCondition()).toMatch(/COLUMN_ALREADY_EXISTS|ONLY_CORRUPT_RECORD/);
    return error.getCondition();
  }
}

test("DuckDB's reader and our parser agree on every file", async () => {
  const seen = new Set();
  const property = fc.asyncProperty(records, fc.boolean(), async (lines, multiLine) => {
    const file = fileOf(multiLine ? `[${lines.join(",\n")}]` : lines.join("\r\n"), "data.json");
    // Only our parser reads a file under a `lineSep`, and a document has no lines.
    const [plain, parsed] = [{}, { lineSep: "\r\n" }].map((options) =>
      outcomeOf(file, { multiLine, ...options }),
    );
    if (multiLine || !/[\r\n]/.test(lines.join())) expect(plain).toEqual(parsed);
    seen.add((await runSteps(surveyFile(file)))?.isArray);
  });
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 20) });
  expect(seen).toEqual(new Set([true, false, undefined]));
});

test("a survey does not depend on where the blocks end", async () => {
  const lines = Array.from(
    { length: 90_000 },
    (_, n) => `{"n":${n}.5,"s":"é${"x".repeat(n % 7)}"}`,
  );
  for (const text of [lines.join("\n"), `[${lines.join()}]`]) {
    const df = spark.read.json(fileOf(text, "data.json"));
    expect([...df.selectExpr("count(s)", "sum(n)").first()]).toEqual([90_000, 90_000 ** 2 / 2]);
    expect(await runSteps(surveyFile(fileOf(text)))).toBeDefined();
  }
});
