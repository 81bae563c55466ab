import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { writeStaged } from "../../../src/io/write/staging.ts";
import { conditionOf } from "../../support/failure.ts";
import { folderOf } from "../../support/files.ts";
import { ROOT } from "../../support/programs.ts";
import { newSession, valuesOf } from "../../support/session.ts";
import { filesIn, newPath } from "../../support/written.ts";

const spark = newSession();
const linesAt = (path) => String(valuesOf(spark.read.text(path)).sort());
const hiddenIn = (folder) =>
  fs.readdirSync(folder, { recursive: true }).filter((name) => name.includes(".iskra"));
const { pid: DEAD } = spawnSync(process.execPath, ["-v"]);

const OLD = { "out/k=1/part-a": "a", "out/k=2/part-b": "b", "out/k=3/part-c": "c" };
const MODES = [
  ["overwrite", "x,y,z"],
  ["append", "a,b,c,x,y,z"],
  ["overwritePartitions", "c,x,y,z"],
];

function writeNew(directory, mode) {
  const produce = async (folder) => {
    for (const [partition, line] of [
      ["k=1", "x"],
      ["k=2", "y"],
      ["k=4", "z"],
    ]) {
      fs.mkdirSync(join(folder, partition));
      fs.writeFileSync(join(folder, partition, `part-${line}`), line);
    }
  };
  return writeStaged(
    { path: "out", directory, storage: {}, mode },
    produce,
    new AbortController().signal,
  );
}

/** Calls `before` ahead of each call of these functions of `fs`, but for its own. */
function intercept(names, before) {
  let isInside = false;
  for (const name of names) {
    const real = fs[name];
    vi.spyOn(fs, name).mockImplementation((...args) => {
      if (isInside) return real(...args);
      isInside = true;
      try {
        before();
        return real(...args);
      } finally {
        isInside = false;
      }
    });
  }
}

/** A copy of `folder` as this process would leave it if it were killed now. */
function asIfKilled(folder) {
  const copy = folderOf({});
  fs.cpSync(folder, copy, { recursive: true });
  for (const name of hiddenIn(copy).filter((name) => /\.iskra[/\\][^/\\]+$/.test(name)))
    fs.renameSync(join(copy, name), join(copy, name.replace(`.${process.pid}.`, `.${DEAD}.`)));
  return copy;
}

afterEach(() => vi.restoreAllMocks());

test.each(MODES)(
  "a kill at any step of %s leaves the old rows or the new, and a read clears up",
  async (mode, written) => {
    const [folder, states] = [folderOf(OLD), []];
    intercept(["renameSync", "rmSync"], () => states.push(asIfKilled(folder)));
    await writeNew(folder, mode);
    vi.restoreAllMocks();
    const found = states.map((state) => linesAt(join(state, "out")));
    expect(states.length).toBeGreaterThan(4);
    expect(found).toEqual(["a,b,c", ...Array(states.length - 1).fill(written)]);
    expect(states.flatMap(hiddenIn)).toEqual([]);
  },
);

test.each(["out/k=4", "o*/k=4"])(
  "a read of %s finishes an overwrite that was killed with the folder gone",
  async (part) => {
    const [folder, states] = [folderOf(OLD), []];
    intercept(
      ["renameSync"],
      () => fs.existsSync(join(folder, "out")) || states.push(asIfKilled(folder)),
    );
    await writeNew(folder, "overwrite");
    vi.restoreAllMocks();
    expect(states.map((state) => linesAt(join(state, part)))).toEqual(["z"]);
  },
);

test.each(MODES)("a rename that fails during %s takes back those before it", async (mode) => {
  for (const failing of [1, 2, 3]) {
    const folder = folderOf(OLD);
    let count = 0;
    intercept(["renameSync"], () => {
      if (++count === failing) throw Object.assign(new Error("no space left"), { code: "ENOSPC" });
    });
    await expect(writeNew(folder, mode)).rejects.toThrow(/TASK_WRITE_FAILED.*no space left/);
    vi.restoreAllMocks();
    expect(filesIn(folder)).toEqual(OLD);
  }
});

test.skipIf(process.platform === "win32")(
  "a file that cannot grow fails the write in every format",
  () => {
    const folder = folderOf(OLD);
    const program = `
    import { SparkSession } from "iskra";
    const rows = SparkSession.builder.getOrCreate().range(2000).selectExpr("md5(string(id)) s");
    for (const options of [{ format: "parquet" }, { format: "json" }, { format: "csv", encoding: "utf-16" },
      { format: "csv", compression: "gzip" }, { format: "text", compression: "zstd" }]) {
      try { rows.write.mode("overwrite").save(process.argv[1], options); }
      catch (error) { console.log(error.getCondition?.() ?? error.message); }
    }`;
    const script = 'ulimit -f 16; exec "$0" --input-type=module -e "$1" "$2"';
    const { stdout } = spawnSync(
      "sh",
      ["-c", script, process.execPath, program, join(folder, "out")],
      { cwd: ROOT, encoding: "utf8" },
    );
    expect(stdout).toBe("TASK_WRITE_FAILED\n".repeat(5));
    expect(filesIn(folder)).toEqual(OLD);
  },
);

test("a query that fails or is cancelled leaves the old files and nothing else", async () => {
  const folder = folderOf(OLD);
  const path = join(folder, "out");
  const failing = spark.range(10_000).selectExpr("1 div (9999 - id) n");
  expect(conditionOf(() => failing.write.csv(path, "overwrite"))).toBe("DIVIDE_BY_ZERO");
  const controller = new AbortController();
  const endless = spark.range(1e12).filter("id % 1000000 = 7");
  const running = endless.write.csvAsync(path, "overwrite", controller.signal);
  await vi.waitUntil(() => hiddenIn(folder).length > 0, { timeout: 30_000, interval: 5 });
  controller.abort();
  await expect(running).rejects.toThrow("OPERATION_CANCELED");
  expect([filesIn(folder), hiddenIn(folder)]).toEqual([OLD, []]);
});

test("a frame can overwrite the path that it reads", () => {
  const path = newPath();
  spark.range(3).write.parquet(path);
  spark.read.parquet(path).selectExpr("id + 10 id").write.parquet(path, "overwrite");
  expect(valuesOf(spark.read.parquet(path))).toEqual([10, 11, 12]);
});

test("each mode treats an existing folder as Spark does, and appends can overlap", async () => {
  const path = newPath();
  const lines = (text) => spark.createDataFrame([[text]], ["s"]).write;
  await Promise.all(["a", "b", "c"].map((text) => lines(text).mode("append").textAsync(path)));
  expect(conditionOf(() => lines("x").text(path))).toBe("PATH_ALREADY_EXISTS");
  lines("x").mode("ignore").text(path);
  expect(linesAt(path)).toBe("a,b,c");
  lines("x").mode("overwrite").text(path);
  expect([linesAt(path), hiddenIn(dirname(path))]).toEqual(["x", []]);
});

test("a cached read follows a write to its path", () => {
  const path = newPath();
  spark.range(2).write.parquet(path);
  const [cached, plain] = [spark.read.parquet(path).cache(), spark.read.parquet(path)];
  cached.count();
  spark.range(3).write.parquet(path, "append");
  expect([cached.count(), plain.count()]).toEqual([5, 2]);
});
