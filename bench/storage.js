// The peak memory and the time of a large transfer to and from S3 and HDFS, beside the same job on
// the disk. Each job runs in a process of its own.
//
//   npm run build && node scripts/storage-servers.mjs -- node bench/storage.js [MEGABYTES]
import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const { S3_URL, WEBHDFS_URL } = process.env;
const [megabytes = "1000", job, path] = process.argv.slice(2);
const rows = Number(megabytes) * 1000;

if (job) {
  const { SparkSession } = await import("iskra");
  const spark = SparkSession.builder
    .config("fs.s3a.endpoint", S3_URL)
    .config("fs.s3a.endpoint.region", "us-east-1")
    .config("fs.s3a.access.key", "made-up-key")
    .config("fs.s3a.secret.key", "made-up-secret")
    .getOrCreate();
  const start = performance.now();
  if (job === "write")
    spark.range(rows).selectExpr("repeat(string(id % 10), 999)").write.text(path);
  else if (spark.read.text(path).count() !== rows) throw new Error(`${path} has lost rows.`);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(`${seconds} s, ${Math.round(process.resourceUsage().maxRSS / 1024)} MiB at most`);
} else {
  const [name, folder] = [randomUUID(), mkdtempSync(join(tmpdir(), "iskra-bench-"))];
  await fetch(`${S3_URL}/${name}`, { method: "PUT" });
  const places = { disk: folder, S3: `s3a://${name}`, HDFS: `${WEBHDFS_URL}/${name}` };
  try {
    for (const [place, root] of Object.entries(places)) {
      for (const each of ["write", "read"]) {
        const args = [process.argv[1], megabytes, each, `${root}/data`];
        process.stdout.write(`${place} ${each}: ${execFileSync(process.execPath, args)}`);
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
