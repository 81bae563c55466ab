import { once } from "node:events";
import { createServer } from "node:net";
import { inspect } from "node:util";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { rejectionOf } from "../../support/failure.ts";
import { IMPATIENT, mockHttp, ranged } from "../../support/mock-http.ts";
import { linesAt, newSession, rowsOf } from "../../support/session.ts";

const spark = newSession(IMPATIENT);
const LINES = Array.from({ length: 100 }, (_, n) => `line ${n}`).sort();
const BYTES = Buffer.from(LINES.join("\n"));
const CHUNKED = { "transfer-encoding": "chunked" };

test("one request reads a file, whose address is no pattern and loses its query", async () => {
  const { url, requests } = await mockHttp(() => ({ headers: CHUNKED, body: "a,b\n1,2" }));
  const df = await spark.read.csvAsync(`${url}/a[1]*.csv?sig={hush}`, { header: true });
  expect([df.count(), df.inputFiles()]).toEqual([1, [`${url}/a[1]*.csv`]]);
  expect(requests.map(({ query }) => query)).toEqual([{ sig: "{hush}" }]);
});

test.each(["", "/", "/data/", "/k=1//f", "/_export", "/.f"])(
  "the path '%s' is a file like any",
  async (path) => {
    const { url } = await mockHttp(() => ({ body: "x" }));
    const df = await spark.read.textAsync(url + path);
    expect(rowsOf(df)).toEqual([["x"]]);
  },
);

test.each([
  ["/f.txt", { "content-encoding": "gzip" }],
  ["/f.txt.gz", { "content-encoding": "gzip" }],
  ["/f.txt.gz?version=1", {}],
])("%s with %o is unpacked once", async (path, headers) => {
  const { url } = await mockHttp(() => ({ headers, body: gzipSync(BYTES) }));
  expect(await linesAt(spark, url + path)).toEqual(LINES);
});

test("a file with a strong tag is taken up where it was cut", async () => {
  const { url } = await mockHttp((request) => ({
    ...ranged(request, BYTES, { etag: '"1"' }),
    cutAt: 100,
  }));
  expect(await linesAt(spark, `${url}/f`)).toEqual(LINES);
});

test.each([
  ["no tag", {}, {}],
  ["a weak tag", { etag: 'W/"1"' }, { etag: 'W/"1"' }],
  ["another tag", { etag: '"1"' }, { etag: '"2"' }],
])("with %s, a file that was cut starts over", async (_name, first, later) => {
  const server = await mockHttp((request) =>
    server.requests.length === 1
      ? { headers: first, body: "old\n".repeat(900), cutAt: 400 }
      : ranged(request, BYTES, later),
  );
  expect(await linesAt(spark, `${server.url}/f`)).toEqual(LINES);
});

test.each([
  ["FAILED_READ_FILE.NO_HINT", { body: BYTES, cutAt: 100 }],
  ["FAILED_READ_FILE.NO_HINT", { headers: CHUNKED, body: BYTES, cutAt: 100 }],
  ["FAILED_READ_FILE.NO_HINT", { status: 206, body: BYTES }],
  ["FAILED_READ_FILE.NO_HINT", { status: 403 }],
  ["FAILED_READ_FILE.NO_HINT", { status: 302, headers: { location: "/f?sig=hush" } }],
  ["FAILED_READ_FILE.NO_HINT", { status: 302, headers: { location: "file:///hush" } }],
  ["PATH_NOT_FOUND", { status: 404 }],
])("the error %s names the address without its secrets (%#)", async (condition, answer) => {
  const { url, host } = await mockHttp(() => answer);
  const error = await rejectionOf(linesAt(spark, `http://ada:hush@${host}/f?sig=hush`));
  expect([error.getCondition(), error.message]).toEqual([
    condition,
    expect.stringContaining(`${url}/f`),
  ]);
  expect(inspect(error)).not.toContain("hush");
});

test("an answer that only the end of the connection ends is refused", async () => {
  const server = createServer((socket) =>
    socket.once("data", () => socket.end("HTTP/1.0 200 OK\r\n\r\na\n")),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  const error = await rejectionOf(linesAt(spark, `http://127.0.0.1:${server.address().port}/f`));
  expect(error.message).toContain("a cut would not show");
});

test("a password follows a redirect within its origin, and no other", async () => {
  const other = await mockHttp(() => ({ body: "x" }));
  const first = await mockHttp(({ path }) => ({
    status: 302,
    headers: { location: path === "/a" ? `${first.url}/b` : `${other.url}/c` },
  }));
  expect(await linesAt(spark, `http://ada:hush@${first.host}/a?sig=1`)).toEqual(["x"]);
  const basic = `Basic ${btoa("ada:hush")}`;
  const sent = [...first.requests, ...other.requests].map(({ headers }) => headers.authorization);
  expect([sent, other.requests[0].query]).toEqual([[basic, basic, undefined], {}]);
});

test("a web address cannot be written to", async () => {
  const { url, requests } = await mockHttp(() => ({}));
  const error = await rejectionOf(spark.range(1).write.csvAsync(`${url}/d`));
  expect([error.getCondition(), requests]).toEqual(["NOT_IMPLEMENTED", []]);
});
