import { present } from "../../../errors/conditions.ts";
import type { Typed } from "../../../plan/typed.ts";
import { ArrayType, StructField, StructType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { constantOf, isFoldable } from "../../constants.ts";
import { composite, scalar } from "../../definition.ts";
import { ANY, type CallSite, mismatch, repeated } from "../../parameters.ts";
import { ARRAY_OR_NULL, alternating, arrayTypeOf, expectPairs } from "./elements.ts";

/** The name of a column, of an alias or of the field that a value was read from. */
function ownName(value: Typed): string | undefined {
  const isField = value.kind === "call" && ["$field", "$elements_field"].includes(value.callee);
  const [source, position] = isField ? value.args : [];
  const struct = source?.type.kind === "array" ? source.type.elementType : source?.type;
  if (value.name !== undefined || struct?.kind !== "struct") return value.name;
  return struct.get(Number(constantOf(present(position)))).name;
}

function fieldOf(value: Typed, index: number): StructField {
  const name = ownName(value) ?? `col${index + 1}`;
  return new StructField(name, value.type, value.nullable, value.metadata);
}

function fieldName(name: Typed, site: CallSite): string {
  if (name.type.kind !== T.STRING.kind || !isFoldable(name)) {
    const reason = `the name of a field should be constant text, not "${name.text}".`;
    throw mismatch(site, "CREATE_NAMED_STRUCT_WITHOUT_FOLDABLE_STRING", reason);
  }
  const cell = site.evaluate(name);
  if (cell === null) throw mismatch(site, "UNEXPECTED_NULL", "the name of a field is null.");
  return String(cell);
}

function zippedField(array: Typed, index: number): StructField {
  return new StructField(ownName(array) ?? String(index), arrayTypeOf(array).elementType);
}

export const STRUCT = {
  struct: scalar({
    args: [repeated(ANY)],
    returns: (args) => new StructType(args.map(fieldOf)),
    nullable: false,
  }),
  named_struct: composite({
    args: [repeated(ANY)],
    body(site, ...args) {
      expectPairs(args, site);
      const [names, values] = alternating(args);
      const named = values.map((value, at) => ({
        ...value,
        name: fieldName(present(names[at]), site),
      }));
      return site.call("struct", ...named);
    },
  }),
  arrays_zip: scalar({
    args: [repeated(ARRAY_OR_NULL)],
    returns: (args) => new ArrayType(new StructType(args.map(zippedField)), false),
  }),
};
