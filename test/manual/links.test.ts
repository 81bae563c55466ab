import { existsSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import { expect, test } from "vitest";
import { anchorsOf, linksOf, PAGES } from "../../scripts/manual.mjs";
import { ROOT } from "../support/programs.ts";

const ALL_PAGES = [...PAGES, "CONTRIBUTING.md", "examples/README.md", "conformance/README.md"];

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split("#");
  const target = path ? join(dirname(page), path) : page;
  return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
}

test.each(ALL_PAGES)("the links of %s lead to files and headings that exist", (page) => {
  const local = linksOf(page).filter((link) => !link.startsWith("https://"));
  expect(local.filter((link) => !leadsSomewhere(page, link))).toEqual([]);
});

test("the README links every other page", () => {
  const linked = linksOf("README.md");
  expect(ALL_PAGES.filter((page) => !linked.includes(page))).toEqual(["README.md"]);
});
