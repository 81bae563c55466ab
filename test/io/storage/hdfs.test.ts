import { inspect } from "node:util";
import { expect, test } from "vitest";
import { rejectionOf } from "../../support/failure.ts";
import { mockHttp } from "../../support/mock-http.ts";
import { hdfsError, mockHdfs } from "../../support/mock-stores.ts";
import { linesAt } from "../../support/session.ts";

test("hdfs:// takes its host from the address, and its port from the settings", async () => {
  const { spark, host } = await mockHdfs({ "/f": "x" });
  spark.conf.set("spark.hadoop.dfs.namenode.http-address", host.replace("127.0.0.1", "0.0.0.0"));
  spark.conf.set("spark.hadoop.fs.defaultFS", "hdfs://127.0.0.1:8020");
  for (const path of ["hdfs://127.0.0.1:8020/f", "hdfs:///f", "hdfs:/f"]) {
    expect((await spark.read.textAsync(path)).inputFiles()).toEqual(["hdfs://127.0.0.1:8020/f"]);
  }
});

test("of two NameNodes, the active one is found and kept", async () => {
  const standby = await mockHttp(() => hdfsError(403, "StandbyException"));
  const { spark, host } = await mockHdfs({ "/f": "x" });
  spark.conf.set("dfs.ha.namenodes.main", "one, two");
  spark.conf.set("dfs.namenode.http-address.main.one", standby.host);
  spark.conf.set("dfs.namenode.http-address.main.two", host);
  expect(await linesAt(spark, "hdfs://main/f")).toEqual(["x"]);
  expect(standby.requests).toHaveLength(1);
});

test("a token or a user in the address is sent, and never shown", async () => {
  const hdfs = await mockHdfs({ "/f": "x" });
  const df = await hdfs.spark.read.textAsync(`${hdfs.root}/f?delegation=hush`);
  expect([hdfs.requests[0].query.delegation, df.inputFiles()]).toEqual([
    "hush",
    [`${hdfs.root}/f`],
  ]);
  await linesAt(hdfs.spark, `webhdfs://ada@${hdfs.host}/f`);
  expect(hdfs.requests.at(-1).query["user.name"]).toBe("ada");
  hdfs.fault = () => hdfsError(403, "InvalidToken", "The token hush has expired");
  const error = await rejectionOf(linesAt(hdfs.spark, `${hdfs.root}/f?delegation=hush`));
  expect(error.message).toContain("InvalidToken");
  expect(inspect(error)).not.toContain("hush");
});

test("a cluster that asks for Kerberos is refused", async () => {
  const hdfs = await mockHdfs();
  hdfs.fault = () => ({ status: 401, headers: { "www-authenticate": "Negotiate" } });
  expect((await rejectionOf(linesAt(hdfs.spark, `${hdfs.root}/f`))).getCondition()).toBe(
    "NOT_IMPLEMENTED",
  );
});

test("a file of which the DataNode kept only a part never appears", async () => {
  const hdfs = await mockHdfs();
  hdfs.fault = (request, usual) => {
    request.body = request.body.subarray(1);
    return usual();
  };
  const error = await rejectionOf(hdfs.spark.range(2).write.csvAsync(`${hdfs.root}/d`));
  expect([error.message, hdfs.files.size]).toEqual([expect.stringContaining("3 of 4 bytes"), 0]);
});

test("a server that gives the same page again and again is an error", async () => {
  const hdfs = await mockHdfs({ "/d/a": "a", "/d/b": "b", "/d/c": "c", "/d/d": "d" });
  hdfs.fault = (request, usual) => {
    request.query.startafter = "";
    return usual();
  };
  expect((await rejectionOf(linesAt(hdfs.spark, `${hdfs.root}/d`))).message).toContain(
    "does not go on",
  );
});
