import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const local = (path) => fileURLToPath(new URL(path, import.meta.url));

test("the types of a stage follow from its declaration of params", () => {
  const { config } = ts.readConfigFile(local("../../tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, local("../.."));
  const program = ts.createProgram([local("typed-usage.ts")], options);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(local("typed-usage.ts")));
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  ).toEqual([]);
});
