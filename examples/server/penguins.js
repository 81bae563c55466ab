// Answers GET /?species=Adelie&heavierThan=4000 with figures on those penguins, as JSON.
// Async actions leave the event loop free, so requests are served side by side.
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { SparkSession } from "iskra";
import * as F from "iskra/sql/functions";

const spark = SparkSession.builder.appName("penguin-server").getOrCreate();
const file = fileURLToPath(new URL("../data/penguins.csv", import.meta.url));
const options = { header: true, inferSchema: true, nullValue: "NA" };
const birds = (await spark.read.csvAsync(file, options)).cache();

function figuresOn(species, heavierThan) {
  const mass = F.col("body_mass_g");
  return birds
    .filter(F.col("species").eq(species).and(mass.gt(heavierThan)))
    .groupBy("island")
    .agg(F.count("*").alias("count"), F.sum(mass).alias("grams"))
    .orderBy("island");
}

export const server = createServer(async (request, response) => {
  const reply = (status, body) =>
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
  const query = new URLSearchParams(request.url.split("?")[1]);
  const [species, heavierThan] = [query.get("species"), Number(query.get("heavierThan"))];
  if (species === null || !Number.isFinite(heavierThan))
    return reply(400, { error: "Ask for /?species=Adelie&heavierThan=4000." });
  // The query of a client that hangs up is cancelled.
  const client = new AbortController();
  response.on("close", () => client.abort());
  try {
    reply(200, await figuresOn(species, heavierThan).collectAsync(client.signal));
  } catch (error) {
    if (!client.signal.aborted) console.error(error);
    reply(500, { error: "The query failed." });
  }
});

server.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () =>
  console.log(`http://127.0.0.1:${server.address().port}/?species=Adelie&heavierThan=4000`),
);
