// Whole programs, each with its own server. They run side by side, the slow ones first.
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { certificateFor } from "../support/certificates.ts";
import { ENDLESS } from "../support/mock-results.ts";
import { UNAVAILABLE } from "../support/mock-server.ts";
import { startProgram } from "../support/programs.ts";
import { cutShort, mockServer, WATCHFULLY } from "../support/remote.ts";

const TOKEN = "hunter2hunter2";
const SESSION = "550e8400-e29b-41d4-a716-446655440000";
const COUNT = "console.log(spark.range(25).collect().length);";

/** What a query at `url` gives: its `rows`, or else its `error`, and the `seconds` that it took. */
async function outcomeAt(url, env = {}) {
  const body = `
    const start = performance.now(), outcome = {};
    try { outcome.rows = spark.range(25).collect().length; }
    catch (error) { outcome.error = error.message; console.error(error); }
    console.log(JSON.stringify({ ...outcome, seconds: (performance.now() - start) / 1000 }));`;
  const { stdout, stderr, status } = await startProgram(body, { ...env, SPARK_REMOTE: url }).ended;
  expect(stdout + stderr).not.toContain(TOKEN);
  expect(status).toBe(0);
  return JSON.parse(stdout);
}

describe.concurrent("a program", () => {
  test.for(["refuses", "stays silent"])("names a server that %s within 15 s", async (how, t) => {
    const server = createServer((socket) => socket.on("error", () => undefined).resume());
    await once(server.listen(0, "127.0.0.1"), "listening");
    const endpoint = `127.0.0.1:${server.address().port}`;
    if (how === "refuses") server.close();
    else t.onTestFinished(() => server.close());
    const { error, seconds } = await outcomeAt(`sc://${endpoint}/;token=${TOKEN}`);
    expect(error).toMatch(
      `[CONNECTION_FAILED.UNREACHABLE] The Spark Connect server at ${endpoint}`,
    );
    expect(seconds).toBeLessThan(15);
  });

  test("waits for a quiet query, which a gateway drops again and again", async (t) => {
    const dropAfter = (delay) =>
      cutShort(0, () => setTimeout(delay).then(() => Promise.reject(UNAVAILABLE)));
    const faults = {
      executePlan: dropAfter(0),
      reattachExecute: (usual, number) => (number === 1 ? dropAfter(7200)(usual) : usual()),
    };
    const mock = await mockServer({ faults }, t);
    expect(await outcomeAt(mock.url)).toMatchObject({ rows: 25 });
    expect([mock.runs.length, mock.connections.size]).toEqual([1, 1]);
  });

  /** A server whose certificate is for `name`, and the variable that has it trusted. */
  async function secureServer(name, t) {
    const folder = mkdtempSync(join(tmpdir(), "iskra-"));
    t.onTestFinished(() => rmSync(folder, { recursive: true }));
    const tls = certificateFor(name, folder);
    return [await mockServer({ tls }, t), { NODE_EXTRA_CA_CERTS: tls.file }];
  }

  test("works over TLS with a trusted certificate, on one connection however slow", async (t) => {
    const [mock, trust] = await secureServer("IP:127.0.0.1", t);
    mock.faults.config = (usual) => setTimeout(4500).then(usual);
    const outcome = await outcomeAt(`${mock.url}/;use_ssl=true;token=${TOKEN}`, trust);
    expect([outcome.rows, mock.connections.size]).toEqual([25, 1]);
    expect(mock.calls[0].headers.authorization).toBe(`Bearer ${TOKEN}`);
  });

  test.for([
    ["an untrusted certificate", "IP:127.0.0.1", /not trusted.*NODE_EXTRA_CA_CERTS/],
    ["a certificate for another name", "DNS:other.example", /not for 127\.0\.0\.1/],
    ["no TLS", undefined, /serves TLS/],
  ])("tries once, and sends nothing, if the server has %s", async ([how, name, advice], t) => {
    const [mock, trust] = name ? await secureServer(name, t) : [await mockServer({}, t)];
    const connected = vi.fn();
    mock.server.on("connection", connected);
    // The switch that turns verification off for all of Node must not expose a token.
    const env = { NODE_TLS_REJECT_UNAUTHORIZED: "0", ...(!how.includes("untrusted") && trust) };
    const { error } = await outcomeAt(`${mock.url}/;use_ssl=true;token=${TOKEN}`, env);
    expect(error).toMatch(
      `[CONNECTION_FAILED.TLS] The Spark Connect server at 127.0.0.1:${mock.port}`,
    );
    expect(error).toMatch(advice);
    expect([connected.mock.calls.length, mock.calls]).toEqual([1, []]);
  });

  test.for([
    ["a session of its own", "", 1],
    ["a named session", `/;session_id=${SESSION}`, 0],
  ])("with %s frees what is its own, and exits by itself", async ([, parameters, releases], t) => {
    const mock = await mockServer({}, t);
    const body = `globalThis.rows = spark.range(${ENDLESS}).toLocalIterator(); rows.next(); ${COUNT}`;
    const { ended } = startProgram(body, { SPARK_REMOTE: mock.url + parameters });
    expect(await ended).toMatchObject({ status: 0, stdout: "25\n", stderr: "" });
    expect([mock.callsTo("releaseSession").length, mock.held]).toEqual([releases, []]);
  });

  /** Runs `body`, and presses Ctrl-C once its first query runs. */
  async function interrupted(body, t) {
    // Windows has no way to send a process the signal of Ctrl-C.
    t.skip(process.platform === "win32");
    const mock = await mockServer({}, t);
    const { child, ended } = startProgram(body, { SPARK_REMOTE: mock.url });
    await vi.waitUntil(() => mock.callsTo("releaseExecute").length > 0, WATCHFULLY);
    await setTimeout(700);
    child.kill("SIGINT");
    const result = await ended;
    expect([mock.callsTo("interrupt").length, mock.held]).toEqual([1, []]);
    expect(mock.callsTo("releaseSession")).toHaveLength(1);
    return result;
  }

  test.for(["collect", "collectAsync"])(
    "ends the job when Ctrl-C ends it in %s",
    async (call, t) => {
      const result = await interrupted(`await spark.range(${ENDLESS}).${call}();`, t);
      expect(result).toMatchObject({ status: 130, stderr: "" });
    },
  );

  test.for([
    ["collect", "collect()"],
    ["collectAsync", "collectAsync({ signal: controller.signal })"],
  ])("that listens for Ctrl-C cancels %s, and goes on", async ([, call], t) => {
    const body = `
      const controller = new AbortController();
      process.once("SIGINT", () => controller.abort());
      try { await spark.range(${ENDLESS}).${call}; } catch (error) { console.log(error.getCondition()); }
      ${COUNT}`;
    expect(await interrupted(body, t)).toMatchObject({
      status: 0,
      stdout: "OPERATION_CANCELED\n25\n",
    });
  });

  test("shows its token in no log line or setting, though the server echoes it", async (t) => {
    const pairs = [{ key: "echo", value: `Bearer ${TOKEN}` }];
    const mock = await mockServer({ faults: { config: (usual) => ({ ...usual(), pairs }) } }, t);
    const body = `
      spark.sparkContext.setLogLevel("ALL"); ${COUNT}
      console.log(spark.conf.getAll, spark, spark.sparkContext.master, SparkSession.builder);`;
    const env = { SPARK_REMOTE: `${mock.url}/;token=${TOKEN}` };
    const { stdout, stderr } = await startProgram(body, env).ended;
    expect(stdout).toContain("echo: 'Bearer ***'");
    expect(stderr).toContain(`127.0.0.1:${mock.port}`);
    expect(stdout + stderr).not.toContain(TOKEN);
  });

  test("loads no Connect code until it connects", async (t) => {
    const mock = await mockServer({}, t);
    const body = `
      const inspector = new (await import("node:inspector")).Session(), urls = [];
      inspector.connect();
      inspector.on("Debugger.scriptParsed", ({ params }) => urls.push(params.url));
      inspector.post("Debugger.enable");
      const hasConnect = () => urls.some((url) => /engine\\/connect|connectrpc|bufbuild|flechette|http2/.test(url));
      ${COUNT} spark.stop(); console.log(hasConnect());
      SparkSession.builder.remote("${mock.url}").getOrCreate(); console.log(hasConnect());`;
    expect((await startProgram(body).ended).stdout).toBe("25\nfalse\ntrue\n");
  });
});
