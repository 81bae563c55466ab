import { Observation } from "iskra/sql";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { conditionOf } from "../support/failure.ts";
import { newSession, printed, rowsOf, valuesOf } from "../support/session.ts";
import { staffOf } from "../support/staff.ts";

test("a temporary view belongs to its session, and a global one to all", () => {
  const [spark, other] = [newSession(), newSession()];
  staffOf(spark).createTempView("People");
  staffOf(spark).createOrReplaceGlobalTempView("everyone");
  expect([spark, other].map(({ catalog }) => catalog.tableExists("people"))).toEqual([true, false]);
  expect(other.table("global_temp.everyone").count()).toBe(5);
  expect(spark.catalog.getTable("people")).toMatchObject({ name: "People", isTemporary: true });
  expect(spark.catalog.listColumns("people").map(({ name }) => name)).toEqual(
    staffOf(spark).columns,
  );
  expect([1, 2].map(() => other.catalog.dropGlobalTempView("everyone"))).toEqual([true, false]);
  expect(conditionOf(() => spark.table("global_temp.everyone"))).toBe("TABLE_OR_VIEW_NOT_FOUND");
});

test("a view in SQL follows the view that it reads, and a DataFrame does not", () => {
  const spark = newSession();
  spark.range(1).createTempView("base");
  spark.sql("create temp view counted as select count(*) from base");
  const before = spark.table("counted");
  spark.range(3).createOrReplaceTempView("base");
  expect([before, spark.table("counted")].flatMap(valuesOf)).toEqual([1, 3]);
  expect(conditionOf(() => spark.sql("create or replace temp view counted as table counted"))).toBe(
    "RECURSIVE_VIEW",
  );
});

test("SET changes a setting, and hides a secret one", () => {
  const spark = newSession();
  spark.sql("set spark.sql.ansi.enabled = false");
  expect(valuesOf(spark.sql("select 1 / 0"))).toEqual([null]);
  expect(rowsOf(spark.sql("set fs.s3a.secret.key=hush"))).toEqual([
    ["fs.s3a.secret.key", "*********(redacted)"],
  ]);
});

test("SQL text and the DataFrame API make the same plan", () => {
  const spark = newSession();
  const staff = staffOf(spark);
  const text = staff.filter("pay > 20 and team = 'lab'").selectExpr("pay * 2 as twice");
  const calls = (least) =>
    staff
      .filter(F.col("pay").gt(least).and(F.col("team").eq("lab")))
      .select(F.col("pay").multiply(2).alias("twice"));
  expect([20, 21].map((least) => text.sameSemantics(calls(least)))).toEqual([true, false]);
});

test("an observation holds the metrics of the first action", () => {
  const seen = new Observation();
  const staff = staffOf(newSession()).observe(
    seen,
    F.count("pay").alias("n"),
    F.max("pay").alias("top"),
  );
  expect(staff.filter("pay < 40").count()).toBe(2);
  expect(seen.get).toEqual({ n: 4, top: 50 });
});

test("a checkpoint keeps rows that would be drawn anew", () => {
  const df = newSession().range(3).select(F.expr("now()"), F.uuid()).localCheckpoint();
  expect(rowsOf(df)).toEqual(rowsOf(df));
});

test("explain names the steps, the last one first", () => {
  const df = staffOf(newSession()).filter("pay > 20").groupBy("team").count().sort("team");
  expect(printed(() => df.explain())).toMatch(/Sort.*team.*Aggregate.*Filter.*pay > 20/s);
});

test("under caseSensitive, views and the tables of WITH differ by letter case", () => {
  const spark = newSession({ "spark.sql.caseSensitive": true });
  spark.sql("create or replace temp view Vv as select 1");
  spark.sql("create or replace temp view vv as select 2");
  expect(["Vv", "vv"].flatMap((name) => valuesOf(spark.table(name)))).toEqual([1, 2]);
  expect(valuesOf(spark.sql("show views like 'vv'").select("viewName"))).toEqual(["Vv", "vv"]);
  expect(conditionOf(() => spark.table("VV"))).toBe("TABLE_OR_VIEW_NOT_FOUND");
  expect(["VV", "Vv"].map((name) => spark.catalog.dropTempView(name))).toEqual([false, true]);
  expect(valuesOf(spark.table("vv"))).toEqual([2]);
  const nested = "with T as (select 1) select * from (with t as (select 2) select * from T)";
  expect(valuesOf(spark.sql(nested))).toEqual([1]);
});

test("a setting or a property is hidden if its key or its value speaks of a secret or a URL", () => {
  const spark = newSession();
  const hidden = "*********(redacted)";
  expect(rowsOf(spark.sql("set my.url=abc"))).toEqual([["my.url", "abc"]]);
  expect(rowsOf(spark.sql("set my.url"))).toEqual([["my.url", hidden]]);
  spark.sql(
    "create view guarded tblproperties ('password'='p', 'b c'='1', 'b'='secret') as select 1",
  );
  expect(rowsOf(spark.sql("show tblproperties guarded"))).toEqual([
    ["b", hidden],
    ["b c", "1"],
    ["password", hidden],
  ]);
  spark.sql("drop view guarded");
  expect(conditionOf(() => spark.sql("set -v"))).toBe("NOT_IMPLEMENTED");
});

test("the columns of a view keep their comments", () => {
  const spark = newSession();
  spark.sql("create temp view noted (a comment 'hi', b) as select 1, 2");
  spark.range(1).createTempView("later");
  expect(rowsOf(spark.sql("describe noted"))).toEqual([
    ["a", "int", "hi"],
    ["b", "int", null],
  ]);
});
