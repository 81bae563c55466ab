import { sparkError } from "../errors/conditions.ts";
import { suggest } from "../errors/suggestions.ts";
import { literal } from "../functions/constants.ts";
import { callerOf } from "../functions/registry.ts";
import { isSameName } from "../plan/names.ts";
import type { Semantics, Typed } from "../plan/typed.ts";
import type { StructType } from "../types/data-type.ts";
import { sqlTypeName } from "../types/schema-text.ts";
import { INTEGER, STRING } from "../types/standard-types.ts";

/** `operand[key]`: a field of a struct, an element of an array or a value of a map. */
export function extract(operand: Typed, key: Typed, semantics: Semantics): Typed {
  const { type } = operand;
  const call = callerOf(semantics);
  const name = key.kind === "literal" && typeof key.cell === "string" ? key.cell : undefined;
  if (type.kind === "struct" && name !== undefined) {
    const field = fieldAt(operand, type, positionOf(name, type, semantics), semantics);
    return { ...field, name: undefined, text: `${operand.text}.${name}` };
  }
  if (type.kind === "array" && type.elementType.kind === "struct" && name !== undefined) {
    const position = literal({
      type: INTEGER,
      cell: positionOf(name, type.elementType, semantics),
    });
    return { ...call("$elements_field", operand, position), text: `${operand.text}.${name}` };
  }
  if (type.kind === "void") {
    return { ...literal({ type, cell: null }), text: `${operand.text}[${key.text}]` };
  }
  if (type.kind === "array") return call("$element", operand, key);
  if (type.kind === "map") return call("$map_value", operand, key);
  if (type.kind === "struct") {
    const message = `A field of "${operand.text}" is chosen by its name, not by "${key.text}".`;
    throw sparkError("INVALID_EXTRACT_FIELD_TYPE", message);
  }
  throw sparkError(
    "INVALID_EXTRACT_BASE_FIELD_TYPE",
    `"${operand.text}" is "${sqlTypeName(type)}", and only a struct, an array or a map has ` +
      `parts.${type.kind === "vector" ? " Convert it with vector_to_array() first." : ""}`,
  );
}

/** The part of `operand` that the rest of a dotted name leads to. It is named after the last step. */
export function extractPath(operand: Typed, path: readonly string[], semantics: Semantics): Typed {
  return path.reduce(
    (value, name) => ({
      ...extract(value, literal({ type: STRING, cell: name }), semantics),
      name,
    }),
    operand,
  );
}

export function fieldAt(
  operand: Typed,
  struct: StructType,
  position: number,
  semantics: Semantics,
): Typed {
  const { name, metadata } = struct.get(position);
  const field = callerOf(semantics)("$field", operand, literal({ type: INTEGER, cell: position }));
  return { ...field, name, metadata, text: `${operand.text}.${name}` };
}

function positionOf(name: string, { names }: StructType, semantics: Semantics): number {
  const isMatch = (field: string) => isSameName(field, name, semantics);
  const position = names.findIndex(isMatch);
  if (position < 0) {
    throw sparkError(
      "FIELD_NOT_FOUND",
      `The struct has no field \`${name}\`. ${suggest(name, names)}`,
    );
  }
  if (position === names.findLastIndex(isMatch)) return position;
  throw sparkError(
    "AMBIGUOUS_REFERENCE_TO_FIELDS",
    `The struct has more than one field \`${name}\`.`,
  );
}
