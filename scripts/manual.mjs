// Reads the manual's pages, for the tests and the check of the package.
import { readdirSync, readFileSync } from "node:fs";
import Slugger from "github-slugger";
import MarkdownIt from "markdown-it";

const root = new URL("..", import.meta.url);

export const PAGES = [
  "README.md",
  ...readdirSync(new URL("docs", root))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const tokensOf = (page) => new MarkdownIt().parse(readFileSync(new URL(page, root), "utf8"), {});

/**
 * The page's code in one of `languages`. A block marked `needs-server` cannot be run as it stands.
 * If the next block is marked `output`, that is what it prints.
 */
export function blocksOf(page, ...languages) {
  const blocks = tokensOf(page)
    .filter(({ type }) => type === "fence")
    .map(({ info, content, map }) => ({ words: info.split(" "), code: content, line: map[0] + 1 }));
  return blocks
    .map(({ words: [language, mark], code, line }, at) => ({
      language,
      code,
      line,
      needsServer: mark === "needs-server",
      // A whole program must stand alone. Other blocks may name the usual exports and DataFrames.
      isProgram: /^import \{ SparkSession \}/m.test(code),
      output: blocks[at + 1]?.words[1] === "output" ? blocks[at + 1].code : undefined,
    }))
    .filter(({ language }) => languages.includes(language));
}

/** Where the page's links and pictures point. */
export function linksOf(page) {
  return tokensOf(page)
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? []);
}

/** The anchors that GitHub gives the page's headings. */
export function anchorsOf(page) {
  const slugger = new Slugger();
  return tokensOf(page)
    .filter((_, at, tokens) => tokens[at - 1]?.type === "heading_open")
    .map(({ children }) => slugger.slug(children.map(({ content }) => content).join("")));
}
