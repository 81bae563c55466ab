import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { startNode, startProgram } from "../support/programs.ts";

const ENDLESS = 'spark.range(10n ** 15n).agg(F.max("id"))';
// Windows has no way to send a process the signal of Ctrl-C.
const testWithSignals = test.skipIf(process.platform === "win32");

async function interrupted(body) {
  const { child, ended } = startProgram(body);
  await once(child.stdout, "data");
  await setTimeout(500);
  child.kill("SIGINT");
  return ended;
}

test.each([
  ["has run no query", 'console.log("3");'],
  ["ends while DuckDB opens", 'spark.read.csvAsync("absent.csv").catch(() => console.log("3"));'],
  ["has run a blocking query", "console.log(spark.range(3).cache().count());"],
  ["has only an async query left", "spark.range(3).countAsync().then(console.log);"],
])("a program that %s exits by itself", async (_, body) => {
  expect(await startProgram(body).ended).toMatchObject({ status: 0, stdout: "3\n", stderr: "" });
});

test("a program can exit in the middle of a query", async () => {
  const { ended } = startProgram(
    `${ENDLESS}.firstAsync(); setTimeout(() => process.exit(7), 800);`,
  );
  expect((await ended).status).toBe(7);
});

testWithSignals("Ctrl-C ends a program that is blocked in a query", async () => {
  const result = await interrupted(`console.log(spark.range(1).count()); ${ENDLESS}.first();`);
  expect(result).toMatchObject({ status: 130, stderr: "" });
});

testWithSignals(
  "with a listener for Ctrl-C, the query is cancelled and the session goes on",
  async () => {
    const { stdout } = await interrupted(`
    process.on("SIGINT", () => console.log("heard"));
    console.log(spark.range(1).count());
    try { ${ENDLESS}.first(); } catch (error) { console.log(error.getCondition()); }
    console.log(spark.range(2).count());`);
    expect(stdout).toBe("1\nheard\nOPERATION_CANCELED\n2\n");
  },
);

test.skipIf(process.platform === "win32")(
  "the engine outlives the directory in which it was started",
  async () => {
    const program = `
    import { rmdirSync } from "node:fs";
    import { setTimeout } from "node:timers/promises";
    import { SparkSession } from "iskra";
    const [home, folder] = [process.cwd(), process.argv[1]];
    process.chdir(folder);
    const spark = SparkSession.builder.getOrCreate();
    rmdirSync(folder);
    await setTimeout(300);
    process.chdir(home);
    console.log(await spark.range(3).countAsync());`;
    const folder = mkdtempSync(join(tmpdir(), "iskra-"));
    const { stdout } = await startNode(["--input-type=module", "-e", program, folder]).ended;
    expect(stdout).toBe("3\n");
  },
);
