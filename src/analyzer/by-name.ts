// Operators that match columns and fields by their names: `unionByName` and `to`.

import { notImplemented, sparkError } from "../errors/conditions.ts";
import { suggest } from "../errors/suggestions.ts";
import { canStore } from "../functions/assignment.ts";
import { callOf, type Expression, textLiteral } from "../plan/expression.ts";
import { isSameName, quoted } from "../plan/names.ts";
import type { PlanOf } from "../plan/plan.ts";
import { project, type Resolved, referenceTo, schemaOf } from "../plan/resolved.ts";
import type { Semantics } from "../plan/typed.ts";
import { ArrayType, type DataType, StructField, StructType } from "../types/data-type.ts";
import { hasPart } from "../types/standard-types.ts";
import type { Context } from "./context.ts";
import { expectDistinctNames } from "./names.ts";
import { resolveProject } from "./project.ts";
import { resolveSetOperation } from "./set-operation.ts";

interface Rules {
  readonly semantics: Semantics;
  /** Raises an error if `field` may not be left null. */
  checkAbsent(field: StructField, among: StructType): void;
  /** The value for a part that has no fields to match. */
  convert(value: Expression, from: DataType, to: DataType): Expression;
}

export function resolveUnionByName(
  node: PlanOf<"setOperation">,
  left: Resolved,
  right: Resolved,
  context: Context,
): Resolved {
  const { semantics } = context;
  for (const side of [left, right]) expectDistinctNames(side.output, semantics);
  const allowsMissing = node.byName === "fillingGaps";
  const schema = allowsMissing
    ? merged(schemaOf(left), schemaOf(right), semantics)
    : schemaOf(left);
  const rules: Rules = {
    semantics,
    convert: (value) => value,
    checkAbsent({ name }, { names }) {
      if (allowsMissing) return;
      const message = `One side of the union has no \`${name}\`. ${suggest(name, names)} With allowMissingColumns it is null there.`;
      throw sparkError("UNRESOLVED_COLUMN_AMONG_FIELD_NAMES", message);
    },
  };
  const aligned = (side: Resolved) =>
    reshapedRows(
      side,
      allowsMissing ? schema : merged(schema, schemaOf(side), semantics),
      rules,
      context,
    );
  return resolveSetOperation(node, allowsMissing ? aligned(left) : left, aligned(right), semantics);
}

export function resolveToSchema(
  { schema }: PlanOf<"toSchema">,
  input: Resolved,
  context: Context,
): Resolved {
  const { semantics } = context;
  expectNoNewNulls(schemaOf(input), schema, semantics);
  const plan = reshapedRows(
    input,
    schema,
    {
      semantics,
      checkAbsent({ name, nullable }, { names }) {
        if (!nullable)
          throw sparkError(
            "UNRESOLVED_COLUMN.WITH_SUGGESTION",
            `There is no \`${name}\`, and it may not be null. ${suggest(name, names)}`,
          );
      },
      convert(operand, from, type) {
        if (from.kind === "map" && hasStruct(from))
          throw notImplemented("Matching the fields of structs within a map");
        if (canStore(from, type)) return { kind: "cast", operand, type, isTry: false };
        throw sparkError(
          "INVALID_COLUMN_OR_FIELD_DATA_TYPE",
          `A ${from.simpleString()} does not become a ${type.simpleString()} unasked. Convert it with cast().`,
        );
      },
    },
    { ...context, semantics: { ...semantics, ansi: true } },
  );
  const columns = plan.output.map((column, at) => {
    const own = input.output.find(({ name }) => isSameName(name, column.name, semantics));
    return {
      attribute: { ...column, metadata: { ...own?.metadata, ...schema.get(at).metadata } },
      value: referenceTo(column),
    };
  });
  return project(plan, columns);
}

function hasStruct(type: DataType): boolean {
  return hasPart(type, ({ kind }) => kind === "struct");
}

function expectNoNewNulls(from: StructType, to: StructType, semantics: Semantics): void {
  for (const wanted of to.fields) {
    const given = fieldNamed(from, wanted.name, semantics);
    if (given?.nullable && !wanted.nullable)
      throw sparkError(
        "NULLABLE_COLUMN_OR_FIELD",
        `\`${wanted.name}\` may be null, which the schema forbids.`,
      );
    if (given?.dataType.kind === "struct" && wanted.dataType.kind === "struct")
      expectNoNewNulls(given.dataType, wanted.dataType, semantics);
  }
}

function fieldNamed(
  { fields }: StructType,
  name: string,
  semantics: Semantics,
): StructField | undefined {
  return fields.find((field) => isSameName(field.name, name, semantics));
}

/** The fields of `first`, and then those that only `second` has, at every depth. */
function merged(first: StructType, second: StructType, semantics: Semantics): StructType {
  const merge = (a: DataType, b: DataType | undefined): DataType => {
    if (a.kind === "array" && b?.kind === "array")
      return new ArrayType(merge(a.elementType, b.elementType));
    return a.kind === "struct" && b?.kind === "struct" ? merged(a, b, semantics) : a;
  };
  const shared = first.fields.map(
    ({ name, dataType }) =>
      new StructField(name, merge(dataType, fieldNamed(second, name, semantics)?.dataType)),
  );
  return new StructType([
    ...shared,
    ...second.fields.filter(({ name }) => !fieldNamed(first, name, semantics)),
  ]);
}

function reshapedRows(
  input: Resolved,
  schema: StructType,
  rules: Rules,
  context: Context,
): Resolved {
  const columns = reshapedFields(
    (name) => ({ kind: "column", name: quoted(name) }),
    schemaOf(input),
    schema,
    rules,
    0,
  );
  return resolveProject({ columns }, input, context);
}

function reshapedFields(
  read: (name: string) => Expression,
  from: StructType,
  to: StructType,
  rules: Rules,
  depth: number,
): Expression[] {
  return to.fields.map((field) => {
    const own = fieldNamed(from, field.name, rules.semantics);
    if (!own) rules.checkAbsent(field, from);
    const operand: Expression = own
      ? reshaped(read(own.name), own.dataType, field.dataType, rules, depth)
      : { kind: "literal", type: field.dataType, cell: null };
    return operand.kind === "column" && own?.name === field.name
      ? operand
      : { kind: "alias", operand, names: [field.name] };
  });
}

function reshaped(
  value: Expression,
  from: DataType,
  to: DataType,
  rules: Rules,
  depth: number,
): Expression {
  if (from.simpleString() === to.simpleString()) return value;
  if (from.kind === "array" && to.kind === "array" && hasStruct(to)) {
    const name = `element ${depth}`;
    const body = reshaped(
      { kind: "variable", name },
      from.elementType,
      to.elementType,
      rules,
      depth + 1,
    );
    return callOf("transform", [value, { kind: "lambda", parameters: [name], body }]);
  }
  if (from.kind !== "struct" || to.kind !== "struct") return rules.convert(value, from, to);
  const fields = reshapedFields(
    (name) => ({ kind: "extract", operand: value, key: textLiteral(name) }),
    from,
    to,
    rules,
    depth,
  );
  return callOf("$unless_null", [value, callOf("struct", fields)]);
}
