import { IllegalArgumentException } from "../errors/exceptions.ts";

const TOKEN = /\\(.)|\[([!^]?)((?:\\.|[^\]\\])+)\]|./gsu;

/** Whether Spark takes `path` for a pattern. */
export function isGlob(path: string): boolean {
  return /[{}[\]*?\\]/.test(path);
}

/** The pattern that matches `path` alone. It has no backslashes, which Windows takes for slashes. */
export function escapeGlob(path: string): string {
  return path.replace(/[[*?{]/g, "[$&]");
}

/** The patterns without braces that `glob` stands for: `{a,b}.csv` gives `a.csv` and `b.csv`. */
export function expandBraces(glob: string): string[] {
  const cuts: number[] = [];
  let depth = 0;
  for (const { 0: token, index } of glob.matchAll(TOKEN)) {
    if (token === "{") depth++;
    if (depth === 1 && ["{", ",", "}"].includes(token)) cuts.push(index);
    if (token !== "}" || depth === 0 || --depth > 0) continue;
    const [before, after] = [glob.slice(0, cuts[0]), glob.slice(index + 1)];
    return cuts
      .slice(0, -1)
      .flatMap((cut, n) => expandBraces(before + glob.slice(cut + 1, cuts[n + 1]) + after));
  }
  if (depth > 0) throw malformed(glob);
  return [glob];
}

/** The paths of a list in Hadoop's form. A comma inside braces is part of a pattern. */
export function splitAtCommas(paths: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const char of paths) {
    depth += Number(char === "{") - Number(char === "}");
    parts.push(char === "," && depth <= 0 ? "" : `${parts.pop()}${char}`);
  }
  if (!parts.includes("")) return parts;
  throw new IllegalArgumentException("A path is empty. Commas go only between paths.");
}

/** A test of one file name against a pattern in Hadoop's syntax. */
export function globMatcher(glob: string): (name: string) => boolean {
  const source = expandBraces(glob).map(regExpSourceOf).join("|");
  try {
    const pattern = new RegExp(`^(?:${source})$`, "su");
    return (name) => pattern.test(name);
  } catch {
    throw malformed(glob);
  }
}

function regExpSourceOf(glob: string): string {
  return glob.replace(TOKEN, (token, escaped?: string, negation?: string, members?: string) => {
    if (members !== undefined) {
      const set = members.replace(/\\(.)|[^-]/gsu, (char, plain?: string) => quote(plain ?? char));
      return `[${negation ? "^" : ""}${set}]`;
    }
    if (token === "[") throw malformed(glob);
    return token === "*" ? ".*" : token === "?" ? "." : quote(escaped ?? token);
  });
}

function quote(char: string): string {
  return `\\u{${char.codePointAt(0)?.toString(16)}}`;
}

function malformed(glob: string): Error {
  return new IllegalArgumentException(
    `The pattern "${glob}" has a bracket or a brace that is not closed, or a range that runs ` +
      "backwards. Write one that is part of a name as [[] or [{].",
  );
}
