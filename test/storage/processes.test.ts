import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, statSync } from "node:fs";
import { createServer } from "node:https";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { certificateFor } from "../support/certificates.ts";
import { folderOf } from "../support/files.ts";
import { mockHttp } from "../support/mock-http.ts";
import { newSession, rowsOf } from "../support/session.ts";
import { newBucket, PLACES } from "./servers.ts";

const KILLS = Number(process.env.KILLS ?? 4);

/** Starts a program that has a session, `spark`. */
function start(code, env) {
  const program = `const spark = (await import("iskra")).SparkSession.builder.getOrCreate(); ${code}`;
  const child = spawn(process.execPath, ["--input-type=module", "-e", program], {
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => child.kill("SIGKILL"));
  return child;
}

describe.each(PLACES)("%s", (_name, newPlace) => {
  test("a killed overwrite leaves one generation, whole", { timeout: KILLS * 30_000 }, async () => {
    const { root, settings, contents } = await newPlace();
    const [spark, TMPDIR] = [newSession(settings), folderOf({})];
    const overwriter = `
      for (const entry of Object.entries(${JSON.stringify(settings)})) spark.conf.set(...entry);
      for (;;) {
        const rows = spark.range(60).selectExpr(Date.now() + " AS generation", "id % 3 AS k");
        rows.write.mode("overwrite").option("maxRecordsPerFile", 10).partitionBy("k").parquet("${root}/d");
        console.log("written");
      }`;
    for (const share of fc.sample(fc.noBias(fc.integer({ min: 0, max: 100 })), KILLS)) {
      const child = start(overwriter, { TMPDIR });
      await once(child.stdout, "data");
      const began = performance.now();
      await once(child.stdout, "data");
      await setTimeout(((performance.now() - began) * share) / 100);
      await once(child.kill("SIGKILL") && child, "exit");
      // A request that had been sent may still be served.
      await setTimeout(200);
      const df = spark.read.parquet(`${root}/d`, { recursiveFileLookup: true });
      expect(rowsOf(df.selectExpr("count(*)", "count(DISTINCT generation)"))).toEqual([[60, 1]]);
    }
    spark.range(1).write.mode("overwrite").parquet(`${root}/d`);
    expect((await contents()).sort()).toEqual(["d/_SUCCESS", expect.stringMatching(/^d\/part-/)]);
  });
});

test("the mirror is private, and goes at stop, at exit, or with the next program", async () => {
  const [{ url }, TMPDIR] = [await mockHttp(() => ({ body: "x" })), folderOf({})];
  const read = `console.log(spark.read.text("${url}/f").count());`;
  const killed = start(`${read} setInterval(() => {}, 1000);`, { TMPDIR });
  await once(killed.stdout, "data");
  await once(killed.kill("SIGKILL") && killed, "exit");
  expect(readdirSync(TMPDIR).map((name) => statSync(join(TMPDIR, name)).mode & 0o777)).toEqual([
    0o700,
  ]);
  for (const ending of ["", "spark.stop(); process.kill(process.pid, 'SIGKILL');"]) {
    const child = start(read + ending, { TMPDIR });
    const [output] = await Promise.all([text(child.stdout), once(child, "exit")]);
    expect([output, readdirSync(TMPDIR)]).toEqual(["1\n", []]);
  }
});

test("a program ends by itself, although the SDK has printed a warning", async () => {
  const { root, settings } = await newBucket();
  const code = `for (const entry of Object.entries(${JSON.stringify(settings)})) spark.conf.set(...entry);
    spark.range(1).write.csv("${root}/d");`;
  // The SDK warns of keys that come from the environment and from a profile at once.
  const folder = folderOf({
    keys: "[p]\naws_access_key_id=made-up\naws_secret_access_key=made-up",
  });
  const env = { AWS_PROFILE: "p", AWS_SHARED_CREDENTIALS_FILE: join(folder, "keys") };
  expect(await once(start(code, env), "exit")).toEqual([0, null]);
});

test("https needs a trusted certificate, and is never left for http", async () => {
  const plain = await mockHttp(() => ({ body: "x" }));
  const { file, key, cert } = certificateFor("IP:127.0.0.1", folderOf({}));
  const server = createServer({ key, cert }, ({ url }, response) => {
    if (url === "/moved") response.writeHead(302, { location: `${plain.url}/f` });
    response.end("a\nb\n");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const code = `for (const name of ["f", "moved"]) await spark.read
    .textAsync("https://127.0.0.1:${server.address().port}/" + name)
    .then((df) => df.count(), (error) => error.message)
    .then(console.log);`;
  expect(await text(start(code, { NODE_EXTRA_CA_CERTS: file }).stdout)).toMatch(
    /^2\n.*less secure/,
  );
  expect(await text(start(code, {}).stdout)).toMatch(/^.*self.signed certificate/);
  expect(plain.requests).toEqual([]);
});
