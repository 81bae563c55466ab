import fc from "fast-check";
import { float } from "iskra";
import { expect, test } from "vitest";
import { expectClose } from "../../support/closeness.ts";
import { dataOf, fieldOf, notesOf, outliersOf, testPenguinPlots } from "../../support/plots.ts";
import { newSession } from "../../support/session.ts";

const spark = newSession();
const plotOf = (values) =>
  spark.createDataFrame(
    values.map((v) => [v]),
    "v double",
  ).plot;
const tenths = fc.array(
  fc.integer({ min: -40, max: 40 }).map((n) => n / 10),
  { minLength: 1, maxLength: 40 },
);

testPenguinPlots(spark);

test.prop([tenths, fc.integer({ min: 2, max: 20 })], { numRuns: 15 })(
  "a bin counts the values from its start to before its end, and the last has the rest",
  (values, bins) => {
    const data = dataOf(plotOf(values).hist({ bins }));
    const counts = data.map(
      ({ start, end }, at) =>
        values.filter((v) => v >= start && (v < end || at === bins - 1)).length,
    );
    expect(data.map(({ count }) => count)).toEqual(counts);
    expect(counts.reduce((a, b) => a + b)).toBe(values.length);
  },
);

test.prop([tenths, fc.double({ min: 1e-5, max: 50, noNaN: true }), fc.constantFrom(0, 1e9)], {
  numRuns: 15,
})(
  "a density is the mean of the kernels, within 1e-12 of one's height",
  (near, bandwidth, origin) => {
    const values = near.map((v) => v + origin);
    const points = [-5, -1.7, 0, 0.3, 3].map((z) => values[0] + z * bandwidth);
    const peak = 1 / (bandwidth * Math.sqrt(2 * Math.PI));
    const exact = points.map(
      (x) =>
        values.reduce((sum, v) => sum + Math.exp(-(((x - v) / bandwidth) ** 2) / 2), 0) *
        (peak / values.length),
    );
    const plot = plotOf(values).kde(float(bandwidth), { ind: points });
    expectClose(fieldOf(plot, "density"), exact, { absolute: 1e-12 * peak });
  },
);

test("one value gets a range of 1 around it", () => {
  expect(dataOf(plotOf([3, 3]).hist({ bins: 2 }))).toMatchObject([
    { start: 2.5, end: 3, count: 0 },
    { start: 3, end: 3.5, count: 2 },
  ]);
});

test.each([
  ["hist", []],
  ["box", []],
  ["kde", [1, { ind: 4 }]],
])("%s passes over NaN and infinities, and says so", (kind, args) => {
  const plot = plotOf([1, Number.NaN, 2, null, Number.NEGATIVE_INFINITY, 4])[kind](...args);
  expect(dataOf(plot)).toEqual(dataOf(plotOf([1, 2, 4])[kind](...args)));
  expect(notesOf(plot)).toEqual(["Left out: 2 values of NaN or infinity"]);
});

test("a box shows the farthest outliers, and counts those that it leaves out", () => {
  const { plot } = spark.range(10_000).selectExpr("if(id < 1500, id + 1, 0) AS v");
  const outliers = outliersOf(plot.box());
  expect([outliers.length, outliers[0], outliers.at(-1)]).toEqual([1001, 1500, 500]);
  expect(notesOf(plot.box())).toEqual([
    "Only the farthest 1,001 of the 1,500 outliers of v are shown",
  ]);
  const bare = plot.box({ boxpoints: false });
  expect([outliersOf(bare), notesOf(bare)]).toEqual([[], ["Left out: 1,500 outliers of v"]]);
});

const sales = spark.createDataFrame(
  [
    ["b", 1, 2],
    ["a", 5, -1],
    ["b", 3, null],
    [null, 1, 4],
  ],
  "shop string, won int, net int",
);
const spans = (plot) => dataOf(plot).map(({ from, to }) => [from, to]);

test("bars of a category pile up on either side of 0, in the order of the rows", () => {
  const plot = sales.plot.bar("shop", ["won", "net"]);
  expect(plot.spec.encoding.x.scale.domain).toEqual(["b", "a", "NULL"]);
  expect(spans(plot)).toEqual([
    [0, 1],
    [0, 5],
    [1, 4],
    [0, 1],
    [4, 6],
    [0, -1],
    [1, 5],
  ]);
  expect(notesOf(plot)).toEqual(["Left out: 1 point with a null, NaN or infinite value"]);
});

test("lying bars take their values from x, unless that has none", () => {
  expect(sales.plot.barh("won", "shop").spec.encoding.y.axis.title).toBe("shop");
  expect(sales.plot.barh("shop", "won").spec).toEqual(sales.plot.barh("won", "shop").spec);
});

test("areas stand on each other, and rows that share an x are not added up", () => {
  expect(spans(sales.plot.area("shop", ["won", "net"]))).toEqual([
    [0, 1],
    [0, 5],
    [0, 3],
    [0, 1],
    [1, 3],
    [5, 4],
    [3, 3],
    [1, 5],
  ]);
});

test("a pie adds up the rows of a name, and leaves out what is negative", () => {
  expect(fieldOf(sales.plot.pie("shop", "won"), "tip")).toEqual([
    "a: 5 (50.0%)",
    "b: 4 (40.0%)",
    "NULL: 1 (10.0%)",
  ]);
  const both = sales.plot.pie("shop", { subplots: true });
  expect(fieldOf(both, "column")).toEqual(["won", "won", "won", "net", "net"]);
  expect(notesOf(both)[0]).toContain("Left out: 2 values");
});

test("without columns, the numeric ones are drawn against the rows' numbers, with gaps for nulls", () => {
  const plot = sales.plot();
  expect(fieldOf(plot, "x")).toEqual([0, 1, 2, 3, 0, 1, 2, 3]);
  expect(fieldOf(plot, "y")).toEqual([1, 5, 3, 1, 2, -1, null, 4]);
});

test("times lie on the session's wall clock, and decimals at their value", () => {
  const oslo = newSession({ "spark.sql.session.timeZone": "Europe/Oslo" });
  const { plot } = oslo.sql("SELECT timestamp'2024-07-01 12:00:00Z' t, date'2024-07-01' d, 1.25 v");
  expect(dataOf(plot.scatter("t", "v"))).toMatchObject([{ x: Date.UTC(2024, 6, 1, 14), y: 1.25 }]);
  expect(fieldOf(plot.line("d", "v"), "x")).toEqual([Date.UTC(2024, 6, 1)]);
});
