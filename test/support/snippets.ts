// Runs the code that documents the package. A line that ends in `// => text` must give that text:
// for a Column, the cell that `show` would print for the first row of `staff`.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format } from "node:util";
import { transformSync } from "esbuild";
import * as iskra from "iskra";
import * as errors from "iskra/errors";
import * as ml from "iskra/ml";
import * as feature from "iskra/ml/feature";
import * as mlFunctions from "iskra/ml/functions";
import * as linalg from "iskra/ml/linalg";
import * as param from "iskra/ml/param";
import * as stat from "iskra/ml/stat";
import * as sql from "iskra/sql";
import * as F from "iskra/sql/functions";
import * as testing from "iskra/testing";
import { expect, onTestFinished, vi } from "vitest";
import { folderOf } from "./files.ts";
import { printed } from "./session.ts";
import { staffOf } from "./staff.ts";

const local = (path) => fileURLToPath(new URL(path, import.meta.url));
const USUAL_MODULES = {
  iskra,
  "iskra/sql": sql,
  "iskra/ml": ml,
  "iskra/ml/feature": feature,
  "iskra/ml/functions": mlFunctions,
  "iskra/ml/linalg": linalg,
  "iskra/ml/param": param,
  "iskra/ml/stat": stat,
};
const MODULES = {
  ...USUAL_MODULES,
  "iskra/errors": errors,
  "iskra/sql/functions": F,
  "iskra/testing": testing,
};
const EXPORTS = Object.assign({ F }, ...Object.values(USUAL_MODULES));
const CLAIM = /^(.*); \/\/ => (.*)$/gm;
const IMPORT = /^import (?:\* as )?(.*) from (".*");$/gm;
const AsyncFunction = (async () => undefined).constructor;

/** The files in an example's working directory. */
const FILES = {
  "penguins.csv": readFileSync(local("../../examples/data/penguins.csv")),
  "prices.csv": "day;price\n2024-01-31;1.5\n",
  "sales/north.csv": "shop,amount\nnorth,3\n",
  "2023.parquet": readFileSync(local("../io/parquet/fixtures/first.parquet")),
  "2024.parquet": readFileSync(local("../io/parquet/fixtures/first.parquet")),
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
    sales: () =>
      spark.createDataFrame(
        [
          [2024, 200, "NOK"],
          [2025, 15, "EUR"],
        ],
        "year int, amount double, currency string",
      ),
    birds: () => spark.read.csv(local("../../examples/data/penguins.csv"), options).dropna(),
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

/** Works in a new folder with the usual files and `others`, until the test ends. */
export function enterFolder(others = {}) {
  const start = process.cwd();
  process.chdir(folderOf({ ...FILES, ...others }));
  onTestFinished(() => process.chdir(start));
}

/** TypeScript with imports, as the body of an async function. It throws if the code does not parse. */
export function bodyOf(code) {
  const noted = code.replace(CLAIM, "note($1);");
  return transformSync(noted, { loader: "ts" }).code.replace(IMPORT, "const $1 = modules[$2];");
}

/** What `code` prints. Given a session, it may name that, the usual exports and the DataFrames. */
export async function runSnippet(code, spark) {
  const [exports, frames] = spark ? [EXPORTS, framesOf(spark)] : [{}, {}];
  const found = [];
  const note = (value) => found.push(textOf(value, frames));
  const body = `with (exports) with (frames) {\n${bodyOf(code)}\n}`;
  const run = new AsyncFunction("modules", "exports", "frames", "note", body);
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  try {
    await run(MODULES, exports, frames, note);
    expect(found).toEqual(Array.from(code.matchAll(CLAIM), ([, , text]) => text));
    return log.mock.calls.map((args) => `${format(...args)}\n`).join("");
  } finally {
    log.mockRestore();
  }
}
