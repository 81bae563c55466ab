import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { conditionOf } from "../../support/failure.ts";
import { startProgram } from "../../support/programs.ts";
import { newSession } from "../../support/session.ts";

const spark = newSession();
const ENDLESS = 10n ** 15n;

test("an iterator computes only the rows that are read, and keeps no other query waiting", () => {
  const iterators = [1, 2, 3, 4, 5].map(() =>
    spark.range(ENDLESS).select("id", F.hash("id")).toLocalIterator(),
  );
  expect(iterators.map((rows) => rows.next().value.id)).toEqual([0, 0, 0, 0, 0]);
  expect(spark.range(3).count()).toBe(3);
  for (const rows of iterators) rows.return();
});

test("it gives every row in order, from a cache that is dropped meanwhile", () => {
  const cached = spark.range(70_000).cache();
  let next = 0;
  for (const { id } of cached.toLocalIterator()) {
    if (id === 0) cached.unpersist();
    if (id === next) next++;
  }
  expect(next).toBe(70_000);
});

test.each([
  ["1 / (id - 200000)", "DIVIDE_BY_ZERO"],
  ["to_number(if(id = 200000, 'x', '1'), '9')", "INVALID_FORMAT.MISMATCH_INPUT"],
])("a late error in %s is raised, and is no early end", (text, condition) => {
  const rows = spark.range(210_000).selectExpr(text).toLocalIterator();
  expect(conditionOf(() => Array.from(rows, () => 0))).toBe(condition);
});

test.each(["next()", "next(); rows.return()"])(
  "a program ends cleanly right after %s",
  async (calls) => {
    const { ended } = startProgram(
      `const rows = spark.range(${ENDLESS}n).select(F.hash("id")).toLocalIterator(); rows.${calls};`,
    );
    expect(await ended).toMatchObject({ status: 0, stderr: "" });
  },
);
