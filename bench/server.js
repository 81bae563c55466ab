// The memory of the example server over many queries, 200 at a time, as JSON lines.
// Usage: node --expose-gc bench/server.js [queries]
import { once } from "node:events";
import { Agent, get } from "node:http";
import { json } from "node:stream/consumers";

const QUERIES = Number(process.argv[2] ?? 20_000);
const [AT_ONCE, REPORTS] = [200, 10];

process.env.PORT = "0";
const { server } = await import("../examples/server/penguins.js");
if (!server.listening) await once(server, "listening");
const agent = new Agent({ keepAlive: true });

async function ask(number) {
  const path = `/?species=Gentoo&heavierThan=${3000 + number / QUERIES}`;
  const request = get({ host: "127.0.0.1", port: server.address().port, path, agent });
  const [{ count }] = await json((await once(request, "response"))[0]);
  if (count !== 123) throw new Error(`Query ${number} counted ${count} Gentoo penguins, not 123.`);
}

const megabytes = (bytes) => Math.round(bytes / 1e5) / 10;
const start = performance.now();
for (let report = 1, asked = 0; report <= REPORTS; report++) {
  const client = async () => {
    while (asked < (QUERIES * report) / REPORTS) await ask(asked++);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, client));
  globalThis.gc?.();
  const { rss, heapUsed } = process.memoryUsage();
  const seconds = Math.round((performance.now() - start) / 1000);
  console.log(
    JSON.stringify({ queries: asked, seconds, rssMB: megabytes(rss), heapMB: megabytes(heapUsed) }),
  );
}
agent.destroy();
server.close();
