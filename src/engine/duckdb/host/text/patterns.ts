import type { Cell } from "../../../../types/cell.ts";
import { withBackslashes } from "../../../../types/regex/like.ts";
import {
  extractGroup,
  extractGroups,
  replaceMatches,
  splitText,
} from "../../../../types/regex/operations.ts";
import { compilePattern, type JavaPattern } from "../../../../types/regex/pattern.ts";
import { eachRow, type HostFunction } from "../definition.ts";
import { remembered } from "../remembered.ts";

const OPERATIONS = {
  rlike: (text: string, pattern: JavaPattern) => pattern.find(text, 0) !== null,
  split: splitText,
  regexp_extract: extractGroup,
  regexp_extract_all: extractGroups,
  regexp_replace: replaceMatches,
  regexp_substr: (text: string, pattern: JavaPattern) => extractGroup(text, pattern, 0) || null,
  regexp_instr(text: string, pattern: JavaPattern) {
    const match = pattern.find(text, 0);
    return match ? Array.from(text.slice(0, match.index)).length + 1 : 0;
  },
} satisfies Record<string, (text: string, pattern: JavaPattern, ...rest: never[]) => Cell>;

export type RegexOperation = keyof typeof OPERATIONS;

/** Applies a Java regular expression. */
export const regex: HostFunction<RegexOperation> = (operation) => {
  const compile = remembered(compilePattern);
  return eachRow((text: string, source: string, third: never, fourth: never) =>
    OPERATIONS[operation](text, compile(source), third, fourth),
  );
};

export const likePattern: HostFunction<string> = (escapeChar) =>
  eachRow((pattern: string) => withBackslashes(pattern, escapeChar));
