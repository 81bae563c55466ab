import { VectorAssembler } from "iskra/ml/feature";
import { expect, test } from "vitest";
import { expectClose } from "./closeness.ts";
import { ROOT } from "./programs.ts";

const MAX_ROWS = "spark.sql.pyspark.plotting.max_rows";

export const dataOf = (plot) => plot.spec.data.values;
export const fieldOf = (plot, name) => dataOf(plot).map((datum) => datum[name]);
export const notesOf = ({ spec }) => spec.title?.subtitle ?? spec.title?.text ?? [];
export const outliersOf = (plot) => plot.spec.layer.at(-1).data.values.map(({ value }) => value);

/** Names that mean something to Vega-Lite's paths and expressions, to JavaScript, XML or HTML. */
export const ODD_NAMES = ["a.b[0]", "`q` \"r\" 's' \\", "</script><b>&amp;", "<!--", "constructor"];

/** A plot of each kind, and the odd names that it must show. */
export function oddPlots(spark) {
  const [key, a, b] = ODD_NAMES;
  const rows = ODD_NAMES.flatMap((name, at) => [
    [name, at + 1, at * at],
    [name, at + 2, 1],
  ]);
  const { plot } = spark.createDataFrame(rows, [key, a, b]);
  const title = ODD_NAMES[2];
  return {
    line: [plot.line(a, b, { color: key, title }), ODD_NAMES],
    area: [plot.area(key, [a, b], { title }), ODD_NAMES],
    scatter: [plot.scatter(a, b, { color: key, title }), ODD_NAMES],
    bar: [plot.bar(key, [a, b], { title }), ODD_NAMES],
    barh: [plot.barh(a, key, { title }), ODD_NAMES],
    pie: [plot.pie(key, { subplots: true, title }), ODD_NAMES],
    hist: [plot.hist({ title }), [a, b]],
    box: [plot.box({ title }), [a, b]],
    kde: [plot.kde(1, { ind: 20, title }), [a, b]],
    corr: [plot.corr({ title }), [a, b]],
  };
}

/** The figures are those of pyspark.sql.plot, F.corr and pandas on Spark 4.3, for either engine. */
export function testPenguinPlots(spark) {
  const options = { header: true, inferSchema: true, nullValue: "NA" };
  const birds = spark.read.csv(`${ROOT}/examples/data/penguins.csv`, options);
  const bills = ["bill_length_mm", "bill_depth_mm"];

  test("a histogram has PySpark's edges and counts", async () => {
    const plot = await birds.plot.histAsync(bills, 5);
    expect(fieldOf(plot, "end").slice(0, 5)).toEqual([
      22.4, 31.700000000000003, 41, 50.300000000000004, 59.6,
    ]);
    expect(fieldOf(plot, "count")).toEqual([0, 0, 119, 177, 46, 342, 0, 0, 0, 0]);
  });

  test("a box has PySpark's quartiles, whiskers and outliers", () => {
    const plot = birds.plot.box(["bill_length_mm", "body_mass_g"], { whis: 1 });
    expect(dataOf(plot)).toMatchObject([
      { lower: 32.1, q1: 39.2, median: 44.1, q3: 48.4, upper: 55.9 },
      { lower: 2700, q1: 3550, median: 4000, q3: 4750, upper: 5950 },
    ]);
    expectClose(fieldOf(plot, "mean"), [43.921929824561424, 4201.754385964912]);
    expect(outliersOf(plot)).toEqual([59.6, 58, 6300, 6050, 6000, 6000]);
  });

  test("a density has PySpark's points and heights", () => {
    const plot = birds.plot.kde(3, "bill_length_mm", 5);
    expect(fieldOf(plot, "x")).toEqual([
      18.35, 32.1, 45.849999999999994, 59.599999999999994, 73.35,
    ]);
    const heights = [
      1.6270367065403928e-8, 0.011089813098075944, 0.055192990858150305, 0.0018932888904426694,
      1.1510120692323303e-8,
    ];
    expectClose(fieldOf(plot, "density"), heights, { absolute: 1e-13 });
  });

  test("a bandwidth far below the range still finds each value", () => {
    const wide = spark.createDataFrame([[0], [1e9], [1e9]], "v double");
    const peak = 1 / (1e-3 * Math.sqrt(2 * Math.PI));
    const plot = wide.plot.kde(1e-3, "v", [0, 5e8, 1e9]);
    expectClose(fieldOf(plot, "density"), [peak / 3, 0, (2 * peak) / 3]);
  });

  test("a heat map has the correlations of columns, or of a vector's slots, under their names", () => {
    const inputCols = ["bill_length_mm", "body_mass_g"];
    const assembler = new VectorAssembler({ inputCols, outputCol: "v", handleInvalid: "skip" });
    for (const plot of [birds.plot.corr(inputCols), assembler.transform(birds).plot.corr("v")]) {
      expectClose(fieldOf(plot, "r"), [1, 0.5951098244376273, 0.5951098244376273, 1]);
      expect(fieldOf(plot, "column")).toEqual([...inputCols, ...inputCols]);
    }
    const ranked = birds.plot.corr(bills, "spearman");
    expectClose([dataOf(ranked)[1].r], [-0.22174915179457866]);
    expect(notesOf(ranked)).toEqual(["Left out: 2 rows with a null, NaN or infinite value"]);
  });

  test("a sample is spread over all the rows, keeps their order, and says what it is", () => {
    const falling = spark
      .range(20_000)
      .selectExpr("id", "id * 2 AS twice")
      .sort("id", { ascending: false });
    const plot = falling.plot.line("id", "twice", { seed: 7 });
    const ids = fieldOf(plot, "x");
    expect(ids).toEqual([...new Set(ids)].sort((a, b) => b - a));
    expect(fieldOf(plot, "y")).toEqual(ids.map((id) => 2 * id));
    expect(ids).toHaveLength(1000);
    // The median of 1,000 uniform draws has a deviation of 316 here.
    expect(Math.abs(ids[500] - 10_000)).toBeLessThan(1300);
    expect(notesOf(plot)).toEqual(["A random sample of 1,000 of 20,000 rows"]);
    expect(falling.plot.line("id", "twice", { seed: 7 }).spec).toEqual(plot.spec);
  });

  test("bars are of the first rows, and say so when there are more", () => {
    spark.conf.set(MAX_ROWS, 3);
    const [all, cut] = [3, 4].map((rows) => spark.range(rows).plot.bar("id", "id"));
    spark.conf.unset(MAX_ROWS);
    expect([fieldOf(all, "to"), notesOf(all)]).toEqual([[0, 1, 2], []]);
    expect([fieldOf(cut, "to"), notesOf(cut)]).toEqual([
      [0, 1, 2],
      ["Only the first 3 rows are shown"],
    ]);
  });
}
