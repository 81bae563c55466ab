// Each quick way of lowering must give what the general one gives.
import fc from "fast-check";
import { Temporal } from "iskra";
import { expect, test } from "vitest";
import { newSession, rowsOf, sortedRowsOf } from "../../support/session.ts";

const spark = newSession();
const cell = fc.option(fc.integer({ min: -2, max: 2 }), { freq: 8 });
const tables = fc.array(fc.tuple(cell, cell, cell), { size: "medium" });

function query(text, rows, schema = "a int, b int, c int") {
  return spark.sql(text, undefined, { t: spark.createDataFrame(rows, schema) });
}

test.prop(
  [
    tables,
    fc.constantFrom("row_number", "rank", "dense_rank"),
    fc.constantFrom("b", "b desc", "b nulls last", "b desc nulls first, c"),
    fc.constantFrom("= 1", "= 2", "<= 3", "< 3"),
    fc.constantFrom("int", "double", "date"),
  ],
  { numRuns: 30 },
)(
  "the first rows of each partition are the same with and without a sieve",
  (rows, ranking, order, limit, type) => {
    const day = (days) =>
      days === null ? null : Temporal.PlainDate.from("2020-01-10").add({ days });
    const cells = rows.map(([a, b, c]) => [a, type === "date" ? day(b) : b, c]);
    const ranked = `select *, ${ranking}() over (partition by a order by ${order}) n from {t}`;
    const first = (rank) =>
      rowsOf(
        query(
          `select * from (${ranked}) where ${rank} ${limit}`,
          cells,
          `a bigint, b ${type}, c int`,
        ),
      );
    expect(first("n")).toEqual(first("n + 0"));
  },
);

test.prop([tables, fc.constantFrom("cube(a, b)", "rollup(a, b)", "grouping sets ((a), (b), ())")], {
  numRuns: 15,
})("grouping sets give the same read once as repeated", (rows, sets) => {
  const results = (more) => {
    const totals = `a, b, grouping_id(), sum(a), avg(c), count(distinct c), count(*) filter (where b > 0)`;
    return sortedRowsOf(query(`select ${totals}${more} from {t} group by ${sets}`, rows)).map(
      (row) => row.slice(0, 7),
    );
  };
  expect(results("")).toEqual(results(", bit_or(c)"));
});

test.prop([tables, fc.constantFrom(0, 2 ** 31 - 3)], { numRuns: 15 })(
  "the moments of integers are those of the same numbers as doubles",
  (rows, offset) => {
    const cells = rows.map((row) => row.map((value) => (value === null ? null : value + offset)));
    const [exact, centred] = ["int", "double"].map(
      (type) =>
        rowsOf(
          query(
            "select variance(a), stddev_pop(b), covar_samp(a, b) from {t}",
            cells,
            `a ${type}, b ${type}, c int`,
          ),
        )[0],
    );
    expect(exact).toEqual(
      centred.map((value) => (value === null ? null : expect.closeTo(value, 12))),
    );
  },
);

test.prop([tables], { numRuns: 10 })(
  "quantiles of a whole table are those of its one group",
  (rows) => {
    const quantiles =
      "select percentile_approx(a, array(0, 0.3, 0.5, 1)) filter (where b < 2) from {t}";
    const [grouped = [null]] = rowsOf(query(`${quantiles} group by c - c <=> 9`, rows));
    expect(rowsOf(query(quantiles, rows))).toEqual([grouped]);
  },
);

test.prop([tables], { numRuns: 10 })(
  "the moments of a cached table are those of the same rows uncached",
  (rows) => {
    const moments = [
      "stddev(a / 3 + 1e9)",
      "skewness(distinct b)",
      "kurtosis(a) filter (where c > 0)",
      "covar_pop(a / 7, b)",
    ];
    const df = spark.createDataFrame(rows, "a int, b int, c int");
    const [expected] = rowsOf(df.selectExpr(moments));
    const [actual] = rowsOf(df.cache().selectExpr(moments));
    df.unpersist();
    expect(actual).toEqual(
      expected.map((value) => (value === null ? null : expect.closeTo(value, 12))),
    );
  },
);

test("an aggregate in a correlated subquery keeps the outer rows apart", () => {
  const rows = [
    [1, 10, 1],
    [1, 20, 3],
    [2, 70, 1],
  ];
  const of = (aggregate) => `(select ${aggregate} from {t} i where i.a = o.a)`;
  const text = `select distinct a, ${of("percentile(b, 0.5, c)")}, ${of("percentile_approx(b, 0)")} from {t} o`;
  expect(sortedRowsOf(query(text, rows))).toEqual([
    [1, 20, 10],
    [2, 70, 70],
  ]);
});
