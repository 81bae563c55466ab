import { expect, test, vi } from "vitest";
import { csvOptionsFor } from "../../../src/io/csv/options.ts";
import { acceptsFile } from "../../../src/io/csv/parts.ts";
import { Surveyor } from "../../../src/io/csv/surveyor.ts";
import { runSteps } from "../../../src/io/steps.ts";
import { fileOf } from "../../support/files.ts";

const { dialect } = csvOptionsFor({ options: { header: "true" }, timeZone: "UTC" }, {});
/** Whole numbers and nothing else are settled, so each other field is heard. */
const WHOLE = 1;

async function surveyed(file, count) {
  const heard = [];
  const listener = (column, text) => {
    heard.push([column, text]);
    return WHOLE;
  };
  const surveyor = new Surveyor(dialect, 2, listener, "a,b");
  const adopts = vi.spyOn(surveyor, "adopts");
  const isPlain = await runSteps(acceptsFile(surveyor, file, count));
  const adopted = adopts.mock.results.filter(({ value }) => value).length;
  return [{ isPlain, heard, findings: isPlain && surveyor.findings }, adopted];
}

test.each([
  ["nothing new", "3,4\n", 1],
  ["a row of empty cells", ",\n", 1],
  ["no last line end", "3,4", 1],
  ["a fraction", "3,4.5\n", 0],
  ["the header again", "a,b\n", 0],
  ["a stray quote", '3,4"\n', 0],
  ["another line end", "3,4\r\n".repeat(79), 0],
])(
  "a file with %s in its second half is surveyed alike in one part and in two",
  async (_, tail, adopted) => {
    const file = fileOf(`a,b\n${"1,2\n".repeat(100)}${tail}`);
    const [whole] = await surveyed(file, 1);
    expect(await surveyed(file, 2)).toEqual([whole, adopted]);
  },
);
