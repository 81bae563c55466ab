// Runs each `@example` of the source's doc comments.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { newSession } from "./support/session.ts";
import { enterFolder, runSnippet } from "./support/snippets.ts";

const local = (path) => fileURLToPath(new URL(path, import.meta.url));
const EXAMPLE = /@example\n((?: +\*(?!\/).*\n)+)/g;

const examples = readdirSync(local("../src"), { recursive: true })
  .filter((path) => path.endsWith(".ts") && !path.includes("generated"))
  .flatMap((path) =>
    Array.from(readFileSync(local(`../src/${path}`), "utf8").matchAll(EXAMPLE), ([, lines]) => [
      path,
      lines.replaceAll(/^ +\* ?/gm, "").trim(),
    ]),
  );

test("the source has examples", () => expect(examples.length).toBeGreaterThan(100));

test.each(examples)("%s: %s", async (_, code) => {
  enterFolder();
  await runSnippet(code, newSession({ "spark.sql.timeType.enabled": true }));
});
