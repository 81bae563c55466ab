// Times writes of generated rows, as writing.py does on PySpark. Run `npm run build` first.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SparkSession } from "iskra";
import workload from "./writing.json" with { type: "json" };

const spark = SparkSession.builder.config("spark.sql.session.timeZone", "UTC").getOrCreate();
const rows = spark.range(Number(process.argv[2] ?? workload.rows)).selectExpr(workload.columns);
const folder = mkdtempSync(join(tmpdir(), "iskra-bench-"));

for (const options of workload.writes) {
  rows.limit(1000).write.save(join(folder, "warm"), { mode: "overwrite", ...options });
  const start = performance.now();
  rows.write.save(join(folder, "out"), options);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const peak = Math.round(process.resourceUsage().maxRSS / 1024);
  console.log(`${seconds} s  ${peak} MB at most so far  ${JSON.stringify(options)}`);
  rmSync(join(folder, "out"), { recursive: true });
}
rmSync(folder, { recursive: true });
