// Draws the chart of docs/performance.md from what `npm run bench -- workloads --save FOLDER` wrote.
// Usage: node bench/chart.js FOLDER

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Plot } from "iskra/sql";

const CONTENDERS = ["Iskra", "By hand", "PySpark"];
const results = JSON.parse(readFileSync(join(process.argv[2], "workloads.json"), "utf8"));
const values = Object.entries(results).flatMap(([workload, lines]) =>
  CONTENDERS.map((contender) => ({ workload, contender, seconds: lines[contender].seconds })),
);
const scale = { domain: CONTENDERS };
const byContender = { field: "contender", type: "nominal", legend: { title: null, orient: "top" } };

new Plot({
  data: { values },
  width: 560,
  height: 280,
  background: "white",
  mark: { type: "point", filled: true, size: 90, opacity: 0.85 },
  encoding: {
    x: {
      field: "seconds",
      type: "quantitative",
      scale: { type: "log" },
      title: "Seconds, on a log scale. Left is faster.",
      axis: { values: [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100] },
    },
    y: { field: "workload", type: "nominal", sort: null, title: null, axis: { grid: true } },
    color: {
      ...byContender,
      scale: { ...scale, range: ["#d1495b", "#8d99ae", "#00798c"] },
    },
    shape: { ...byContender, scale },
  },
}).save(fileURLToPath(new URL("../docs/images/speed.svg", import.meta.url)));
