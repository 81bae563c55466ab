import { after, Backtracker, type Match } from "./backtracker.ts";
import { printJavaScript } from "./javascript.ts";
import { parsePattern } from "./parser.ts";
import { leastLength, type Tree } from "./tree.ts";

export interface JavaPattern extends Omit<Tree, "root"> {
  readonly source: string;
  /** The first match that starts at `from` or later. */
  find(text: string, from: number): Match | null;
  /** The pattern for `String.prototype.split`, if that cuts as Java does: it has no group and no empty match. */
  readonly separator?: RegExp;
}

/** What matches as the Java regular expression `source` does. */
export function compilePattern(source: string): JavaPattern {
  const tree = parsePattern(source);
  const translation = printJavaScript(tree.root);
  if (translation === undefined) {
    const backtracker = new Backtracker(tree);
    return { ...tree, source, find: (text, from) => backtracker.find(text, from) };
  }
  const regExp = new RegExp(translation, "gu");
  function find(text: string, from: number): Match | null {
    regExp.lastIndex = from;
    return regExp.exec(text);
  }
  const isSeparator = tree.groupCount === 0 && leastLength(tree.root) > 0;
  return { ...tree, source, find, ...(isSeparator && { separator: regExp }) };
}

/** Every match in `text`, from left to right. */
export function matchesIn(text: string, pattern: JavaPattern, from = 0): Match[] {
  const matches: Match[] = [];
  for (let match = pattern.find(text, from); match; ) {
    matches.push(match);
    match = pattern.find(text, match[0] ? endOf(match) : after(text, match.index));
  }
  return matches;
}

export function endOf(match: Match): number {
  return match.index + (match[0]?.length ?? 0);
}
