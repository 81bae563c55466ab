import type { Cell } from "../../../../types/cell.ts";
import { extractGroup, replaceMatches, splitText } from "../../../../types/regex/operations.ts";
import { compilePattern, type JavaPattern } from "../../../../types/regex/pattern.ts";
import { eachRow, type HostFunction } from "../definition.ts";

export const changeCase: HostFunction<"upper" | "lower"> = (target) =>
  eachRow((text: string) => (target === "upper" ? text.toUpperCase() : text.toLowerCase()));

const OPERATIONS = {
  rlike: (text: string, { regExp }: JavaPattern) => text.search(regExp) >= 0,
  split: splitText,
  regexp_extract: extractGroup,
  regexp_replace: replaceMatches,
} satisfies Record<string, (text: string, pattern: JavaPattern, argument: never) => Cell>;

export type RegexOperation = keyof typeof OPERATIONS;

/** Applies a Java regular expression, which is compiled again only when it changes. */
export const regex: HostFunction<RegexOperation> = (operation) => {
  let last: { source: string; pattern: JavaPattern } | undefined;
  return eachRow((text: string, source: string, argument: never) => {
    if (last?.source !== source) last = { source, pattern: compilePattern(source) };
    return OPERATIONS[operation](text, last.pattern, argument);
  });
};
