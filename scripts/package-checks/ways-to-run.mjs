// Each way of loading the package must run a query with a UDF, which takes the engine's thread too.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";

const IMPORTS = `import { SparkSession } from "iskra";
import * as F from "iskra/sql/functions";
import { assertDataFrameEqual } from "iskra/testing";`;
const REQUIRES = `const { SparkSession } = require("iskra");
const F = require("iskra/sql/functions");
const { assertDataFrameEqual } = require("iskra/testing");`;
const JOB = `
const spark = SparkSession.builder.getOrCreate();
const doubled = spark.range(7).select(F.udf((id) => 2 * id, "long")("id").alias("n"));
assertDataFrameEqual(doubled.agg(F.max("n")), [[12]]);
console.log("total", doubled.agg(F.sum("n")).first()[0] + "!");
`;

const FILES = {
  "job.mjs": IMPORTS + JOB,
  "job.cjs": REQUIRES + JOB,
  "job.mts": IMPORTS + JOB,
  "commonjs/job.ts": IMPORTS + JOB,
  "commonjs/package.json": "{}",
  "job.test.js": `${IMPORTS}\ntest("the job runs", () => {${JOB}});`,
  "thread.cjs": 'new (require("node:worker_threads").Worker)("./job.mjs");',
};

/** `node` runs Node in `folder`, where the package is installed. `tools` holds tsx and vitest. */
export function checkWaysToRun(folder, node, tools) {
  mkdirSync(join(folder, "commonjs"), { recursive: true });
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  for (const [format, name] of Object.entries({ esm: "bundle.mjs", cjs: "bundle.cjs" })) {
    const [entry, outfile] = [join(folder, "job.mjs"), join(folder, name)];
    buildSync({
      entryPoints: [entry],
      outfile,
      format,
      bundle: true,
      platform: "node",
      external: ["iskra"],
    });
  }
  const tsx = join(tools, "tsx/dist/cli.mjs");
  const ways = {
    "an ES module": ["job.mjs"],
    CommonJS: ["job.cjs"],
    "tsx, as an ES module": [tsx, "job.mts"],
    "tsx, as CommonJS": [tsx, "commonjs/job.ts"],
    vitest: [join(tools, "vitest/vitest.mjs"), "run", "--globals", "--disableConsoleIntercept"],
    "a worker thread": ["thread.cjs"],
    "an ESM bundle": ["bundle.mjs"],
    "a CommonJS bundle": ["bundle.cjs"],
  };
  for (const [way, args] of Object.entries(ways)) {
    const output = node(...args);
    if (!output.includes("total 42!")) throw new Error(`From ${way}, the job printed:\n${output}`);
  }
  console.log(`It runs from each of these: ${Object.keys(ways).join("; ")}.`);
}
