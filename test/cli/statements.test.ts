import { expect, test } from "vitest";
import { statementsOf } from "../../src/cli/statements.ts";

const read = (script) =>
  statementsOf(script, (word) => word === "./here.csv").map((pieces) =>
    pieces.map((piece) => (piece.path ? `<${piece.path}>` : piece)).join(""),
  );

test.each([
  ["select * from 'a.csv'", "select * from <a.csv>"],
  [
    `select 'x' FROM /* ; */ "it's.csv" t, 'b''s' JOIN 'c' on 1 in (1, 'd')`,
    "select 'x' FROM /* ; */ <it's.csv> t, <b's> JOIN <c> on 1 in (1, 'd')",
  ],
  [
    "select (select 1 from 'a'), 'b' from ./here.csv order by 1, 'c'",
    "select (select 1 from <a>), 'b' from <./here.csv> order by 1, 'c'",
  ],
  ["select * from (select 1), 'C:\\data\\a.csv'", "select * from (select 1), <C:\\data\\a.csv>"],
])("the files of %s are found", (script, marked) => {
  expect(read(script)).toEqual([marked]);
});

test.each([
  "select extract(year from '2020-01-01'), trim(both 'x' from 'a.csv')",
  "select * from t where name is not distinct from 'a.csv'",
  "select * from values 'a.csv', 'b.csv'",
  "select * from csv.`a;.csv`, db.json -- from 'a.csv';",
  "select 'from ''a.csv''; \\' ;', t.from, 'b'",
])("%s is left as it is", (script) => {
  expect(read(script)).toEqual([script]);
});

test("a script is cut at its semicolons, and blank statements are dropped", () => {
  expect(read("select 1;; select ';'; -- done")).toEqual(["select 1", " select ';'"]);
});
