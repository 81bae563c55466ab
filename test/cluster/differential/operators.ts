// Templates as in functions.ts, over the tables `df` and `other`. `{order}` is a total order.

/** Joins `df` with `right`, keeps the columns of `df`, and numbers each pair. */
const joined = (right, on) =>
  `df.alias("l").join(${right}.alias("r"), ${on}, {how}).select("l.*", F.col("r.id").alias("rid"))` +
  '.withColumn("id", F.coalesce("id", F.lit(-1)).multiply(10).plus(F.coalesce("rid", F.lit(-1)))).drop("rid")';

/** These keep the columns and their families, and keep `id` unique, so any may follow any. */
export const STEPS = [
  ["df.filter({flag})"],
  ["df.where({flag}.or({flag}))"],
  ["df.withColumn({@T}, {T})", undefined, { each: "tieless" }],
  ["df.withColumns({ [{@text}]: {text}, [{@flag}]: {flag} })"],
  ['df.select("*")'],
  ['df.alias("t").select("t.*")'],
  ["df.toDF(...df.columns)"],
  ["df.transform((same) => same)"],
  ['df.withMetadata("id", { note: 1 })'],
  ["df.sort({order})"],
  ["df.orderBy({order}).limit({count})"],
  ["df.sort({order}).offset({count})"],
  ["df.sort({order}).offset({count}).limit(3)"],
  ['df.dropDuplicates(["id", {@key}]).filter(F.col("id").isNotNull())'],
  ["df.cache()"],
  ["df.persist().unpersist()"],
  ["df.na.drop({ subset: [{@any}, {@floating}] })"],
  ['df.dropna("all", undefined, [{@any}, {@any}])'],
  ["df.na.drop({ thresh: {count} })"],
  ['df.fillna("a")'],
  ["df.na.fill({small})"],
  ["df.na.fill({ [{@number}]: 0.5, [{@flag}]: true })"],
  ["df.na.replace([0, 1], [0.5, null], [{@floating}, {@money}])"],
  ['df.replace("a", "b")'],
  ["df.join(other, {@orderable}, {sieve})"],
  ["df.join(other, df.col({@number}).lt(other.col({@number})), {sieve})"],
  [
    "df.withColumn({@i32}, F.rank().over(Window.partitionBy({@key}).orderBy({orderable}.{direction}())))",
  ],
  [
    'df.withColumn("id", F.col("id").multiply(2)).union(other.withColumn("id", F.col("id").multiply(2).plus(1)))',
  ],
  ['df.groupBy({@key}).agg(F.min("id").alias("id"), F.count("*")).select("id").join(df, "id")'],
  ["df.repartition(2, {@key})"],
  ["df.repartitionByRange(2, {@key})"],
  ["df.coalesce(1)"],
  ['df.hint("merge")'],
  ["F.broadcast(df)"],
  ["df.localCheckpoint()"],
  ["df.sample(1, 7)"],
  ["df.randomSplit([1, 0], 7)[0]"],
  ["df.to(df.schema)"],
  ['df.select(df.colRegex("`.*`"))'],
  ['df.observe("seen", F.count("*"))'],
  [
    'df.filter(F.col("id").lt(2)).unionByName(df.filter("id >= 2").select(df.columns.toReversed()))',
  ],
  [
    'df.alias("l").filter(other.alias("r").filter(F.col("r." + {@T}).eq(F.col("l." + {@T}).outer())).exists())',
    undefined,
    { each: "tieless" },
  ],
  ["df.filter(F.col({@T}).isin(other.select({@T})).not())", undefined, { each: "exact" }],
  ["df.withColumn({@T}, other.agg(F.max({@T})).scalar())", undefined, { each: "tieless" }],
  [joined("other", 'F.col("l." + {@T}).eq(F.col("r." + {@T}))'), undefined, { each: "orderable" }],
  [joined("other", 'F.col("l." + {@number}).gt(F.col("r." + {@number}))')],
];

/** SQL text over the views `df` and `other`. */
const query = (text, notes) => [
  `query(\`${text.replaceAll(/\{@\w+\}/g, "$${$&}")}\`, { df, other })`,
  undefined,
  notes,
];

const QUERIES = [
  ['df.selectExpr("id", {@exact} + " div 2", "-" + {@floating} + " * 2 + 1 as x")'],
  query("select id, {@number} between 0 and 2, {@flag} is not true, {@text} || {@exact} from df"),
  query("select distinct {@tieless} from df where {@flag} or {@number} > 1"),
  query("select {@tieless} k, count(*) n from df group by k having n > 1"),
  query(
    "select {@tieless}, count(distinct {@tieless}) filter (where {@flag}) from df group by all",
  ),
  query("select {@key}, {@flag}, sum({@modest}) from df group by cube (1, 2)"),
  query("select {@any} from df order by {@orderable} desc nulls first, id limit 4 offset 1", {
    isOrdered: true,
  }),
  query("select id from df where {@number} in (select {@number} from other)"),
  query(
    "select id, {@exact} not in (select {@exact} from other o where o.{@key} = df.{@key}) from df",
  ),
  query(
    "select id from df where not exists (select 1 from other o where o.{@number} > df.{@number})",
  ),
  query("select id, (select count({@any}) from other o where o.{@key} = df.{@key}) n from df"),
  query("select id, (select max({@tieless}) from other o where o.id < df.{@key}) n from df"),
  query("select * from df {joinWords} join other using ({@tieless})"),
  query("select df.id, o.id from df {joinWords} join other o on df.{@T} <=> o.{@T}", {
    each: "orderable",
  }),
  query("select {@exact} from df {setWords} select {@exact} from other"),
  query("with t as (select id, {@key} k from df) select * from t a join t b on a.k = b.id"),
  query(
    "with recursive r(id, n) as (select id, int({@key}) from df union all select id, n - 1 from r where n > 0) table r",
  ),
  query("select id, at, item from df lateral view outer posexplode({@array}) as at, item"),
  query(
    "select * from (select {@flag}, {@key} k, {@modest} v from df) pivot (sum(v) for k in (1 as one, 2))",
  ),
  query("select id, lag({@any}) over w from df window w as (order by {@orderable}, id)"),
  query("select id from df qualify rank() over (partition by {@flag} order by {@orderable}) = 1"),
];

/** These may change the columns, so they come last. */
export const ENDINGS = [
  ...QUERIES,
  ["df.select({any}, {any}, F.column({@any}))"],
  // Spark crashes on such an alias of nanvl(float, int), so this one is of exact numbers.
  ['df.select({exact}.alias("x"), F.col("x").isNull())'],
  ['df.select(F.col({@pair}).alias("p")).select("p.*", "p.n")'],
  ["df.withColumnRenamed({@any}, {@any})"],
  ['df.withColumnsRenamed({ [{@any}]: "x", x: "y" })'],
  ["df.drop({@any}, df.col({@any}))"],
  ["df.select({@any}).filter(F.col({@flag}))"],
  ["df.sort({order})", undefined, { isOrdered: true }],
  ['df.sort(F.{direction}({@orderable}), "id").select({any})', undefined, { isOrdered: true }],
  ["df.select({@any}).sort({order})", undefined, { isOrdered: true }],
  ["df.sort({order}).filter({flag}).limit(4)", undefined, { isOrdered: true }],
  ["df.select({orderable}, {orderable}).distinct()"],
  ["df.select({@any}, {@any}).drop_duplicates()"],
  ["df.dropDuplicates([{@T}]).select({@T})", undefined, { each: "tieless" }],
  ["df.join(other, {@tieless}, {how})"],
  ["df.join(other, [{@key}, {@flag}], {how})"],
  ["df.join(df, {@key}, {how})"],
  [
    "df.join(other, df.col({@T}).eqNullSafe(other.col({@T})), {how})",
    undefined,
    { each: "orderable" },
  ],
  ["df.join(other, df.col({@number}).eq(other.col({@number})), {how})"],
  ["df.join(other, df.col({@key}).eq(other.col({@key})).or(df.col({@flag})), {how})"],
  ["df.join(other, df.col({@key}).eq(other.col({@sure})).and(other.col({@flag})), {how})"],
  ["df.join(other, F.lit({bool}), {how})"],
  ['df.alias("l").join(df.alias("r"), F.col("l.id").lt(F.col("r." + {@key})), {how})'],
  ["df.select({any}).crossJoin(other.select({any}))"],
  [
    "df.select({@T}, {@key}).{setOperation}(other.select({@T}, {@key}))",
    undefined,
    { each: "tieless" },
  ],
  ["df.select({@key}).{setOperation}(df.filter({flag}).select({@key}))"],
  ["df.select({number}).union(other.select({number}))"],
  ["df.select({@any}).limit(0).union(other.select({@any}).limit(0))"],
  ['df.select("id", F.explode({array}))'],
  ["df.select(F.posexplode({array}), {any})"],
  ["df.select(F.explode_outer({array}), F.posexplode_outer({lookup}))"],
  ["df.select(F.inline({pairs}), F.inline_outer({pairs}))"],
  ["df.select(F.stack(F.lit(2), {@i32}, {any}, {@key}))"],
  ["df.select(F.explode({lookup}), F.explode({ints}))"],
  ['df.withColumn("item", F.explode({array})).groupBy("item").count()'],
  ["df.groupBy({orderable}, {orderable}).count()"],
  ["df.groupby({@key}).sum({@modest})"],
  ["df.groupBy({@flag}).avg({@modest})"],
  ["df.groupBy({@flag}).mean({@modest})"],
  ["df.groupBy({@text}).min({@exact})"],
  ["df.groupBy().max({@exact})"],
  ['df.agg({ [{@tieless}]: "max" })'],
  ['df.groupBy({@key}).agg(F.max("id")).filter(F.count("*").gt(1))'],
  // The text of a mean or a deviation shows its last digit, so those are read back as numbers.
  ['df.describe({@modest}).toDF("what", "x").select("what", F.col("x").cast("double").plus(10))'],
  ['df.select({@exact}, {@text}, {@day}).summary("count", "min", "max", "count_distinct")'],
  ['df.select({@modest}).summary("25%", "50%", "99.5%")'],
  ["df.stat.crosstab({@key}, {@flag})"],
  ["df.crosstab({@flag}, {@integral})"],
  // Spark counts equal binaries apart.
  ['df.freqItems([{@countable}], 0.001).toDF("items").select(F.sort_array("items"))'],
  // Spark's draws depend on its partitions, so only certain ones are compared.
  ["df.sampleBy({@key}, new Map([[1, 1], [2, 0]]), 7)"],
  ["df.filter(F.rand(7).lt(1))"],
  ["df.cov({@modest}, {@modest}) + 10"],
  ["df.corr({@modest}, {@modest}) + 10"],
  ["df.approxQuantile([{@modest}, {@exact}], [0, 0.3, 0.5, 1], 0)"],
  ["df.count()"],
  ["df.coalesce(1).sortWithinPartitions({order})", undefined, { isOrdered: true }],
  ["df.sort({order}).zipWithIndex()"],
  ['df.select("id", {@any}).zip(df.select({any}.alias("x")))'],
  ['df.select("id", {@T}).unionByName(other.select({@flag}), true)', undefined, { each: "exact" }],
  ["df.rollup({@key}, {@flag}).agg(F.grouping_id(), F.sum({@modest}))"],
  ['df.select({tieless}.alias("k"), "id").cube("k").agg(F.grouping("k"), F.max("id"))'],
  ['df.groupingSets([["key"], ["flag"], []], "key", "flag").agg(F.count({any}))'],
  ["df.groupBy({@flag}).pivot({@integral}).agg(F.max({@tieless}))"],
  ['df.groupBy({@day}).pivot({@key}, [1, 3, 9]).agg(F.count("*"), F.sum({@modest}).alias("s"))'],
  ['df.unpivot("id", [{@number}, {@number}], "name", "value")'],
  [
    'df.select("id", {@T}, {T}.alias("x")).melt("id", undefined, "name", "value")',
    undefined,
    { each: "any" },
  ],
  ['df.select("id", {@number}, {@flag}).drop("flag").transpose()'],
  // Spark runs a left lateral join of a generator as an inner one.
  ["df.lateralJoin(spark.tvf.explode(F.col({@array}).outer()))"],
  [
    'df.alias("l").lateralJoin(other.alias("r").filter(F.col("r.id").gt(F.col("l." + {@key}).outer())).select("r.id"))',
  ],
  [
    'df.nearestByJoin(other, F.abs(df.col("id").minus(other.col("id").multiply(1.1).plus(0.03))), 2, "exact", "distance")',
  ],
  ["df.select(F.json_tuple(F.to_json(F.struct({@any}, {@key})), {@any}, {@key}))"],
  [
    'df.groupBy(F.window({@instant}, "7 hours", "3 hours")).count().select("*", F.window_time("window"))',
  ],
  ['df.groupBy(F.session_window({@instant}, "2 hours"), {@flag}).count()'],
];
