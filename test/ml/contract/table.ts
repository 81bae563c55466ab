import { Vectors, VectorUDT } from "iskra/ml/linalg";
import { DataType } from "iskra/sql/types";

const SCHEMA = DataType.fromDDL(
  "id int, tree string, soil string, height double, rings int, gap double, label double, index double, line string, words array<string>",
)
  .add("dense", new VectorUDT())
  .add("sparse", new VectorUDT());

const LINES = [
  "The oak and the ash",
  "Ash keys fall, and fall",
  "A yew  grows slowly",
  "the OAK stands",
];

/** Saved stages are fitted to these rows, so they must stay as they are. */
const ROWS = Array.from({ length: 12 }, (_, id) => [
  id,
  ["oak", "ash", "oak", "yew", "oak", "ash"][id % 6],
  id % 3 === 0 ? "wet" : "dry",
  ((id * 7) % 12) * 1.25 + 0.5,
  ((id * 5) % 7) + 1,
  [1.5, null, 4, Number.NaN, 4, 7.25][id % 6],
  id % 2,
  id % 3,
  LINES[id % 4],
  LINES[id % 4].toLowerCase().split(/\W+/),
  Vectors.dense((id * id) % 7, 1.5 * id - 4, id % 2, 3),
  Vectors.sparse(5, { [id % 3]: id + 1, [3 + (id % 2)]: (id % 4) + 0.5 }),
]);

/** The table that every stage of the contract reads. */
export const tableOf = (spark, rows = ROWS) => spark.createDataFrame(rows, SCHEMA);

/** One row in which all but `id` is null. */
export const nullsOf = (spark) =>
  tableOf(spark, [SCHEMA.names.map((_, at) => (at === 0 ? 0 : null))]);
