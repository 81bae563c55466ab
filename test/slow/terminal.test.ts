import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { folderOf } from "../support/files.ts";
import { mockServer } from "../support/remote.ts";
import { CTRL_C, CTRL_D, HAS_TERMINAL, nodeInTerminal } from "../support/terminal.ts";

const ENDLESS = 'spark.range(10n ** 15n).agg(F.max("id"))';
const BAR = /\[ *<=> *\] \d+ s/;
/** An action of over two seconds that takes no core. */
const SLOW_RDD = `sc.parallelize([...Array(25).keys()], 25).map(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100)).count()`;

async function shellIn(context, args = [], history = "") {
  const terminal = nodeInTerminal(
    ["dist/cli/main.js", ...args],
    { ISKRA_HISTORY: history },
    context,
  );
  await terminal.shows(/iskra> /);
  const answer = (line, pattern) => {
    terminal.type(`${line}\r`);
    return terminal.shows(pattern);
  };
  return { terminal, answer };
}

describe.skipIf(!HAS_TERMINAL)("in a terminal", () => {
  test("the shell evaluates, completes, survives Ctrl-C, and keeps a history without secrets", async (context) => {
    const history = `${folderOf({})}/history`;
    const { terminal, answer } = await shellIn(context, [], history);
    await answer(
      'const df = spark.createDataFrame([{ a: 1, b: "x" }]); df',
      /DataFrame\[a: bigint, b: string\]/,
    );
    await answer(
      'new VectorAssembler({ inputCols: ["a"], outputCol: "v" }).transform(df).first()',
      /v=DenseVector\(\[1\.0\]\)/,
    );
    terminal.type("df.printSche\t");
    await terminal.shows(/df\.printSchema/);
    await answer("()", /\|-- a: long/);
    expect(await answer('df.select("c")', /UNRESOLVED_COLUMN.*\niskra> /)).not.toMatch(/\n +at /);
    await answer('"sc://host/;token=hunter2".length', /\n24\n/);

    await answer(`${ENDLESS}.first()`, BAR);
    terminal.type(CTRL_C);
    await terminal.shows(/OPERATION_CANCELED.*\niskra> /);

    await answer(`await (p = ${ENDLESS}.firstAsync(), console.log(6 * 7), p)`, /42\n/);
    terminal.type(CTRL_C);
    await terminal.shows(/iskra> /);
    await answer("await p.catch((error) => error.getCondition())", /'OPERATION_CANCELED'/);

    await answer(
      'df.select(F.udf(() => { console.log(6 * 8); for (;;); }, "int")()).first()',
      /48\n/,
    );
    terminal.type(CTRL_C);
    await terminal.shows(/interrupted[\s\S]*iskra> /);
    await answer("spark.range(7).count() * 7", /49\n/);

    // Node saves the history a moment after each line.
    await setTimeout(100);
    terminal.type(CTRL_D);
    expect(await terminal.status).toBe(0);
    expect(readFileSync(history, "utf8")).toContain("df.printSchema()");
    expect(readFileSync(history, "utf8")).not.toContain("hunter2");
  });

  test.concurrent("an async action on a cluster draws the share of its tasks, and Ctrl-C reaches the server", async (context) => {
    const stages = [{ numTasks: 3n, numCompletedTasks: 2n }, { numTasks: 5n }];
    async function* executePlan(usual) {
      yield { responseId: "0", responseType: { case: "executionProgress", value: { stages } } };
      yield* usual();
    }
    const mock = await mockServer({ faults: { executePlan } }, context);
    const { terminal, answer } = await shellIn(context, ["--remote", `${mock.url}/;token=hunter2`]);
    await answer("await spark.range(10 ** 15).collectAsync()", /\[=+> +\] 25% \d+ s/);
    terminal.type(CTRL_C);
    await context.expect.poll(() => mock.callsTo("interrupt").length, { timeout: 20_000 }).toBe(1);
    expect(terminal.raw).not.toContain("hunter2");
  });

  test.concurrent("the bar is erased before the program prints", async (context) => {
    const { terminal, answer } = await shellIn(context);
    expect(await answer(SLOW_RDD, /25\niskra> /)).toMatch(BAR);
    expect(terminal.raw).toContain("\x1b8\x1b[K25");
  });

  test.concurrent("a setting turns the bar off", async (context) => {
    const { answer } = await shellIn(context, ["--conf", "spark.ui.showConsoleProgress=false"]);
    expect(await answer(SLOW_RDD, /25\niskra> /)).not.toMatch(BAR);
  });

  test.concurrent("sql prints a table, in which control characters are spelt out", async (context) => {
    const terminal = nodeInTerminal(
      ["dist/cli/main.js", "sql", "select '\\u001b[2J\\n' as t"],
      {},
      context,
    );
    await terminal.shows(/\|t {10}\|\n\+-{11}\+\n\|\\u001b\[2J\\n\|/);
    expect(await terminal.status).toBe(0);
  });
});
