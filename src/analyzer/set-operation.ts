import { present, sparkError } from "../errors/conditions.ts";
import { coerce } from "../functions/cast-rules.ts";
import { widerType } from "../functions/coercion.ts";
import type { PlanOf } from "../plan/plan.ts";
import { type Attribute, compute, project, type Resolved, referenceTo } from "../plan/resolved.ts";
import type { Semantics } from "../plan/typed.ts";
import { ArrayType, type DataType, MapType, StructField, StructType } from "../types/data-type.ts";
import { sqlTypeName } from "../types/schema-text.ts";
import { isSameShape } from "../types/standard-types.ts";
import { expectComparable } from "./deduplicate.ts";

export function resolveSetOperation(
  { operator, keepsDuplicates }: Pick<PlanOf<"setOperation">, "operator" | "keepsDuplicates">,
  first: Resolved,
  second: Resolved,
  semantics: Semantics,
): Resolved {
  if (first.output.length !== second.output.length) {
    const counts = `${first.output.length} and ${second.output.length}`;
    const message = `The two sides of the ${operator} have ${counts} columns. Select the same from both.`;
    throw sparkError("NUM_COLUMNS_MISMATCH", message);
  }
  const types = first.output.map((a, at) =>
    columnType(a, present(second.output[at]), at, semantics),
  );
  const [left, right] = [withTypes(first, types, semantics), withTypes(second, types, semantics)];
  const seen = new Set<number>();
  const output = left.output.map((column, at) => {
    const other = present(right.output[at]).nullable;
    const nullable = {
      union: column.nullable || other,
      intersect: column.nullable && other,
      except: column.nullable,
    }[operator];
    // A column that the left side shows twice is two columns from here on.
    const attribute = seen.has(column.id) ? compute(referenceTo(column)).attribute : column;
    seen.add(column.id);
    return { ...attribute, type: present(types[at]), nullable };
  });
  if (operator !== "union" || !keepsDuplicates) expectComparable(output);
  return { kind: "setOperation", left, right, operator, keepsDuplicates, output };
}

function columnType(
  left: Attribute,
  right: Attribute,
  position: number,
  semantics: Semantics,
): DataType {
  const wider = widerType(left.type, right.type, semantics);
  if (wider) return wider;
  // Structs match by position here, whatever their fields are called.
  if (isSameShape(left.type, right.type)) return merged(left.type, right.type);
  throw sparkError(
    "INCOMPATIBLE_COLUMN_TYPE",
    `Column ${position + 1} is "${sqlTypeName(left.type)}" on one side and ` +
      `"${sqlTypeName(right.type)}" on the other. Columns are matched by position: reorder or cast them.`,
  );
}

/** Of two types with one shape, the first, with nulls allowed wherever either allows them. */
function merged(a: DataType, b: DataType): DataType {
  if (a.kind === "array" && b.kind === "array") {
    return new ArrayType(merged(a.elementType, b.elementType), a.containsNull || b.containsNull);
  }
  if (a.kind === "map" && b.kind === "map") {
    const [key, value] = [merged(a.keyType, b.keyType), merged(a.valueType, b.valueType)];
    return new MapType(key, value, a.valueContainsNull || b.valueContainsNull);
  }
  if (a.kind !== "struct" || b.kind !== "struct") return a;
  const fields = a.fields.map(({ name, dataType, nullable, metadata }, at) => {
    const other = b.get(at);
    return new StructField(
      name,
      merged(dataType, other.dataType),
      nullable || other.nullable,
      metadata,
    );
  });
  return new StructType(fields);
}

function withTypes(side: Resolved, types: readonly DataType[], semantics: Semantics): Resolved {
  const columns = side.output.map((attribute, at) => {
    const value = coerce(referenceTo(attribute), present(types[at]), semantics);
    return value.kind === "reference" ? { attribute, value } : compute(value, attribute.name);
  });
  return columns.every(({ value }) => value.kind === "reference") ? side : project(side, columns);
}
