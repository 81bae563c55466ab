import { beforeAll, expect, test } from "vitest";
import { conditionOf } from "./failure.ts";
import { newSession } from "./session.ts";

/** A test for each SQL expression and the text of Spark's value for it. One query computes them all. */
export function testValues(cases) {
  let row = [];
  beforeAll(() => {
    const columns = cases.map(([expression]) => `cast(${expression} as string)`);
    row = newSession()
      .sql(`select ${columns.join(", ")}`)
      .first();
  });
  for (const [at, [expression, expected]] of cases.entries()) {
    test(expression, () => expect(row[at]).toBe(expected));
  }
}

/** A test for each SQL expression and the condition of the error that it raises. */
export function testErrors(cases) {
  test.each(cases)("%s raises %s", (expression, condition) => {
    expect(conditionOf(() => newSession().sql(`select ${expression}`).collect())).toBe(condition);
  });
}

/** A test for each SQL expression and its column, as in `upper(a): string not null`. */
export function testColumns(cases) {
  test.each(cases)("%s makes the column %s", (expression, expected) => {
    const [{ name, dataType, nullable }] = newSession().sql(`select ${expression}`).schema;
    expect(`${name}: ${dataType.simpleString()}${nullable ? "" : " not null"}`).toBe(expected);
  });
}
