import duckdb from "@duckdb/node-bindings";
import { VectorAssembler } from "iskra/ml/feature";
import { Correlation } from "iskra/ml/stat";
import { expect, onTestFinished, test, vi } from "vitest";
import { WorkerClient } from "../../../src/engine/channel/client.ts";
import { Connections } from "../../../src/engine/duckdb/worker/connections.ts";
import { withFewerThreads } from "../../../src/engine/duckdb/worker/scan-threads.ts";
import { folderOf } from "../../support/files.ts";
import { newSession } from "../../support/session.ts";

test("DuckDB gets its threads back, even after a failure", async () => {
  const database = await duckdb.open(":memory:");
  onTestFinished(() => duckdb.close_sync(database));
  const connections = new Connections(database);
  async function threads() {
    const text = "SELECT CAST(current_setting('threads') AS TINYINT)";
    const chunk = duckdb.result_get_chunk(await duckdb.query(await connections.take(), text), 0);
    return duckdb.vector_get_data(duckdb.data_chunk_get_vector(chunk, 0), 1)[0];
  }
  expect(await withFewerThreads(connections, 6, threads)).toBe(2);
  const failing = withFewerThreads(connections, 5, () => Promise.reject(new Error("lost")));
  await expect(failing).rejects.toThrow("lost");
  expect(await threads()).toBe(5);
});

test("only a wide correlation straight from Parquet leaves cores to its kernel", () => {
  const spark = newSession();
  const inputCols = Array.from({ length: 128 }, (_, at) => `x${at}`);
  const path = `${folderOf({})}/wide`;
  spark
    .range(5)
    .selectExpr(...inputCols.map((name, at) => `double(id * id % ${at + 3}) ${name}`))
    .write.parquet(path);
  const calls = vi.spyOn(WorkerClient.prototype, "call");
  onTestFinished(() => calls.mockRestore());
  function outcomeOf(df) {
    calls.mockClear();
    const assembled = new VectorAssembler({ inputCols, outputCol: "all" }).transform(df);
    const [matrix] = Correlation.corr(assembled, "all").head();
    const hosted = calls.mock.calls.flatMap(([, request]) => request?.hosted ?? []);
    return [matrix.toArray(), hosted.some((item) => item.outweighsScan)];
  }
  const [general, isMarked] = outcomeOf(spark.read.parquet(path).limit(5));
  expect(isMarked).toBe(false);
  expect(outcomeOf(spark.read.parquet(path))).toEqual([general, true]);
});
