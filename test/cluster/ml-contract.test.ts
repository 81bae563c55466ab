// Holds the cases of test/ml/contract to Spark: through saved folders, and through Connect.
// ONLY is a pattern that picks cases.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SparkSession } from "iskra";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CASES } from "../ml/contract/cases/index.ts";
import { expectSameOutcome, fitted, outcomeOf } from "../ml/contract/outcome.ts";
import { nullsOf, tableOf } from "../ml/contract/table.ts";
import { CONNECT_URL, python } from "./server.ts";

const cases = CASES.filter(([name]) => new RegExp(process.env.ONLY ?? "").test(name));
const root = mkdtempSync(join(tmpdir(), "iskra-"));
const pathOf = (name, part) => join(root, `case-${name.replaceAll(" ", "-")}`, part);
const embedded = new Map();
afterAll(() => rmSync(root, { recursive: true }));

/** What `stage` makes of the table, of a row of nulls, and of being fitted to no rows. */
function outcomesOf(stage, spark) {
  const table = tableOf(spark);
  const model = fitted(stage, table);
  const outcomes = {
    table: outcomeOf(() => model.transform(table)),
    nulls: outcomeOf(() => model.transform(nullsOf(spark))),
    empty:
      model === stage ? "" : outcomeOf(() => stage.fit(table.filter("id < 0")).transform(table)),
  };
  return { model, outcomes };
}

describe("in saved folders", () => {
  let [spark] = [];
  beforeAll(() => {
    spark = SparkSession.builder.getOrCreate();
    tableOf(spark).write.parquet(join(root, "table"));
    for (const [name, make] of cases) {
      const stage = make();
      embedded.set(name, outcomesOf(stage, spark));
      stage.save(pathOf(name, "stage"));
      embedded.get(name).model.save(pathOf(name, "ours"));
    }
    python(readFileSync(new URL("ml-contract.py", import.meta.url), "utf8"), root);
    return () => spark.stop();
  }, 600_000);

  test.each(cases)("Spark loads our %s, and we load its", (name, _, { isRandom } = {}) => {
    if (existsSync(pathOf(name, "error"))) expect.fail(readFileSync(pathOf(name, "error"), "utf8"));
    const { model, outcomes } = embedded.get(name);
    expectSameOutcome(
      outcomeOf(() => spark.read.parquet(pathOf(name, "ours-output"))).rows,
      outcomes.table.rows,
    );
    const theirs = outcomeOf(() =>
      model.constructor.load(pathOf(name, "theirs")).transform(tableOf(spark)),
    );
    if (isRandom) expect(theirs.schema).toEqual(outcomes.table.schema);
    else expectSameOutcome(theirs, outcomes.table);
  });
});

describe("through Connect", () => {
  let [spark] = [];
  beforeAll(() => {
    spark = SparkSession.builder.remote(CONNECT_URL).getOrCreate();
    return () => spark.stop();
  });

  test.each(cases)(
    "%s gives what it gives embedded",
    (name, make, { isRandom, refusesRows } = {}) => {
      const { model, outcomes } = outcomesOf(make(), spark);
      const expected = embedded.get(name);
      if (isRandom) return expect(outcomes.table.schema).toEqual(expected.outcomes.table.schema);
      expectSameOutcome(outcomes, expected.outcomes);
      // The copy that was fetched from the cluster serves rows too.
      const [row] = outcomes.table.rows;
      const input = Object.fromEntries(
        tableOf(spark).columns.map((column) => [column, row[column]]),
      );
      if (refusesRows) return;
      expectSameOutcome(model.transformRow(input), row);
    },
  );

  test("a pipeline is saved and loaded on the cluster's own disk", () => {
    const [[name]] = cases.filter(([each]) => each === "Pipeline").concat(cases);
    const { model, outcomes } = embedded.get(name);
    const path = pathOf(name, "remote");
    model.save(path);
    expect(() => model.save(path)).toThrow(/exists/);
    model.write().overwrite().save(path);
    expectSameOutcome(
      outcomeOf(() => model.constructor.load(path).transform(tableOf(spark))),
      outcomes.table,
    );
  });
});
