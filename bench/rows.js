// Times a million rows of ten columns on their way in and out, beside JSON.parse of the same rows.
// `create_*` runs up to the result of a query that reads every column. Each has the schema inferred.
import { SparkSession } from "iskra";
import * as F from "iskra/sql/functions";
import { measure, SCALE } from "./report.js";

const CITIES = ["Oslo", "Lisbon", "Ljubljana", "São Paulo", "Addis Ababa", "Kyoto", "Quito"];
const COLUMNS = {
  id: (n) => n,
  age: (n) => 18 + (n % 70),
  visits: (n) => (n % 11 === 0 ? null : (n * 7919) % 100_003),
  score: (n) => Math.sin(n),
  price: (n) => (n % 13 === 0 ? null : (n % 99_991) / 100 + 0.25),
  name: (n) => `user${n}`,
  city: (n) => CITIES[n % CITIES.length],
  email: (n) => (n % 17 === 0 ? null : `user${n}@example.com`),
  active: (n) => n % 3 === 0,
  verified: (n) => (n % 19 === 0 ? null : n % 2 === 0),
};
const [names, makers] = [Object.keys(COLUMNS), Object.values(COLUMNS)];
const SHAPES = {
  arrays: (values) => values,
  objects: (values) => Object.fromEntries(names.map((name, at) => [name, values[at]])),
};

const spark = SparkSession.builder.getOrCreate();
const textOf = (shape) =>
  JSON.stringify(
    Array.from({ length: Math.round(1e6 * SCALE) }, (_, n) => shape(makers.map((make) => make(n)))),
  );
// Every answer is the number of values that are not null.
const countValues = (rows) =>
  rows.reduce((sum, row) => sum + Object.values(row).filter((value) => value !== null).length, 0);
const counts = names.map((name) => F.count(name));

function measureWayIn(name, shape) {
  const text = textOf(shape);
  measure(`json_parse_${name}`, () => JSON.parse(text), countValues);
  const rows = JSON.parse(text);
  const create = () => spark.createDataFrame(rows, names);
  measure(
    `create_${name}`,
    () =>
      create()
        .agg(...counts)
        .first(),
    (row) => [...row].reduce((sum, count) => sum + count),
  );
  return create();
}

measureWayIn("arrays", SHAPES.arrays);
const table = measureWayIn("objects", SHAPES.objects).cache();
table.count();
measure("collect", () => table.collect(), countValues);
