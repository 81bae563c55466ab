// Runs each `@example` of the source's doc comments. A line that ends in `// => text` must give
// that text: for a Column, the cell that `show` would print for the first row of `staff`.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as iskra from "iskra";
import * as ml from "iskra/ml";
import * as feature from "iskra/ml/feature";
import * as mlFunctions from "iskra/ml/functions";
import * as linalg from "iskra/ml/linalg";
import * as param from "iskra/ml/param";
import * as stat from "iskra/ml/stat";
import * as sql from "iskra/sql";
import * as F from "iskra/sql/functions";
import { expect, onTestFinished, test } from "vitest";
import { folderOf } from "./support/files.ts";
import { newSession, printed } from "./support/session.ts";
import { staffOf } from "./support/staff.ts";

const local = (path) => fileURLToPath(new URL(path, import.meta.url));
const EXPORTS = {
  ...iskra,
  ...sql,
  ...ml,
  ...feature,
  ...mlFunctions,
  ...linalg,
  ...param,
  ...stat,
  F,
};
const EXAMPLE = /@example\n((?: +\*(?!\/).*\n)+)/g;
const CLAIM = /^(.*); \/\/ => (.*)$/gm;

const examples = readdirSync(local("../src"), { recursive: true })
  .filter((path) => path.endsWith(".ts") && !path.includes("generated"))
  .flatMap((path) =>
    Array.from(readFileSync(local(`../src/${path}`), "utf8").matchAll(EXAMPLE), ([, lines]) => [
      path,
      lines.replaceAll(/^ +\* ?/gm, "").trim(),
    ]),
  );

/** The files in an example's working directory. */
const FILES = {
  "penguins.csv": readFileSync(local("../examples/data/penguins.csv")),
  "prices.csv": "day;price\n2024-01-31;1.5\n",
  "sales/north.csv": "shop,amount\nnorth,3\n",
  "2023.parquet": readFileSync(local("io/parquet/fixtures/first.parquet")),
  "2024.parquet": readFileSync(local("io/parquet/fixtures/first.parquet")),
  "events.jsonl": '{"user": {"name": "Pia"}, "time": 1}\n',
  "logs/today.txt": "ERROR\n",
};

/** The DataFrames that an example may name. Each is made when it is first used. */
function framesOf(spark) {
  const options = { header: true, inferSchema: true, nullValue: "NA" };
  const makers = {
    staff: () => staffOf(spark),
    teams: () =>
      spark.createDataFrame(
        [
          ["ops", 2],
          ["lab", 3],
        ],
        "team string, floor int",
      ),
    birds: () => spark.read.csv(local("../examples/data/penguins.csv"), options).dropna(),
    indexed: () =>
      new feature.StringIndexer({
        inputCols: ["species", "island"],
        outputCols: ["label", "islandIndex"],
      })
        .fit(frames.birds)
        .transform(frames.birds),
    encoded: () => {
      const stages = [
        new feature.OneHotEncoder({ inputCol: "islandIndex", outputCol: "islandVector" }),
        new feature.VectorAssembler({
          inputCols: ["islandVector", "body_mass_g"],
          outputCol: "features",
        }),
      ];
      return new ml.Pipeline({ stages }).fit(frames.indexed).transform(frames.indexed);
    },
  };
  const frames = { spark };
  const made = {};
  for (const [name, make] of Object.entries(makers))
    Object.defineProperty(frames, name, { get: () => (made[name] ??= make()) });
  return frames;
}

function textOf(value, { staff }) {
  if (!(value instanceof sql.Column)) return String(value);
  return printed(() => staff.select(value.alias("x")).show(1, 0, true)).match(
    /^ x +\| (.*?) *$/m,
  )[1];
}

test("the source has examples", () => expect(examples.length).toBeGreaterThan(100));

test.each(examples)("%s: %s", (_, code) => {
  const start = process.cwd();
  process.chdir(folderOf(FILES));
  onTestFinished(() => process.chdir(start));
  const frames = framesOf(newSession({ "spark.sql.timeType.enabled": true }));
  const found = [];
  const note = (value) => found.push(textOf(value, frames));
  const run = new Function(
    "exports",
    "frames",
    "note",
    `with (exports) with (frames) {\n${code.replace(CLAIM, "note($1);")}\n}`,
  );
  printed(() => run(EXPORTS, frames, note));
  expect(found).toEqual(Array.from(code.matchAll(CLAIM), ([, , text]) => text));
});
