import { Estimator } from "iskra/ml";
import { Vector } from "iskra/ml/linalg";
import { expect } from "vitest";

export const fitted = (stage, table) => (stage instanceof Estimator ? stage.fit(table) : stage);

/** The schema and the rows of the DataFrame that `make` gives, or that it fails as a query may. */
export function outcomeOf(make) {
  try {
    const df = make();
    const rows = df.collect().map((row) => row.asDict());
    return { schema: df.schema.jsonValue(), rows: rows.sort((a, b) => a.id - b.id) };
  } catch (error) {
    if (!error.getCondition || /INTERNAL_ERROR|NOT_IMPLEMENTED/.test(error.getCondition()))
      throw error;
    return "fails";
  }
}

/** `actual`, with each number that is all but equal to that of `expected` replaced by it. */
function snapped(actual, expected) {
  if (typeof actual === "number")
    return Math.abs(actual - expected) <= 1e-9 * Math.abs(expected) + 1e-12 ? expected : actual;
  if (!(actual instanceof Object && expected instanceof Object)) return actual;
  if (Array.isArray(actual)) return actual.map((item, at) => snapped(item, expected[at]));
  const entries = Object.entries(actual).map(([key, item]) => [key, snapped(item, expected[key])]);
  return Object.assign(
    actual instanceof Vector ? Object.create(actual.constructor.prototype) : {},
    Object.fromEntries(entries),
  );
}

export function expectSameOutcome(actual, expected) {
  expect(snapped(actual, expected)).toStrictEqual(expected);
}
