import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { rejectionOf } from "../../support/failure.ts";
import { folderOf } from "../../support/files.ts";
import { STORES } from "../../support/mock-stores.ts";
import { linesAt } from "../../support/session.ts";

const named = (...paths) => Object.fromEntries(paths.map((path) => [path, path]));
const LINES = Array.from({ length: 1000 }, (_, n) => `line ${n}`).sort();
const LONG = { "/d/long.txt": LINES.join("\n") };

describe.each(STORES)("%s", (_name, mock) => {
  test("folders and globs are listed over several pages, as on the disk", async () => {
    const visible = ["/d/a 1+.csv", "/d/b%20.csv", "/d/c#.txt", "/d/e.csv", "/d/é.csv"];
    const { spark, root } = await mock(
      named(...visible, "/d/_SUCCESS", "/d/.crc", "/d/s/f.csv", "/dd"),
    );
    expect(await linesAt(spark, `${root}/d`)).toEqual(visible);
    expect(await linesAt(spark, `${root}/d/`, { recursiveFileLookup: true })).toHaveLength(6);
    expect(await linesAt(spark, `${root}/?/{[ab]*,s/*}.csv`)).toEqual([
      ...visible.slice(0, 2),
      "/d/s/f.csv",
    ]);
    expect(await linesAt(spark, [`${root}/d/b%20.csv`, new URL(`${root}/d/é.csv`)])).toHaveLength(
      2,
    );
  });

  test("a file goes by its address, and is unpacked by its name", async () => {
    const { spark, root } = await mock({ "/a b/é.csv.gz": gzipSync("n\n1\n") });
    const df = await spark.read.csvAsync(`${root}/a b`, { header: true, inferSchema: true });
    expect((await df.collectAsync())[0].n).toBe(1);
    expect(df.inputFiles()).toEqual([`${root}/a%20b/é.csv.gz`]);
  });

  test("a missing path is named, with its neighbours", async () => {
    const { spark, root } = await mock(named("/d/sales.csv"));
    const error = await rejectionOf(spark.read.csvAsync(`${root}/d/sale.csv`));
    expect(error.getCondition()).toBe("PATH_NOT_FOUND");
    expect(error.message).toContain(`${root}/d/sale.csv.`);
    expect(error.message).toContain("`sales.csv`");
  });

  test.each([
    ["parquet", "/x.parquet", "PAR1"],
    ["text", "/x.gz", gzipSync(LINES.join("\n")).subarray(0, 500)],
  ])("the error about a damaged %s file has its address", async (format, path, bytes) => {
    const { spark, root } = await mock({ [path]: bytes });
    const error = await rejectionOf(
      spark.read.loadAsync(root + path, format).then((df) => df.countAsync()),
    );
    expect(error.message).toContain(`${root}${path} `);
    expect(error.stack).not.toContain("iskra-copy");
  });

  test("a download goes on from where it was cut, however often", async () => {
    const store = await mock(LONG);
    store.fault = (request, usual) => ({
      ...usual(),
      ...(store.isDownload(request) && { cutAt: 1000 }),
    });
    expect(await linesAt(store.spark, `${store.root}/d`)).toEqual(LINES);
    expect(store.requests.filter(store.isDownload).length).toBeGreaterThanOrEqual(9);
  });

  test.each([
    ["a cut", (answer) => ({ ...answer, cutAt: 0 })],
    ["a short answer", (answer) => ({ ...answer, body: "" })],
    ["silence", (answer) => ({ ...answer, stallAt: 0 })],
    ["status 503", () => ({ status: 503 })],
  ])("%s that lasts is an error that names the file, never fewer rows", async (fault, spoil) => {
    const store = await mock(
      LONG,
      fault === "silence" ? { "spark.iskra.storage.timeout": "100" } : {},
    );
    let count = 0;
    store.fault = (request, usual) => {
      if (!store.isDownload(request)) return usual();
      return count++ === 0 ? { ...usual(), cutAt: 4000 } : spoil(usual());
    };
    const error = await rejectionOf(linesAt(store.spark, `${store.root}/d/long.txt`));
    expect(error.getCondition()).toBe("FAILED_READ_FILE.NO_HINT");
    expect(error.message).toContain(`${store.root}/d/long.txt could not be read`);
  });

  test.each([{ status: 500 }, { cutAt: -1 }])(
    "each request is made again after %o",
    async (fault) => {
      const store = await mock(named("/d/a", "/d/b", "/d/c", "/d/e"));
      const seen = new Set();
      store.fault = ({ method, path, query }, usual) => {
        const key = JSON.stringify([method, path, query]);
        return seen.has(key) ? usual() : seen.add(key) && fault;
      };
      expect(await linesAt(store.spark, `${store.root}/d`)).toEqual([
        "/d/a",
        "/d/b",
        "/d/c",
        "/d/e",
      ]);
    },
  );

  test("two versions of a file are never spliced, and a new read gets the new one", async () => {
    const store = await mock({ "/f": "old\n".repeat(100) });
    store.fault = (request, usual) => {
      if (!store.isDownload(request)) return usual();
      const answer = usual();
      store.files.set("/f", Buffer.from("new\n".repeat(100)));
      return { ...answer, cutAt: 200 };
    };
    const read = () => linesAt(store.spark, `${store.root}/f`);
    expect(inspect(await rejectionOf(read()))).toMatch(/changed since|PreconditionFailed/);
    expect(await read()).toEqual(Array(100).fill("new"));
  });

  test("a Parquet file is fetched once, when a schema or a query needs it", async () => {
    const store = await mock();
    const folder = folderOf({});
    store.spark.range(3).write.parquet(`${folder}/out`);
    const [url] = store.spark.read.parquet(`${folder}/out`).inputFiles();
    for (const name of ["a", "b", "c"]) store.files.set(`/d/${name}`, readFileSync(new URL(url)));
    const downloads = () => store.requests.filter(store.isDownload).length;
    const df = await store.spark.read.parquetAsync(`${store.root}/d`);
    expect(downloads()).toBe(1);
    expect([await df.countAsync(), await df.countAsync(), downloads()]).toEqual([9, 9, 3]);
  });

  test("a signal ends a download that hangs", async () => {
    const store = await mock(LONG);
    const controller = new AbortController();
    store.fault = (request, usual) => {
      if (!store.isDownload(request)) return usual();
      controller.abort();
      return { ...usual(), stallAt: 10 };
    };
    const error = await rejectionOf(
      linesAt(store.spark, `${store.root}/d`, { signal: controller.signal }),
    );
    expect(error.getCondition()).toBe("OPERATION_CANCELED");
  });

  test("under a remote fs.defaultFS, a path without a scheme is not taken for a local one", async () => {
    const { spark, root } = await mock();
    spark.conf.set("spark.hadoop.fs.defaultFS", root);
    expect((await rejectionOf(linesAt(spark, folderOf({})))).getCondition()).toBe(
      "NOT_IMPLEMENTED",
    );
  });

  test("partitions are found, and those that a filter rejects are not fetched", async () => {
    const store = await mock({ "/d/k=1/f": "a", "/d/k=2/f": "b" });
    const df = await store.spark.read.textAsync(`${store.root}/d`);
    const [row] = await df.where("k = 2").selectExpr("*", "input_file_name()").collectAsync();
    expect([...row]).toEqual(["b", 2, `${store.root}/d/k=2/f`]);
    expect(store.requests.filter(store.isDownload)).toHaveLength(1);
  });

  test("ignoreMissingFiles excuses a file that has gone, and no option a broken transfer", async () => {
    const store = await mock(named("/d/a", "/d/b"));
    store.spark.conf.set("spark.sql.files.ignoreMissingFiles", true);
    store.spark.conf.set("spark.sql.files.ignoreCorruptFiles", true);
    const df = await store.spark.read.textAsync(`${store.root}/d`);
    store.fault = () => ({ cutAt: -1 });
    expect((await rejectionOf(df.countAsync())).message).toContain("could not be read");
    store.fault = (_request, usual) => usual();
    store.files.delete("/d/a");
    expect(await df.countAsync()).toBe(1);
  });
});
