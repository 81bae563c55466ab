import { beforeAll, expect, test } from "vitest";
import { newSession } from "./session.ts";
import { testErrors } from "./spark-answers.ts";

/** A test for each case, on its column of the one row that `query` gives for all the expressions. */
function testAtOnce(cases, query) {
  let row = [];
  beforeAll(() => {
    row = newSession()
      .sql(query(cases.map(([expression]) => expression)))
      .first();
  });
  for (const [at, [expression, expected]] of cases.entries()) {
    test(expression, () => expect(row[at]).toBe(expected));
  }
}

/** A test for each aggregate, and the text of Spark's value for it over `table`. */
export function testAggregates(table, cases) {
  testAtOnce(cases, (calls) => `select ${calls.map((call) => `string(${call})`)} from ${table}`);
}

/** A test for each expression, and the text of an array of Spark's values for it, by the column `i` of `table`. */
export function testRows(table, cases) {
  testAtOnce(cases, (calls) => {
    const columns = calls.map((call, at) => `${call} v${at}`);
    const lists = calls.map(
      (_, at) => `string(sort_array(collect_list(struct(i, v${at}))).v${at})`,
    );
    return `select ${lists} from (select i, ${columns} from ${table})`;
  });
}

/** A test for each expression, and the condition of the error that it raises over `table`. */
export function testErrorsOver(table, cases) {
  testErrors(cases.map(([call, condition]) => [`${call} from ${table}`, condition]));
}
