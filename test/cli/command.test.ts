import { once } from "node:events";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseInvocation } from "../../src/cli/arguments.ts";
import { messageOf, UsageError } from "../../src/cli/failure.ts";
import { failureOf } from "../support/failure.ts";
import { ROOT, startNode } from "../support/programs.ts";

const PENGUINS = "examples/data/penguins.csv";
const start = (...args) => startNode(["dist/cli/main.js", ...args]);

function iskra(args, input = "") {
  const { child, ended } = start(...args);
  child.stdin.end(input);
  return ended;
}

test.each([
  [["--formt", "csv"], /"--formt" is no option.*`--format`/],
  [["sql", "select", "1"], /takes one argument/],
  [["sql", "-- note\nselect 1"], /no option/],
  [["sql", "x", "-f", "xml"], /table, csv or json, not "xml"/],
  [["sql", "x", "-n", "many"], /whole number/],
  [["sql", "x", "-n", "3", "-f", "csv"], /LIMIT/],
  [["describe"], /needs a file/],
  [["-f", "csv"], /belongs to iskra sql/],
  [["--conf", "hunter2"], /takes KEY=VALUE/],
  [["sc://host:1/;token=hunter2"], /"sc:\/\/host:1\/;\*\*\*" is no command/],
  [["host:1/;token=hunter2"], /no command/],
])("%j is refused, and no secret is quoted", (args, message) => {
  const error = failureOf(() => parseInvocation(args));
  expect(error).toBeInstanceOf(UsageError);
  expect(messageOf(error)).toMatch(message);
  expect(messageOf(error)).not.toContain("hunter2");
});

describe.concurrent("the command", () => {
  test("tells its version and its use, and exits with 2 when misused", async () => {
    const { version } = JSON.parse(readFileSync(`${ROOT}/package.json`, "utf8"));
    expect(await iskra(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
    expect((await iskra(["--help"])).stdout).toContain("iskra describe FILE");
    expect(await iskra(["quack"])).toMatchObject({ status: 2, stdout: "" });
  });

  test("reads a quoted path with its header and csv.`path` as Spark does, and stops at an error", async () => {
    const script = `select species, max(body_mass_g) most from '${PENGUINS}' group by 1 order by 1 limit 1;
      select _c0 from csv.\`${PENGUINS}\` limit 1;
      select ' a"b,' t, '' empty, null nothing, '\\u001b' esc, timestamp'2024-01-02 03:04:05.000006' at;
      select species from csv.\`${PENGUINS}\`; select 'unreached'`;
    const { status, stdout, stderr } = await iskra(["sql", "-o", "nullValue=NA"], script);
    expect(stdout).toBe(
      'species,most\nAdelie,4775\n_c0\nspecies\nt,empty,nothing,esc,at\n" a""b,","",,\x1b,2024-01-02T03:04:05.000006Z\n',
    );
    expect(stderr).toMatch(
      /^iskra: \[UNRESOLVED_COLUMN.*\nAs in Spark, csv.`path` has no header.*\n$/,
    );
    expect(status).toBe(1);
  });

  test("streams JSON, and ends quietly when the pipe is closed", async () => {
    const { child, ended } = start(
      "sql",
      "-f",
      "json",
      `select id, null n from range(${10 ** 15})`,
    );
    const [first] = await once(child.stdout, "data");
    child.stdout.destroy();
    expect(first).toMatch(/^{"id":0,"n":null}\n{"id":1,/);
    expect(await ended).toMatchObject({ status: 0, stderr: "" });
  });

  test("describes a file", async () => {
    const { stdout } = await iskra(["describe", PENGUINS, "-o", "nullValue=NA", "-f", "table"]);
    expect(stdout).toContain(" |-- body_mass_g: integer (nullable = true)");
    expect(stdout).toMatch(
      /\|body_mass_g +\|int +\|342 +\|4201\.75438\d+ *\|801\.95453\d+ *\|2700 +\|3550\|4050\|4750\|6300 +\|/,
    );
  });

  test("runs code that is piped in, and fails with it", async () => {
    const code =
      'console.log(await spark.range(3).countAsync()); spark.range(1).select(F.col("\x1b"))';
    const { status, stdout, stderr } = await iskra([], code);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "3\n" });
    expect(stderr).toMatch(/^iskra: \[UNRESOLVED_COLUMN.*\\u001b.*\n$/);
  });
});
