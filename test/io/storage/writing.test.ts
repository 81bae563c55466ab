import { describe, expect, test } from "vitest";
import { rejectionOf } from "../../support/failure.ts";
import { STORES, statesOf } from "../../support/mock-stores.ts";
import { linesAt } from "../../support/session.ts";

const OLD = { "/d/k=a/old": "old a", "/d/k=c/old": "old c", "/d/_SUCCESS": "", "/dd": "other" };
const ALL = { recursiveFileLookup: true };
const MODES = [
  ["overwrite", {}, ["new a", "new b"]],
  ["overwrite", { partitionOverwriteMode: "dynamic" }, ["new a", "new b", "old c"]],
  ["append", {}, ["new a", "new b", "old a", "old c"]],
];

function write({ spark, root }, mode, options = {}, signal = undefined) {
  const df = spark.sql("SELECT * FROM VALUES ('a', 'new a'), ('b', 'new b') AS t(k, value)");
  return df.write.mode(mode).options(options).partitionBy("k").textAsync(`${root}/d`, { signal });
}

/** What Spark would read below /d, which knows nothing of journals. It fails on a false gzip file. */
function plainLines(files) {
  const paths = [...files.keys()].filter(
    (path) => /^\/d\/(?!_)/.test(path) && !path.includes("/_"),
  );
  if (paths.some((path) => path.endsWith(".gz"))) return "error";
  return paths.map((path) => String(files.get(path)).trim()).sort();
}

function restore({ files }, state) {
  files.clear();
  for (const [path, bytes] of state) files.set(path, bytes);
}

const leftoversIn = ({ files, uploads }) => [
  ...[...files.keys()].filter((path) => path.includes("iskra")),
  ...uploads.keys(),
];

describe.each(STORES)("%s", (_name, mock) => {
  test.each(MODES)(
    "wherever an %s %o stops, the old data or the new is read",
    async (mode, options, after) => {
      const store = await mock(OLD);
      const before = ["old a", "old c"];
      const states = await statesOf(store, () => write(store, mode, options));
      expect(plainLines(store.files)).toEqual(after);
      expect([leftoversIn(store), store.files.has("/d/_SUCCESS"), store.files.has("/dd")]).toEqual([
        [],
        true,
        true,
      ]);
      expect(states.length).toBeGreaterThan(6);
      for (const state of states) {
        restore(store, state);
        const lines = await linesAt(store.spark, `${store.root}/d`, ALL);
        expect([before, after]).toContainEqual(lines);
        expect(await linesAt(store.spark, `${store.root}/d/*a/*`)).toEqual(
          lines.filter((line) => line.endsWith("a")),
        );
        if (mode !== "append")
          expect([before, after, "error"]).toContainEqual(plainLines(store.files));
        if (store.files.has("/d/_SUCCESS"))
          expect([before, after]).toContainEqual(plainLines(store.files));
      }
    },
  );

  test("the next overwrite clears whatever a killed one has left", async () => {
    const store = await mock(OLD);
    const states = await statesOf(store, () => write(store, "overwrite"));
    for (const state of states.filter((_, index) => index % 4 === 2)) {
      restore(store, state);
      store.uploads.set("abandoned", { path: "/d/k=a/part", parts: [] });
      await write(store, "overwrite");
      expect(plainLines(store.files)).toEqual(["new a", "new b"]);
      expect(leftoversIn(store)).toEqual(store.root.startsWith("s3") ? [] : ["abandoned"]);
    }
  });

  test("a folder is not there until its first write has committed", async () => {
    const store = await mock();
    const states = await statesOf(store, () => write(store, "error"));
    restore(
      store,
      states.find((state) => state.some(([path]) => path.includes("part-"))),
    );
    expect((await rejectionOf(linesAt(store.spark, `${store.root}/d`))).getCondition()).toBe(
      "PATH_NOT_FOUND",
    );
    await write(store, "ignore");
    expect(plainLines(store.files)).toEqual(["new a", "new b"]);
    expect((await rejectionOf(write(store, "error"))).getCondition()).toBe("PATH_ALREADY_EXISTS");
  });

  test.each(["refusal", "signal"])(
    "a %s while files appear leaves all as it was",
    async (cause) => {
      const store = await mock(OLD);
      const [before, controller] = [new Map(store.files), new AbortController()];
      store.fault = ({ method, path, query }, usual) => {
        const revealed = query.destination ?? (method === "POST" && query.uploadId ? path : "");
        if (!revealed.includes("k=b/part-")) return usual();
        if (cause === "refusal") return { status: 403 };
        controller.abort();
        return usual();
      };
      const error = await rejectionOf(write(store, "overwrite", {}, controller.signal));
      expect(error.getCondition()).toBe(
        cause === "refusal" ? "TASK_WRITE_FAILED" : "OPERATION_CANCELED",
      );
      expect([store.files, leftoversIn(store)]).toEqual([before, []]);
    },
  );

  test("a write comes through when the first answer to each change is lost", async () => {
    const store = await mock(OLD);
    const seen = new Set();
    store.fault = ({ method, path, query }, usual) => {
      const [key, answer] = [JSON.stringify([method, path, query]), usual()];
      return method === "GET" || seen.has(key) ? answer : seen.add(key) && { cutAt: -1 };
    };
    await write(store, "overwrite");
    expect(plainLines(store.files)).toEqual(["new a", "new b"]);
  });

  test("appends may run side by side", async () => {
    const store = await mock();
    await Promise.all([write(store, "append"), write(store, "append")]);
    expect(plainLines(store.files)).toEqual(["new a", "new a", "new b", "new b"]);
    expect([leftoversIn(store), store.files.has("/d/_SUCCESS")]).toEqual([[], true]);
  });

  test("a folder can be overwritten with a query on itself", async () => {
    const { spark, root } = await mock({ "/d/a": "x" });
    const df = await spark.read.textAsync(`${root}/d`);
    await df.union(df).write.mode("overwrite").textAsync(`${root}/d`);
    expect(await linesAt(spark, `${root}/d`)).toEqual(["x", "x"]);
  });

  test("neither a root nor a single file is overwritten", async () => {
    const { spark, root, files } = await mock({ "/f": "x" });
    const overwrite = (path) =>
      rejectionOf(
        spark
          .range(1)
          .write.mode("overwrite")
          .csvAsync(root + path),
      );
    expect((await overwrite("/")).message).toContain("is a root");
    expect((await overwrite("/f")).getCondition()).toBe("NOT_IMPLEMENTED");
    expect([...files.keys()]).toEqual(["/f"]);
  });

  test("a journal that reaches outside its folder removes nothing", async () => {
    const journal = { format: 1, isCommitted: true, hidden: ["../dd"], guards: [] };
    const store = await mock({ ...OLD, "/d/_iskra-x.journal": JSON.stringify(journal) });
    expect((await rejectionOf(write(store, "append"))).message).toContain(
      "_iskra-x.journal is damaged",
    );
    expect(store.files.has("/dd")).toBe(true);
  });
});
