import fc from "fast-check";
import { expect, test } from "vitest";
import { csvRowWriter } from "../../../src/io/csv/writer.ts";
import { jsonOptionsOf } from "../../../src/io/json/options.ts";
import { jsonWriter } from "../../../src/io/json/writer.ts";
import { runBlocking } from "../../../src/plan/drivers.ts";
import { frameOf } from "../../../src/sql/frame.ts";
import { newSession } from "../../support/session.ts";
import { newPath, textIn } from "../../support/written.ts";

const spark = newSession();

const text = fc.string({
  unit: fc.constantFrom(..."ab1 ,;|\"'\\#\n\r\t\0\x1f\x7fé🙂\u2028"),
  maxLength: 4,
});
const number = fc.oneof(
  fc.double(),
  fc.double({ min: -1e8, max: 1e8 }),
  fc.integer().map((n) => n / 100),
);
const moment = fc.oneof(
  fc.integer({ min: -2e15, max: 4e15 }),
  fc.integer({ min: -9e15, max: 9e15 }).map((n) => BigInt(n) * 40n),
);
const rows = fc.array(
  fc.tuple(...[text, text, number, fc.integer(), moment].map((cell) => fc.option(cell))),
  { minLength: 30, maxLength: 60 },
);

function frameFrom(data) {
  return spark
    .createDataFrame(data, "s string, t string, d double, i int, us long")
    .selectExpr(
      ...[
        "s",
        "t",
        "d",
        "i",
        "i > 0 b",
        "cast(i / 1e5 AS decimal(12, 6)) m",
        "cast(i / 3e9 AS decimal(2, 2)) p",
      ],
      ...[
        "timestamp_micros(us) ts",
        "date(timestamp_micros(us)) day",
        "cast(timestamp_micros(us) AS timestamp_ntz) ntz",
      ],
    );
}

const cellsOf = (df) => runBlocking(frameOf(df).cells());
const some = (choices) =>
  fc.record(
    Object.fromEntries(
      Object.entries(choices).map(([key, values]) => [key, fc.constantFrom(...values)]),
    ),
    { requiredKeys: [] },
  );
const DATES = {
  dateformat: ["d/M/yy", "MMM d, yyyy"],
  timestampformat: ["yyyy-MM-dd HH:mm"],
  timezone: ["UTC", "Asia/Kolkata", "America/St_Johns", "Europe/London"],
};

test.prop(
  [
    rows,
    some({
      ...{
        sep: [";", "||", ".", "-", " "],
        quote: ["'", ""],
        escape: ['"', ""],
        comment: ["a", "1"],
      },
      ...{ quoteall: ["true"], escapequotes: ["false"], nullvalue: ["N,A"], emptyvalue: ["-"] },
      ...{ ignoreleadingwhitespace: ["false"], linesep: ["\r\n", "|"], ...DATES },
    }),
  ],
  { numRuns: 20 },
)("the CSV that SQL prints is what the row writer defines", (data, options) => {
  const [df, path] = [frameFrom(data), newPath()];
  df.write.options(options).csv(path);
  const types = df.schema.fields.map(({ dataType }) => dataType);
  const write = csvRowWriter(types, { options, timeZone: "UTC" });
  const lines = cellsOf(df).map((row) => write(row) + (options.linesep ?? "\n"));
  expect(textIn(path)).toBe(lines.join(""));
});

test.prop([rows, some({ ignorenullfields: ["false"], ...DATES })], { numRuns: 10 })(
  "the JSON that SQL prints is what the row writer defines",
  (data, options) => {
    const [df, path] = [frameFrom(data), newPath()];
    df.write.options(options).json(path);
    const write = jsonWriter(df.schema, jsonOptionsOf({ options, timeZone: "UTC" }));
    expect(textIn(path)).toBe(
      cellsOf(df)
        .map((row) => `${write(row)}\n`)
        .join(""),
    );
  },
);
