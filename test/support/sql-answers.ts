import { newSession } from "./session.ts";

/**
 * For each SQL expression among the keys of `expected`, its type and its text, as in `int: 3`, or
 * the condition of its error. Those that should not fail share one query.
 */
export function answersFor(expected, settings = {}) {
  const spark = newSession(settings);
  const answers = (expressions) => {
    const values = spark.sql(`select ${expressions.map((text, at) => `(${text}) c${at}`)}`);
    const texts = values.selectExpr(values.columns.map((name) => `string(${name})`)).first();
    return values.dtypes.map(([, type], at) => [
      expressions[at],
      `${type}: ${texts[at] ?? "NULL"}`,
    ]);
  };
  const conditionOf = (expression) => {
    try {
      return answers([expression])[0];
    } catch (error) {
      if (!error.getCondition) throw error;
      return [expression, error.getCondition()];
    }
  };
  const fails = (expression) => /^[A-Z_.]+$/.test(expected[expression]);
  const all = Object.keys(expected);
  const working = answers(all.filter((expression) => !fails(expression)));
  return Object.fromEntries([...working, ...all.filter(fails).map(conditionOf)]);
}
