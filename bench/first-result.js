// Seconds from the start of a process to its first result, beside a bare script on DuckDB's own
// client that prints the same. The runs take turns, so that both meet the same noise.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { report, SCALE } from "./report.js";

const RUNS = Math.max(3, Math.round(11 * Math.min(SCALE, 1)));
const DATA = fileURLToPath(new URL("../examples/data/penguins.csv", import.meta.url));
const SCRIPTS = { first_result: "iskra.js", first_result_bare: "bare.js" };

async function run(name) {
  const script = fileURLToPath(new URL(`first-result/${name}`, import.meta.url));
  const start = performance.now();
  const child = spawn(process.execPath, [script, DATA], { stdio: ["ignore", "pipe", "inherit"] });
  const closed = once(child, "close");
  const [printed] = await Promise.race([once(child.stdout, "data"), closed]);
  const seconds = (performance.now() - start) / 1000;
  const [status] = await closed;
  if (status !== 0) throw new Error(`${script} failed.`);
  return { seconds, answer: Number(printed) };
}

const measures = Object.entries(SCRIPTS).map(([workload, name]) => ({ workload, name, runs: [] }));
for (let turn = 0; turn < RUNS; turn++)
  for (const { name, runs } of measures) runs.push(await run(name));
for (const { workload, runs } of measures) {
  const median = runs.sort((a, b) => a.seconds - b.seconds)[RUNS >> 1];
  report(workload, median.seconds, median.answer);
}
