import { sparkError } from "../../errors/conditions.ts";
import type { Match } from "./backtracker.ts";
import { endOf, type JavaPattern, matchesIn } from "./pattern.ts";
import { parseReplacement } from "./replacement.ts";

/** The pieces of `text` between matches: at most `limit` of them if that is positive. */
export function splitText(text: string, pattern: JavaPattern, limit: number): string[] {
  if (pattern.separator && limit <= 0) return text.split(pattern.separator);
  const pieces = [];
  let start = 0;
  for (const match of matchesIn(text, pattern)) {
    if (pieces.length + 1 === limit) break;
    // An empty match at the very start makes no piece. An empty pattern makes none at the end either.
    if (endOf(match) === 0 || (match.index === text.length && pattern.source === "")) continue;
    pieces.push(text.slice(start, match.index));
    start = endOf(match);
  }
  return [...pieces, text.slice(start)];
}

/** What a group held in the first match, or empty text. */
export function extractGroup(text: string, pattern: JavaPattern, group: number): string {
  const match = pattern.find(text, 0);
  return match ? groupOf(match, group) : "";
}

/** What a group held in each match. */
export function extractGroups(text: string, pattern: JavaPattern, group: number): string[] {
  return matchesIn(text, pattern).map((match) => groupOf(match, group));
}

function groupOf(match: Match, group: number): string {
  if (group >= 0 && group < match.length) return match[group] ?? "";
  const message = `The pattern has groups 0 to ${match.length - 1}, and no group ${group}.`;
  throw sparkError("INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX", message, {
    as: "SparkRuntimeException",
  });
}

/** `text` with every match replaced. The pattern sees nothing before `position`, counted from 1. */
export function replaceMatches(
  text: string,
  pattern: JavaPattern,
  replacement: string,
  position: number,
): string {
  if (position > 1) {
    const head = Array.from(text)
      .slice(0, position - 1)
      .join("");
    const rest = text.slice(head.length);
    return rest ? head + replaceMatches(rest, pattern, replacement, 1) : text;
  }
  const matches = matchesIn(text, pattern);
  if (matches.length === 0) return text;
  const parts = parseReplacement(replacement, pattern);
  if (!parts) {
    const message = `The replacement ${JSON.stringify(replacement)} names a group that the pattern lacks. Put a backslash before a plain $ or backslash.`;
    throw sparkError("INVALID_REGEXP_REPLACE", message);
  }
  let [result, start] = ["", 0];
  for (const match of matches) {
    result += text.slice(start, match.index);
    for (const part of parts) result += typeof part === "string" ? part : (match[part] ?? "");
    start = endOf(match);
  }
  return result + text.slice(start);
}
