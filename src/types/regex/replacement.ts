import type { Tree } from "./tree.ts";

/** Text, and the numbers of the groups that go between. */
export type Replacement = readonly (string | number)[];

/** Reads Java's form, in which `$1` and `${name}` are groups and a backslash escapes. */
export function parseReplacement(
  text: string,
  { groupCount, groupNames }: Omit<Tree, "root">,
): Replacement | undefined {
  if (!/[\\$]/.test(text)) return [text];
  const parts: (string | number)[] = [];
  for (const [token, escaped, digits = "", name] of text.matchAll(
    /\\(.)|\$(\d+)|\$\{(\w+)\}|[\\$]|[^\\$]+/gsu,
  )) {
    if (escaped || !/^[\\$]/.test(token)) {
      parts.push(escaped ?? token);
      continue;
    }
    // The group's number takes as many digits as still name a group.
    let count = digits.length;
    while (count > 0 && Number(digits.slice(0, count)) > groupCount) count--;
    const group = count > 0 ? Number(digits.slice(0, count)) : groupNames.get(name ?? "");
    if (group === undefined) return undefined;
    parts.push(group, digits.slice(count));
  }
  return parts;
}
