import { SparkSession } from "iskra";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { conditionOf, failureOf } from "../support/failure.ts";
import { startProgram } from "../support/programs.ts";
import { newSession, valuesOf } from "../support/session.ts";

const spark = newSession();

test("getOrCreate gives the running session, with the new settings", () => {
  const session = newSession();
  expect(SparkSession.builder.config("my.key", 1).config({ other: true }).getOrCreate()).toBe(
    session,
  );
  expect([session.conf.get("my.key"), session.conf.get("other")]).toEqual(["1", "true"]);
  expect(session.newSession().conf.get("my.key", null)).toBeNull();
});

test("a setting has Spark's default until it is set, and again once it is unset", () => {
  const { conf } = newSession({ "spark.sql.ansi.enabled": false });
  expect(conf.get("spark.sql.ansi.enabled")).toBe("false");
  conf.unset("spark.sql.ansi.enabled");
  expect(conf.get("spark.sql.ansi.enabled")).toBe("true");
  expect(conditionOf(() => conf.get("nope"))).toBe("SQL_CONF_NOT_FOUND");
});

test.each([
  ["spark.sql.ansi.enabled", "maybe", "INVALID_CONF_VALUE.TYPE_MISMATCH"],
  ["spark.sql.session.timeZone", "Mars/Olympus", "INVALID_CONF_VALUE.TIME_ZONE"],
  ["spark.sql.warehouse.dir", "elsewhere", "CANNOT_MODIFY_STATIC_CONFIG"],
  ["spark.sql.legacy.timeParserPolicy", "LEGACY", "NOT_IMPLEMENTED"],
  ["spark.sql.legacy.statisticalAggregate", true, "NOT_IMPLEMENTED"],
])("setting %s to %s raises %s", (key, value, condition) => {
  expect(conditionOf(() => spark.conf.set(key, value))).toBe(condition);
});

test("a DataFrame keeps the meaning that it had when it was made", () => {
  const session = newSession({ "spark.sql.ansi.enabled": false });
  const df = session.range(1).select(F.lit(1).divide(F.col("id")));
  session.conf.set("spark.sql.ansi.enabled", true);
  expect(valuesOf(df)).toEqual([null]);
});

test("range counts up, down and not at all", () => {
  expect(
    [spark.range(3), spark.range(10, 0, -4), spark.range(5, { end: 2 })].map(valuesOf),
  ).toEqual([[0, 1, 2], [10, 6, 2], []]);
  expect(failureOf(() => spark.range(0, 5, 0)).name).toBe("IllegalArgumentException");
});

test("the log level decides what is written to standard error", async () => {
  const { stderr } = await startProgram(`
    spark.range(1).count();
    spark.sparkContext.setLogLevel("info");
    spark.range(1).count();
    spark.sparkContext.setLogLevel("ERROR");
    spark.range(1).count();`).ended;
  expect(stderr).toMatch(/^INFO Iskra: A query took \d+ ms\.\n$/);
  expect(failureOf(() => spark.sparkContext.setLogLevel("loud")).name).toBe(
    "IllegalArgumentException",
  );
});

test("a stopped session refuses work, and a new one starts", async () => {
  const { stdout } = await startProgram(`
    const df = spark.range(3);
    const running = spark.range(10n ** 15n).agg(F.max("id")).firstAsync().catch((e) => e.getCondition());
    await spark.stopAsync();
    spark.stop();
    try { df.count(); } catch (error) { console.log(error.getCondition()); }
    console.log(await running, SparkSession.builder.master("local[1]").getOrCreate().range(4).count());`)
    .ended;
  expect(stdout).toBe("NO_ACTIVE_SESSION\nOPERATION_CANCELED 4\n");
});

test("a limit on memory that comes too late gets a warning", async () => {
  const { stderr } = await startProgram(`spark.conf.set("spark.driver.memory", "2g");`).ended;
  expect(stderr).toMatch(/^WARN .* spark.driver.memory has no effect/);
});
