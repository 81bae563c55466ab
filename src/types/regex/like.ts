import { sparkError } from "../../errors/conditions.ts";

/** A pattern of LIKE, checked, and with a backslash where it had `escapeChar`. */
export function withBackslashes(pattern: string, escapeChar: string): string {
  const chars = pattern[Symbol.iterator]();
  let result = "";
  for (const char of chars) {
    if (char !== escapeChar) {
      result += char === "\\" ? "\\\\" : char;
      continue;
    }
    const { value: next } = chars.next();
    if (next !== "_" && next !== "%" && next !== escapeChar) {
      throw sparkError(
        `INVALID_FORMAT.ESC_${next === undefined ? "AT_THE_END" : "IN_THE_MIDDLE"}`,
        `In the pattern ${pattern}, ${escapeChar} must stand before _, % or itself.`,
      );
    }
    result += "_%\\".includes(next) ? `\\${next}` : next;
  }
  return result;
}
