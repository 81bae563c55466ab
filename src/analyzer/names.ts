import { sparkError } from "../errors/conditions.ts";
import { suggest } from "../errors/suggestions.ts";
import { isSameName, nameKey } from "../plan/names.ts";
import type { Attribute } from "../plan/resolved.ts";
import type { Semantics } from "../plan/typed.ts";

/** A catalog, a database and a table. */
const LONGEST_QUALIFIER = 3;

/** A column that a name led to, and the rest of the name, which leads into its fields. */
export interface Match {
  readonly attribute: Attribute;
  /** The column's name in the letter case that the user wrote. */
  readonly spelling: string;
  readonly path: readonly string[];
}

/** The one column that `parts` name. `alias.column` is tried before `column.field`. */
export function matchName(
  parts: readonly string[],
  attributes: readonly Attribute[],
  semantics: Semantics,
): Match | undefined {
  return matchQualified(parts, attributes, semantics) ?? matchAmong(parts, attributes, semantics);
}

export function matchQualified(
  parts: readonly string[],
  attributes: readonly Attribute[],
  semantics: Semantics,
): Match | undefined {
  for (let length = Math.min(parts.length - 1, LONGEST_QUALIFIER); length > 0; length--) {
    const match = matchAmong(
      parts.slice(length),
      qualifiedBy(parts.slice(0, length), attributes, semantics),
      semantics,
    );
    if (match) return match;
  }
  return undefined;
}

/** The columns of the alias or the table called `path`. */
export function qualifiedBy(
  path: readonly string[],
  attributes: readonly Attribute[],
  semantics: Semantics,
): Attribute[] {
  return attributes.filter(({ qualifier, namespace = [] }) => {
    const own = qualifier === undefined ? [] : [...namespace, qualifier].slice(-path.length);
    return (
      own.length === path.length &&
      own.every((part, at) => isSameName(part, path[at] ?? "", semantics))
    );
  });
}

function matchAmong(
  [spelling = "", ...path]: readonly string[],
  attributes: readonly Attribute[],
  semantics: Semantics,
): Match | undefined {
  const found = attributes.filter(({ name }) => isSameName(name, spelling, semantics));
  const [attribute] = found;
  if (!attribute) return undefined;
  if (found.every(({ id }) => id === attribute.id)) return { attribute, spelling, path };
  throw sparkError(
    "AMBIGUOUS_REFERENCE",
    `\`${spelling}\` could be any of [${found.map((a) => `\`${fullName(a)}\``).join(", ")}]. ` +
      "Take the column from its DataFrame with col(), or rename the columns apart.",
  );
}

export function expectDistinctNames(
  columns: readonly { readonly name: string }[],
  semantics: Semantics,
): void {
  const seen = new Set<string>();
  for (const { name } of columns) {
    const key = nameKey(name, semantics);
    if (seen.has(key))
      throw sparkError(
        "COLUMN_ALREADY_EXISTS",
        `There is more than one column \`${name}\`. Rename one.`,
      );
    seen.add(key);
  }
}

export function unresolvedColumn(name: string, attributes: readonly Attribute[]): Error {
  const hasDot = name.includes(".") && attributes.some((attribute) => attribute.name === name);
  return sparkError(
    `UNRESOLVED_COLUMN.${attributes.length > 0 ? "WITH" : "WITHOUT"}_SUGGESTION`,
    `There is no column \`${name}\`. ${suggest(name, attributes.map(fullName))}` +
      (hasDot ? ` A name with a dot in it is written in backticks: "\`${name}\`".` : ""),
  );
}

function fullName({ qualifier, name }: Attribute): string {
  return qualifier === undefined ? name : `${qualifier}.${name}`;
}
