import { sparkError } from "../errors/conditions.ts";

const NAME_PART = /`((?:[^`]|``)*)`|([^.`]*)/y;

/** The parts of a dotted name. Backticks keep a dot inside its part. */
export function splitName(name: string): string[] {
  const parts: string[] = [];
  for (let at = 0; at <= name.length; at = NAME_PART.lastIndex + 1) {
    NAME_PART.lastIndex = at;
    const [, quoted, plain = ""] = NAME_PART.exec(name) ?? [];
    const isWhole = (name[NAME_PART.lastIndex] ?? ".") === ".";
    if (!isWhole || (quoted === undefined && plain === "" && at > 0)) {
      throw sparkError(
        "INVALID_ATTRIBUTE_NAME_SYNTAX",
        `"${name}" is not a column name. Put a name with dots or backticks inside backticks, ` +
          "and double the backticks that belong to it.",
      );
    }
    parts.push(quoted?.replaceAll("``", "`") ?? plain);
  }
  return parts;
}

/** A name that is taken whole, whatever dots it has. */
export function quoted(name: string): string {
  return `\`${name.replaceAll("`", "``")}\``;
}

/** The dotted name that `splitName` takes apart into `parts`. */
export function joinName(parts: readonly string[]): string {
  return parts.map((part) => (/^\w+$/.test(part) ? part : quoted(part))).join(".");
}

/** Whatever carries the setting `spark.sql.caseSensitive`. */
interface LetterCase {
  readonly caseSensitive: boolean;
}

/** Text that two names share exactly when they count as the same. */
export function nameKey(name: string, { caseSensitive }: LetterCase): string {
  return caseSensitive ? name : name.toLowerCase();
}

export function isSameName(a: string, b: string, { caseSensitive }: LetterCase): boolean {
  return a === b || (!caseSensitive && a.toLowerCase() === b.toLowerCase());
}

/** The first of `keys` that comes a second time. */
export function repeatedIn(keys: readonly string[]): string | undefined {
  return keys.find((key, at) => keys.indexOf(key) < at);
}
