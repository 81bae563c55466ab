import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "../../support/programs.ts";

/** What a program prints, whose files may have `blocks` of 512 bytes at most. */
function outputOf(memory, body, blocks = "unlimited") {
  const program = `
    import { SparkSession } from "iskra";
    const spark = SparkSession.builder.master("local[1]").config("spark.driver.memory", "${memory}").getOrCreate();
    const numbers = spark.range(3e6).selectExpr("id", "id * 2 twice");
    const attempt = (action) => { try { console.log(action()); } catch (error) { console.log(error.message); } };
    ${body}
    attempt(() => spark.range(7).count());`;
  const args = [
    "-c",
    `ulimit -f ${blocks}; exec "$@"`,
    "sh",
    process.execPath,
    "--input-type=module",
    "-e",
    program,
  ];
  const { stdout, stderr } = spawnSync("sh", args, { cwd: ROOT, encoding: "utf8" });
  return (stderr + stdout).trim().split("\n");
}

test("more rows than spark.driver.memory holds are spilled, and a step that cannot spill says so", () => {
  const body = `
    attempt(() => numbers.cache().selectExpr("sum(twice)").first()[0]);
    attempt(() => numbers.selectExpr("size(collect_list(twice))").first()[0]);`;
  expect(outputOf("20m", body)).toEqual([
    String(3e6 * (3e6 - 1)),
    expect.stringMatching(/UNABLE_TO_ACQUIRE_MEMORY.*Raise spark.driver.memory/),
    "7",
  ]);
});

test("a spill that finds no room names the folder, and the session goes on", () => {
  expect(outputOf("20", "attempt(() => numbers.cache().count());", 100)).toEqual([
    expect.stringMatching(/UNABLE_TO_ACQUIRE_MEMORY.*could not spill to .*TMPDIR/),
    "7",
  ]);
});

test("a size that cannot be read is reported", () => {
  expect(outputOf("1.5g", "")).toEqual([expect.stringContaining('such as 4g, not "1.5g"'), "7"]);
});
