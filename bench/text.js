// Times the functions of text on a million cached rows. Run `npm run build` first.
import { SparkSession } from "iskra";

const ROWS = 1_000_000;
const EXPRESSIONS = [
  "regexp_replace(line, '[0-9]+', '#')",
  "regexp_extract(line, '([a-z]+)@', 1)",
  "regexp_replace(line, '(?<=@)[a-z]+', '#')",
  "regexp_replace(line, '[0-9]++', '#')",
  "split(line, ' +')",
  "initcap(line)",
  "lpad(line, 50, '.')",
  "format_number(id / 7, 2)",
  "format_string('%08d', id)",
  "sha2(line, 256)",
  "hash(id, line)",
  "xxhash64(id, line)",
  "get_json_object(json, '$.line')",
  "from_json(json, 'id bigint, line string')",
  "to_json(struct(id, line))",
];

const spark = SparkSession.builder.getOrCreate();
const table = spark
  .range(ROWS)
  .selectExpr("id", "concat('order ', id, ' from  ann@shop', id % 97, '.example') line")
  .selectExpr("*", "to_json(struct(id, line)) json")
  .cache();
table.count();

for (const expression of EXPRESSIONS) {
  const start = performance.now();
  table.selectExpr(`max(${expression})`).first();
  console.log(`${(performance.now() - start).toFixed(0).padStart(6)} ms  ${expression}`);
}
