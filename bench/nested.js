// Times functions of nested data, math and aggregates on a million cached rows. Run `npm run build` first.
import { SparkSession } from "iskra";

const ROWS = 1_000_000;
const AGGREGATES = [
  "count_if(array_contains(list, 3))",
  "max(array_distinct(list))",
  "sum(map('a', key, 'b', id)['b'])",
  "sum(transform(list, x -> x + key)[0])",
  "sum(aggregate(list, 0L, (s, x) -> s + x))",
  "sum(array_sort(list, (a, b) -> int(b - a))[0])",
  "sum(asin(share))",
  "max_by(id, share)",
  "mode(key)",
  "avg(distinct key)",
  "approx_count_distinct(id)",
];

const spark = SparkSession.builder.getOrCreate();
const table = spark
  .range(ROWS)
  .selectExpr("id", "id % 1000 key", `id / ${ROWS} share`, "array(id % 3, id % 5, id % 7) list")
  .cache();
table.count();

for (const aggregate of AGGREGATES) {
  const start = performance.now();
  table.selectExpr(aggregate).first();
  console.log(`${(performance.now() - start).toFixed(0).padStart(6)} ms  ${aggregate}`);
}
