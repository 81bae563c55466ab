// test/manual holds the port to the same output.
import { expect, test } from "vitest";
import { blocksOf } from "../../scripts/manual.mjs";
import { ROOT } from "../support/programs.ts";
import { python } from "./server.ts";

test("PySpark prints the README's output for the README's script", () => {
  const [{ code }] = blocksOf("README.md", "python");
  const [{ output }] = blocksOf("README.md", "ts");
  const inData = "import os, sys\nos.chdir(sys.argv[1])\n";
  expect(python(inData + code, `${ROOT}/examples/data`)).toBe(`${output}\n`);
});
