import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/programs.ts";
import { installed, projectWith } from "./project.ts";

const local = (name) => join(ROOT, "node_modules", name);
const bare = projectWith({});
const oldest = projectWith({
  "apache-arrow": installed("apache-arrow", "17.0.0"),
  mathjs: installed("mathjs", "9.0.0"),
});
const full = projectWith({
  "apache-arrow": local("apache-arrow"),
  danfojs: installed("danfojs", "1.2.0"),
  mathjs: local("mathjs"),
});

const START = "const spark = SparkSession.builder.getOrCreate(); const df = spark.range(3);";
const AS_MODULE = `import { SparkSession } from "iskra"; ${START}`;
const TSC = [
  local("typescript/bin/tsc"),
  "--strict",
  "--noEmit",
  "--module",
  "nodenext",
  "--target",
  "es2022",
];

test("a missing peer gives the command that installs it, and plots need none", () => {
  const program = `${AS_MODULE}
    for (const call of [() => df.toArrow(), () => df.toDanfo(), () => df.toMatrix().toMathjs()])
      try { call(); } catch (error) { console.log(error.getCondition(), error.message.split("Run: ")[1]); }
    console.log(df.plot.hist().toSVG().slice(0, 4));`;
  expect(bare.run("main.js", program).trim().split("\n")).toEqual([
    "PACKAGE_NOT_INSTALLED npm install apache-arrow",
    "PACKAGE_NOT_INSTALLED npm install danfojs-node, or else: npm install danfojs",
    "PACKAGE_NOT_INSTALLED npm install mathjs",
    "<svg",
  ]);
});

test.each([
  ["main.js", `import * as arrow from "apache-arrow"; ${AS_MODULE}`],
  [
    "main.cjs",
    `const arrow = require("apache-arrow"); const { SparkSession } = require("iskra"); ${START}`,
  ],
])("the oldest peers serve %s, with the classes that it has", (name, start) => {
  const program = `${start}
    const table = df.selectExpr("id", "timestamp_micros(id) t", "id / 4.0 d", "date'2024-02-29' day").toArrow();
    const [row] = spark.createDataFrame(table.slice(2)).collect();
    const matrix = df.toMatrix().toSparse().toMathjs();
    console.log([table instanceof arrow.Table, row.t.epochMicros, row.d, row.day, matrix.toArray(), spark.createDataFrame(matrix).count()].join());`;
  expect(oldest.run(name, program).trim()).toBe("true,2,0.5,2024-02-29,0,1,2,3");
});

test("the types compile with no peer, and those of rows and plots are strict", () => {
  const program = `${AS_MODULE}
    df.toArrow().numRows; df.toDanfo().shape;
    const [row] = df.collect<{ id: number }>();
    row.id.toFixed();
    // @ts-expect-error
    row.di;
    df.collect()[0].anything;
    df.plot.hist("id", 5, { title: "Ids" }).save("a.svg");
    df.plot({ kind: "kde", bw_method: 1 }).toSVG();
    df.plot.barAsync("id", ["id"], AbortSignal.abort()).then((plot) => plot.spec);
    // @ts-expect-error
    df.plot.hist({ bims: 5 });`;
  expect(bare.run("main.ts", program, ...TSC)).toBe("");
});

test("with the peers, results have their types, and their values are accepted", () => {
  const program = `import * as math from "mathjs"; import { Matrix } from "ml-matrix"; ${AS_MODULE}
    const [table, frame, matrix] = [df.toArrow(), df.toDanfo(), df.toMatrix().toMathjs()];
    spark.createDataFrame(table); spark.createDataFrame(frame); spark.createDataFrame(matrix);
    spark.createDataFrame(math.matrix([[1]])); spark.createDataFrame(new Matrix(1, 1));
    // @ts-expect-error
    table.absent();
    // @ts-expect-error
    frame.shape.absent();
    // @ts-expect-error
    matrix.absent();`;
  expect(full.run("main.ts", program, ...TSC, "--skipLibCheck")).toBe("");
});
