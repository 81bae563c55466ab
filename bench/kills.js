// Kills overwrites at random moments, fills a disk, and checks that what is left reads as one whole
// version. Run `npm run build` first.
//
//   node bench/kills.js [KILLS] [FOLDER ON A SMALL DISK]
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  statfsSync,
  watch,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { SparkSession } from "iskra";

const [ROWS, PARTITIONS] = [4000, 8];
const KINDS = [
  { format: "parquet" },
  { format: "csv", compression: "gzip" },
  { format: "json", compression: "zstd" },
  { format: "csv", partitionBy: "k" },
  { format: "parquet", partitionBy: "k", partitionOverwriteMode: "dynamic" },
];
const spark = SparkSession.builder.master("local[1]").getOrCreate();

function write(path, kind, version) {
  spark
    .range(ROWS)
    .selectExpr(`${version} version`, "md5(string(id)) text", `int(id % ${PARTITIONS}) k`)
    .write.save(path, { mode: "overwrite", ...kind });
}

/** The one version that `folder` holds in full. Nothing else may be left in it after the read. */
function versionIn(folder, { format }) {
  const df = spark.read
    .schema("version int, text string, k int")
    .format(format)
    .load(join(folder, "out"));
  const counts = df.groupBy("version").agg({ text: "count" }).collect();
  assert.deepEqual(
    counts.map((row) => row[1]),
    [ROWS],
  );
  assert.deepEqual(
    readdirSync(folder, { recursive: true }).filter((name) => name.includes(".iskra")),
    [],
  );
  return counts[0][0];
}

/** Half of the kills come after a random time. Renames take so little of it that the others wait for one. */
async function killOne(root, round) {
  const [folder, kind] = [mkdtempSync(join(root, "kill-")), KINDS[round % KINDS.length]];
  write(join(folder, "out"), kind, 0);
  const child = fork(fileURLToPath(import.meta.url), [
    "--overwrite",
    join(folder, "out"),
    JSON.stringify(kind),
  ]);
  const ended = once(child, "exit");
  await once(child, "message");
  if (round % 2 === 0) await setTimeout(Math.random() * 200);
  else {
    const watcher = watch(kind.partitionOverwriteMode ? join(folder, "out") : folder);
    while ((await once(watcher, "change"))[1].includes(".iskra"));
    child.kill("SIGKILL");
    watcher.close();
  }
  child.kill("SIGKILL");
  assert.deepEqual(await ended, [null, "SIGKILL"]);
  const left = readdirSync(folder, { recursive: true });
  const moment = left.some((name) => /[\da-f].journal\.json$/.test(name) && !name.includes("old"))
    ? "with a journal to finish"
    : left.some((name) => name.includes(".iskra"))
      ? "with staged files to clear"
      : "between writes";
  const isGone = !existsSync(join(folder, "out"));
  versionIn(folder, kind);
  return isGone ? `${moment}, and the folder gone` : moment;
}

/** Overwrites with less and less of the disk taken up, until the write fits. */
function fillDisk(disk, kind) {
  const folder = mkdtempSync(join(disk, "full-"));
  const filler = join(folder, "filler");
  write(join(folder, "out"), kind, 0);
  const { bavail, bsize } = statfsSync(folder);
  assert(bavail * bsize < 2 ** 26, "The disk should have less than 64 MB free.");
  for (let free = 0; ; free++) {
    writeFileSync(filler, Buffer.alloc((bavail - free) * bsize));
    try {
      write(join(folder, "out"), kind, 1);
    } catch (error) {
      assert.equal(error.getCondition?.(), "TASK_WRITE_FAILED", error.message);
      assert.equal(versionIn(folder, kind), 0);
      continue;
    }
    assert.equal(versionIn(folder, kind), 1);
    rmSync(folder, { recursive: true });
    return free;
  }
}

const [first = "100", second, third] = process.argv.slice(2);
if (first === "--overwrite") {
  write(second, JSON.parse(third), 1);
  process.send("started");
  await setTimeout(1);
  for (let version = 2; ; version++) write(second, JSON.parse(third), version);
}

const root = mkdtempSync(join(tmpdir(), "iskra-kills-"));
const moments = new Map();
for (let round = 0; round < Number(first); round++) {
  const moment = await killOne(root, round);
  moments.set(moment, (moments.get(moment) ?? 0) + 1);
}
rmSync(root, { recursive: true });
for (const [moment, count] of moments) console.log(`${count} kills ${moment}: each read whole`);
for (const kind of second ? KINDS : [])
  console.log(
    `${fillDisk(second, kind)} writes to a full disk left the old data: ${JSON.stringify(kind)}`,
  );
