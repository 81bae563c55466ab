import * as F from "iskra/sql/functions";
import { sessionWithViews, testAnswers, testRefusals } from "../support/recorded.ts";

const spark = sessionWithViews();
const [e, t] = [spark.table("e"), spark.table("t")];

testAnswers(spark, [
  [
    () => e.groupBy("team").pivot("pay").count(),
    "team:string, null:bigint, 10:bigint, 20:bigint, 40:bigint",
    "a, NULL, 1, 1, NULL; b, 1, NULL, 1, NULL; NULL, NULL, NULL, NULL, 1",
  ],
  [
    () => e.groupBy().pivot("team", ["b", "z"]).agg(F.sum("pay").alias("s"), F.max("name")),
    "b_s:bigint, b_max(name):string, z_s:bigint, z_max(name):string",
    "20, Ed, NULL, NULL",
  ],
  [
    () => e.rollup("team").agg(F.grouping_id(), F.sum("pay")),
    "team:string, grouping_id():bigint!, sum(pay):bigint",
    "a, 0, 30; b, 0, 20; NULL, 0, 40; NULL, 1, 90",
  ],
  [
    () => e.cube("team", "pay").count().filter("count > 1"),
    "team:string, pay:int, count:bigint!",
    "a, NULL, 2; b, NULL, 2; NULL, 20, 2; NULL, NULL, 5",
  ],
  [
    () => e.groupingSets([["team"], []], "team").max("id"),
    "team:string, max(id):int",
    "a, 2; b, 5; NULL, 4; NULL, 5",
  ],
  [
    () => e.limit(2).unpivot("name", ["id", "pay"], "k", "v"),
    "name:string!, k:string!, v:int",
    "Ann, id, 1; Ann, pay, 10; Bob, id, 2; Bob, pay, 20",
  ],
  [() => t.transpose(), "key:string!, a:int, b:int, c:int", "budget, 100, 200, NULL"],
  [
    () => t.unionByName(e.select("id", "team").filter("id = 1"), true),
    "team:string, budget:int, id:int",
    "a, 100, NULL; a, NULL, 1; b, 200, NULL; c, NULL, NULL",
  ],
  [() => t.select(t.colRegex("`b.*`")), "budget:int", "100; 200; NULL"],
  [
    () => t.to(spark.createDataFrame([], "BUDGET bigint, extra string").schema),
    "BUDGET:bigint, extra:string",
    "100, NULL; 200, NULL; NULL, NULL",
  ],
  [
    () => t.sort("team").zipWithIndex(),
    "team:string!, budget:int, index:bigint!",
    "a, 100, 0; b, 200, 1; c, NULL, 2",
  ],
  [
    () => t.select(F.struct("*").withField("x", F.lit(1)).dropFields("team").alias("s")),
    "s:struct<budget:int,x:int>!",
    "{100, 1}; {200, 1}; {null, 1}",
  ],
  [() => e.select("id").filter(F.col("pay").gt(e.agg(F.avg("pay")).scalar())), "id:int!", "4"],
  [
    () =>
      t.alias("a").filter(
        e
          .alias("b")
          .filter(F.col("b.team").eq(F.col("a.team").outer()))
          .exists(),
      ),
    "team:string!, budget:int",
    "a, 100; b, 200",
  ],
  [
    () => t.filter(F.col("team").isin(e.select("team"))),
    "team:string!, budget:int",
    "a, 100; b, 200",
  ],
  [
    () => t.lateralJoin(spark.tvf.explode(F.array(F.col("budget").outer(), F.lit(0)))),
    "team:string!, budget:int, col:int",
    "a, 100, 0; a, 100, 100; b, 200, 0; b, 200, 200; c, NULL, 0; c, NULL, NULL",
  ],
  [
    () =>
      t.nearestByJoin(
        e.select("id"),
        F.abs(F.col("budget").divide(90).minus(F.col("id"))),
        1,
        "exact",
        "distance",
      ),
    "team:string, budget:int, id:int",
    "a, 100, 1; b, 200, 2",
  ],
  [
    () => t.repartition(3, "team").coalesce(1).hint("broadcast").localCheckpoint(),
    "team:string!, budget:int",
    "a, 100; b, 200; c, NULL",
  ],
  [
    () => e.groupBy(F.window("d", "52 weeks")).count(),
    "window:struct<start:timestamp,end:timestamp>!, count:bigint!",
    "{2019-10-31 00:00:00, 2020-10-29 00:00:00}, 2; {2020-10-29 00:00:00, 2021-10-28 00:00:00}, 2",
  ],
  [
    () => e.groupBy(F.session_window("d", "40 days")).count(),
    "session_window:struct<start:timestamp,end:timestamp>!, count:bigint!",
    "{2020-01-01 00:00:00, 2020-03-12 00:00:00}, 2; {2021-05-05 00:00:00, 2021-06-15 00:00:00}, 2",
  ],
  [() => spark.range(0, 12, 1, 1).sample(0.5, 3), "id:bigint!", "0; 10; 4; 5; 8"],
  [() => spark.range(0, 12, 1, 1).randomSplit([1, 2], 3)[0], "id:bigint!", "0; 4; 5"],
]);

testRefusals(spark, [
  [() => e.unpivot("id", ["name", "d"], "k", "v"), "UNPIVOT_VALUE_DATA_TYPE_MISMATCH"],
  [() => t.unionByName(e), "UNRESOLVED_COLUMN_AMONG_FIELD_NAMES"],
  [() => t.createTempView("e"), "TEMP_TABLE_OR_VIEW_ALREADY_EXISTS"],
]);
