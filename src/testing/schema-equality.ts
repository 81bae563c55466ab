import { diffLines } from "diff";
import { expectBoolean, wrongType } from "../calls/arguments.ts";
import { type Optionals, readOptionals } from "../calls/optionals.ts";
import { sparkError } from "../errors/conditions.ts";
import { type DataType, StructField, StructType } from "../types/data-type.ts";
import { innerTypes } from "../types/standard-types.ts";

export interface SchemaEqualOptions {
  /** Whether nullability and metadata may differ, at any depth. They may by default. */
  ignoreNullable?: boolean;
  /** Sorts the columns by name first. */
  ignoreColumnOrder?: boolean;
  /** Pairs the columns by position alone. The fields of structs keep their names. */
  ignoreColumnName?: boolean;
}

const ORDER = ["ignoreNullable", "ignoreColumnOrder", "ignoreColumnName"] as const;
const NULLABILITY = / \((nullable|containsNull|valueContainsNull) = \w+\)$/gm;

/** Throws `DIFFERENT_SCHEMA`, with the lines that differ, unless the schemas are equal. */
export function assertSchemaEqual(
  actual: StructType,
  expected: StructType,
  ...options: Optionals<SchemaEqualOptions, typeof ORDER>
): void {
  const given = readOptionals("assertSchemaEqual", ORDER, options);
  const flag = (name: keyof SchemaEqualOptions, initial = false) =>
    expectBoolean(given[name] ?? initial, name);
  const prepared = (schema: unknown, parameter: string) => {
    if (!(schema instanceof StructType))
      throw wrongType(parameter, "a StructType, such as df.schema", schema);
    const fields = flag("ignoreColumnOrder") ? schema.fields.toSorted(byName) : schema.fields;
    return new StructType(flag("ignoreColumnName") ? fields.map(numbered) : fields);
  };
  const [ours, theirs] = [prepared(actual, "actual"), prepared(expected, "expected")];
  const ignoresNullable = flag("ignoreNullable", true);
  if (ignoresNullable ? isAlike(ours, theirs) : ours.equals(theirs)) return;
  throw sparkError(
    "DIFFERENT_SCHEMA",
    `Schemas do not match.\n--- actual\n+++ expected\n${diffOf(ours, theirs, ignoresNullable)}`,
  );
}

export function byName(a: { name: string }, b: { name: string }): number {
  return a.name < b.name ? -1 : Number(a.name > b.name);
}

function numbered({ dataType, nullable }: StructField, position: number): StructField {
  return new StructField(String(position), dataType, nullable);
}

/** Of the parameters that types have, PySpark compares only those of decimals here. */
function isAlike(a: DataType, b: DataType): boolean {
  if (a.typeName() !== b.typeName()) return false;
  if (a.kind === "decimal") return a.equals(b);
  if (a.kind === "struct" && b.kind === "struct") {
    const { names } = b;
    if (a.names.length !== names.length || a.names.some((name, at) => name !== names[at]))
      return false;
  }
  const others = innerTypes(b);
  return innerTypes(a).every((inner, at) => others[at] && isAlike(inner, others[at]));
}

function diffOf(actual: StructType, expected: StructType, ignoresNullable: boolean): string {
  const tree = (schema: StructType) =>
    ignoresNullable ? schema.treeString().replace(NULLABILITY, "") : schema.treeString();
  const json = (schema: StructType) => `${JSON.stringify(schema.jsonValue(), null, 2)}\n`;
  // A tree leaves out metadata.
  const textOf = tree(actual) === tree(expected) ? json : tree;
  return diffLines(textOf(actual), textOf(expected))
    .map(({ value, added, removed }) =>
      value.replace(/^(?=.)/gm, added ? "+ " : removed ? "- " : "  "),
    )
    .join("")
    .trimEnd();
}
