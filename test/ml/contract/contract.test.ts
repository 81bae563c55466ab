// What holds for every stage. test/cluster/ml-contract.test.ts holds the same cases to Spark.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Estimator } from "iskra/ml";
import * as feature from "iskra/ml/feature";
import * as F from "iskra/sql/functions";
import { beforeAll, describe, expect, test } from "vitest";
import { conditionOf, failureOf } from "../../support/failure.ts";
import { folderOf } from "../../support/files.ts";
import { newSession } from "../../support/session.ts";
import { CASES } from "./cases/index.ts";
import { expectSameOutcome, fitted, outcomeOf } from "./outcome.ts";
import { nullsOf, tableOf } from "./table.ts";

const spark = newSession();
const table = tableOf(spark);

const valuesOf = (stage) =>
  stage.params
    .filter((param) => param.name !== "stages" && stage.isDefined(param))
    .map((param) => [String(param), stage.isSet(param), stage.getOrDefault(param)]);

test("every stage has a case", () => {
  const names = CASES.flatMap(([name]) => [name, `${name}Model`]);
  expect(Object.keys(feature).filter((name) => !names.includes(name))).toEqual([]);
});

describe.each(CASES)("%s", (name, make, { refusesRows } = {}) => {
  const stage = make();
  let [model, expected] = [];
  beforeAll(() => {
    model = fitted(stage, table);
    expected = outcomeOf(() => model.transform(table));
    expect(expected.rows.length).toBeGreaterThan(0);
  });

  test("explains and offers each param, and refuses others", () => {
    for (const param of stage.params) {
      expect(stage.explainParam(param)).toMatch(/^\w+: [A-Z].*\. \(/s);
      const suffix = param.name[0].toUpperCase() + param.name.slice(1);
      if (!stage.isDefined(param)) continue;
      const value = stage[`get${suffix}`]();
      expect(make()[`set${suffix}`](value).getOrDefault(param.name)).toEqual(value);
      expect(() => make()[`set${suffix}`](Symbol.iterator)).toThrow(param.name);
    }
    expect(() => stage.setParams({ inputColl: "a" })).toThrow("has no param `inputColl`");
  });

  test("has copies that share its uid and values, and change alone", () => {
    const before = valuesOf(model);
    const copy = model.copy();
    expect(valuesOf(copy)).toEqual(before);
    expectSameOutcome(
      outcomeOf(() => copy.transform(table)),
      expected,
    );
    for (const param of copy.params) copy.clear(param);
    expect(valuesOf(model)).toEqual(before);
  });

  test("refuses columns of the wrong type before it reads a row", () => {
    const wrong = spark
      .range(1)
      .filter(F.raise_error("read").isNull())
      .select(table.columns.map((column) => F.create_map(F.lit(1), "id").alias(column)));
    const { name: error, message } = failureOf(() => fitted(stage, wrong).transform(wrong));
    expect(message).not.toContain("USER_RAISED_EXCEPTION");
    expect(error).toMatch(/IllegalArgumentException|AnalysisException/);
  });

  test("makes no rows of no rows", () => {
    const outcome = outcomeOf(() => model.transform(table.filter("id < 0")));
    // A stage may need one row to learn the size of a vector.
    if (name.startsWith("VectorAssembler")) expect(outcome).toBe("fails");
    else expect(outcome).toEqual({ schema: expected.schema, rows: [] });
  });

  test("gives one row what it gives a table, nulls too", () => {
    if (refusesRows)
      return expect(conditionOf(() => model.transformRow({}))).toBe("NOT_IMPLEMENTED");
    const served = (df) => df.collect().flatMap((row) => model.transformRow(row.asDict()) ?? []);
    expectSameOutcome(served(table), expected.rows);
    const { rows } = outcomeOf(() => model.transform(table.union(nullsOf(spark))));
    if (rows)
      expectSameOutcome(
        served(nullsOf(spark)),
        rows.filter(({ tree }) => tree === null),
      );
    else expect(failureOf(() => served(nullsOf(spark))).getCondition()).not.toBe("INTERNAL_ERROR");
  });

  test("is the same once saved and loaded", () => {
    const folder = folderOf({});
    for (const [at, saved] of [...new Set([stage, model])].entries()) {
      saved.save(join(folder, `${at}`));
      const loaded = saved.constructor.load(join(folder, `${at}`));
      expect([loaded.uid, String(loaded), valuesOf(loaded)]).toEqual([
        saved.uid,
        String(saved),
        valuesOf(saved),
      ]);
      if (!(loaded instanceof Estimator))
        expectSameOutcome(
          outcomeOf(() => loaded.transform(table)),
          expected,
        );
    }
  });

  // NEW_FIXTURES=1 writes those that are missing. None may ever change.
  test.runIf(!name.includes(" "))("opens as an earlier release saved it", () => {
    for (const saved of new Set([stage, model])) {
      // A QuantileDiscretizer gives a Bucketizer, whose fixture is that of its own case.
      if (!saved.constructor.name.startsWith(name)) continue;
      const path = fileURLToPath(new URL(`fixtures/${saved.constructor.name}`, import.meta.url));
      if (process.env.NEW_FIXTURES && !existsSync(path)) saved.save(path);
      expectSameOutcome(
        outcomeOf(() => fitted(saved.constructor.load(path), table).transform(table)),
        expected,
      );
    }
  });
});
