import { expect, test } from "vitest";
import { conditionOf } from "./failure.ts";
import { newSession, rowsOf } from "./session.ts";

/** A session with five people in the view `e`, and their teams in `t`. */
export function sessionWithViews() {
  const spark = newSession();
  spark.sql(
    "create or replace temp view e as select * from values (1,'Ann','a',10,date'2020-01-01'),(2,'Bob','a',20,date'2020-02-01'),(3,'Cy','b',null,null),(4,'Di',null,40,date'2021-05-05'),(5,'Ed','b',20,date'2021-05-06') t(id,name,team,pay,d)",
  );
  spark.sql(
    "create or replace temp view t as select * from values ('a',100),('b',200),('c',null) t(team,budget)",
  );
  return spark;
}

const frameOf = (spark, query) => (typeof query === "string" ? spark.sql(query) : query());
const titleOf = (query) =>
  String(query)
    .replace("() =>", "")
    .replaceAll(/__vite\w+\./g, "")
    .trim();

/**
 * A test for each query, which is SQL or a function, with Spark's columns and rows for it. A column
 * that cannot be null ends in `!`. The rows are sorted as text, unless the query ends in an order.
 */
export function testAnswers(spark, cases) {
  for (const [query, columns, rows] of cases) {
    test(titleOf(query), () => {
      const df = frameOf(spark, query);
      const fields = df.schema.fields.map(
        ({ name, dataType, nullable }) =>
          `${name}:${dataType.simpleString()}${nullable ? "" : "!"}`,
      );
      expect(fields.join(", ")).toBe(columns);
      const names = fields.map((_, at) => `c${at}`);
      const texts = df
        .toDF(...names)
        .selectExpr(names.map((name) => `nvl(string(${name}), 'NULL')`));
      const found = rowsOf(texts).map((cells) => cells.join(", "));
      if (/order by[^)]*$|sort\(/.test(query)) expect(found.join("; ")).toBe(rows);
      else expect(found.sort()).toEqual(rows ? rows.split("; ").sort() : []);
    });
  }
}

/** A test for each query and the condition, up to its first dot, with which Spark refuses it. */
export function testRefusals(spark, cases) {
  for (const [query, condition] of cases) {
    test(`${titleOf(query)} raises ${condition}`, () => {
      expect(conditionOf(() => frameOf(spark, query).collect()).split(".")[0]).toBe(condition);
    });
  }
}
