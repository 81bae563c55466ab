// Times inferring, reading and caching JSON Lines, as load_json.py does for PySpark. The first run makes the file.
import { appendFileSync, existsSync } from "node:fs";
import { SparkSession } from "iskra";
import { DATA, measure, SCALE } from "./report.js";

const FILE = `${DATA}/orders.jsonl`;
const [BATCHES, BATCH_ROWS] = [Math.ceil(200 * SCALE), 10_000];

const orderOf = (id) => ({
  id,
  time: new Date(1.7e12 + id * 1000).toISOString(),
  customer: { name: `Customer ${id % 9973}`, isMember: id % 3 === 0 },
  amount: ((id * 7919) % 100_000) / 100,
  tags: ["new", "gift", "bulk"].slice(id % 4),
});

for (let batch = existsSync(FILE) ? BATCHES : 0; batch < BATCHES; batch++) {
  const orders = Array.from({ length: BATCH_ROWS }, (_, at) => orderOf(batch * BATCH_ROWS + at));
  appendFileSync(FILE, orders.map((order) => `${JSON.stringify(order)}\n`).join(""));
}

const spark = SparkSession.builder.getOrCreate();
measure("load_json", () => {
  spark.catalog.clearCache();
  return spark.read.json(FILE).cache().count();
});
