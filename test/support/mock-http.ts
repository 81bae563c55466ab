import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/**
 * A server on 127.0.0.1 that lasts for one test. It is in this process, so call it with `Async`
 * twins. `answer` turns a request into `{ status, headers, body }`. With `cutAt` the connection
 * breaks after so many bytes of the body, or at -1 before the answer, and with `stallAt` it falls
 * silent. A test makes it misbehave by setting `fault`, which gets the usual answer as a function.
 */
export async function mockHttp(answer) {
  const mock = { requests: [], fault: (_request, usual) => usual(), host: "", url: "" };
  const server = createServer(async (incoming, response) => {
    const url = new URL(incoming.url, mock.url);
    const request = {
      method: incoming.method,
      headers: incoming.headers,
      path: decodeURIComponent(url.pathname),
      query: Object.fromEntries(url.searchParams),
      body: await buffer(incoming).catch(() => undefined),
    };
    if (!request.body) return;
    mock.requests.push(request);
    reply(response, await mock.fault(request, () => answer(request)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  mock.host = `127.0.0.1:${server.address().port}`;
  mock.url = `http://${mock.host}`;
  return mock;
}

function reply(response, { status = 200, headers = {}, body = "", cutAt, stallAt }) {
  if (cutAt === -1) return response.destroy();
  const bytes = Buffer.from(body);
  const length = "transfer-encoding" in headers ? {} : { "content-length": bytes.length };
  response.writeHead(status, { ...length, ...headers });
  const end = cutAt ?? stallAt ?? bytes.length;
  if (end >= bytes.length) response.end(bytes);
  else response.write(bytes.subarray(0, end), () => cutAt !== undefined && response.socket?.end());
}

/** The answer to a GET of `bytes`, or of the range that it asks for. */
export function ranged(request, bytes, headers) {
  const start = /^bytes=(\d+)-$/.exec(request.headers.range)?.[1];
  if (start === undefined) return { headers, body: bytes };
  const range = `bytes ${start}-${bytes.length - 1}/${bytes.length}`;
  return {
    status: 206,
    headers: { ...headers, "content-range": range },
    body: bytes.subarray(start),
  };
}

/** Settings under which a fault that lasts shows at once. */
export const IMPATIENT = {
  "spark.iskra.storage.retry.limit": "2",
  "spark.iskra.storage.retry.interval": "1ms",
};
