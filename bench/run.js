// Makes the data, runs each contender on it, checks the answers, and prints times, ratios and peak memory.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism, totalmem } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { installed, pythonWith } from "../scripts/servers.mjs";
import { SUITES } from "./suites.js";
import { faultsIn, tableOf } from "./table.js";

const USAGE = `Usage: npm run bench -- [SUITE...] [--quick] [--only NAME,...] [--without CONTENDER] [--save FOLDER]
The suites are ${Object.keys(SUITES).join(", ")}. --quick runs at a hundredth of the size.`;
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: "boolean" },
    only: { type: "string" },
    without: { type: "string", multiple: true, default: [] },
    save: { type: "string" },
  },
});
if (positionals.some((name) => !Object.hasOwn(SUITES, name))) {
  console.error(USAGE);
  process.exit(2);
}

const local = (name) => fileURLToPath(new URL(name, import.meta.url));
const python = join(
  pythonWith("iskra-bench", ["pyspark==4.3.0", "duckdb==1.5.*", "numpy", "pandas<3", "pyarrow"]),
  "python",
);
const cores = availableParallelism();
const PYSPARK = {
  PYSPARK_PYTHON: python,
  PYTHONDONTWRITEBYTECODE: "1",
  SPARK_LOCAL_IP: "127.0.0.1",
  PYSPARK_SUBMIT_ARGS: `--master local[${cores}] --driver-memory 8g --conf spark.sql.shuffle.partitions=${2 * cores} --conf spark.ui.enabled=false --conf spark.ui.showConsoleProgress=false pyspark-shell`,
};

function dataAt(scale) {
  return installed(`iskra-bench-data-${scale}`, "1", (folder) =>
    execFileSync(python, [local("make_data.py"), folder, String(scale)], { stdio: "inherit" }),
  );
}

/** The lines that one process prints. What it logs is shown only if it fails. */
function linesOf(command, env) {
  const [script, ...args] = command.split(" ");
  // Only Arquero holds its tables on Node's heap.
  const heap =
    script === "arquero.js" ? [`--max-old-space-size=${Math.floor(totalmem() / 2 ** 21)}`] : [];
  const [program, ...options] = script.endsWith(".py") ? [python] : [process.execPath, ...heap];
  const { status, stdout, stderr } = spawnSync(program, [...options, local(script), ...args], {
    env: { ...process.env, ...PYSPARK, ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) {
    console.error(`${command} failed.\n${stderr.slice(-3000)}`);
    process.exitCode = 1;
  }
  return stdout
    .split("\n")
    .filter((line) => line.startsWith('{"workload"'))
    .map((line) => JSON.parse(line));
}

/** The contenders take turns at each workload, so that they meet much the same noise. */
function resultsOf({
  contenders,
  processes = [[]],
  together = [],
  once = [],
  baselines = {},
  ...suite
}) {
  const scale = Number(((suite.scale ?? 1) * (flags.quick ? 0.01 : 1)).toPrecision(3));
  const only = flags.only?.split(",");
  const groups = !only
    ? processes
    : processes
        .map((names) => only.filter((name) => names.length === 0 || names.includes(name)))
        .filter(({ length }) => length > 0);
  const names = Object.keys(contenders).filter((name) => !flags.without.includes(name));
  const turns = [
    ...groups.flatMap((group) =>
      names.filter((name) => !together.includes(name)).map((name) => [name, group]),
    ),
    ...names
      .filter((name) => together.includes(name) && groups.length > 0)
      .map((name) => [name, groups.flat()]),
  ];
  const results = {};
  for (const [name, group] of turns) {
    const runs = flags.quick || once.includes(name) ? 1 : 2;
    const env = {
      BENCH_DATA: dataAt(scale),
      BENCH_SCALE: scale,
      BENCH_RUNS: runs,
      BENCH_ONLY: group.join(),
      ...suite.env,
    };
    for (const { workload, ...line } of linesOf(contenders[name], env))
      results[workload] = { ...results[workload], [name]: line };
  }
  for (const [workload, baseline] of Object.entries(baselines))
    if (results[workload] && results[baseline])
      results[workload].Baseline = results[baseline].Iskra;
  for (const baseline of Object.values(baselines)) delete results[baseline];
  return results;
}

for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
  const results = resultsOf(SUITES[name]);
  const faults = faultsIn(results, SUITES[name]);
  console.log([`\n## ${name}\n`, tableOf(results), ...faults].join("\n"));
  if (faults.length > 0) process.exitCode = 1;
  if (!flags.save) continue;
  mkdirSync(flags.save, { recursive: true });
  writeFileSync(join(flags.save, `${name}.json`), JSON.stringify(results));
}
