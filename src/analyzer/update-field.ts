import { sparkError } from "../errors/conditions.ts";
import { literal } from "../functions/constants.ts";
import { callerOf, resolveCall } from "../functions/registry.ts";
import { isSameName } from "../plan/names.ts";
import type { Semantics, Typed } from "../plan/typed.ts";
import { STRING } from "../types/standard-types.ts";
import { extract, fieldAt } from "./extraction.ts";

/** `struct` with the field at the end of `path` set to `value`, or without it where there is no value. */
export function updateField(
  struct: Typed,
  [name = "", ...path]: readonly string[],
  value: Typed | undefined,
  semantics: Semantics,
): Typed {
  const { type } = struct;
  if (type.kind !== "struct") {
    throw sparkError(
      "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
      `Only a struct has fields to change, and "${struct.text}" is ${type.simpleString()}.`,
    );
  }
  const field =
    path.length > 0
      ? updateField(
          extract(struct, literal({ type: STRING, cell: name }), semantics),
          path,
          value,
          semantics,
        )
      : value;
  const replacement = field ? [{ ...field, name, metadata: undefined }] : [];
  const isMatch = (other: string) => isSameName(other, name, semantics);
  const fields = type.fields.flatMap((own, at) =>
    isMatch(own.name)
      ? replacement
      : { ...fieldAt(struct, type, at, semantics), nullable: own.nullable },
  );
  if (!type.names.some(isMatch)) fields.push(...replacement);
  if (fields.length === 0)
    throw sparkError(
      "DATATYPE_MISMATCH.CANNOT_DROP_ALL_FIELDS",
      `"${struct.text}" would have no field left.`,
    );
  // Spark merges a chain of changes into one call.
  const earlier = /^update_fields\((.*(?:WithField\(.*\)|dropfield\(\)))\)$/s.exec(
    struct.text,
  )?.[1];
  const text = `update_fields(${earlier ?? struct.text}, ${field ? `WithField(${field.text})` : "dropfield()"})`;
  return {
    ...resolveCall("$unless_null", [struct, callerOf(semantics)("struct", ...fields)], semantics),
    text,
  };
}
