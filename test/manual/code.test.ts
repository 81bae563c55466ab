// Runs the manual's code. The blocks of a page run in order, and share a folder and a session.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { blocksOf, PAGES } from "../../scripts/manual.mjs";
import { newSession } from "../support/session.ts";
import { bodyOf, enterFolder, runSnippet } from "../support/snippets.ts";

const FILES = {
  "books/tides.txt.gz": gzipSync("ebb and flow and ebb\n"),
  "logs/2024-05.jsonl.gz": gzipSync('{"level": "error"}\n'),
  "orders/year=2024/a.parquet": readFileSync(
    new URL("../io/parquet/fixtures/first.parquet", import.meta.url),
  ),
  "train.txt": "1 1:0.5 3:2\n",
};
const pages = PAGES.map((page) => [page, blocksOf(page, "ts", "js")]).filter(
  ([, blocks]) => blocks.length > 0,
);

/** A session whose tables are kept in the working directory. */
function sessionHere() {
  const spark = newSession();
  spark.sql(`CREATE DATABASE manual LOCATION '${process.cwd()}/tables'`);
  onTestFinished(() => void spark.sql("DROP DATABASE manual CASCADE"));
  spark.catalog.setCurrentDatabase("manual");
  return spark;
}

test("the README's program stands alone, and shows its output", () =>
  expect(blocksOf("README.md", "ts")[0]).toMatchObject({
    isProgram: true,
    output: expect.stringContaining("Gentoo"),
  }));

test.each(pages)("the code of %s runs, and prints what the page says", async (_, blocks) => {
  enterFolder(FILES);
  const spark = sessionHere();
  for (const { code, line, needsServer, isProgram, output } of blocks) {
    if (needsServer) {
      expect(() => bodyOf(code), `line ${line}`).not.toThrow();
      continue;
    }
    const printed = await runSnippet(code, isProgram ? undefined : spark);
    if (output) expect(printed.trimEnd(), `line ${line}`).toBe(output.trimEnd());
  }
});
