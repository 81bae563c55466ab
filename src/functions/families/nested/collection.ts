import type { Typed } from "../../../plan/typed.ts";
import { ArrayType, StructField, StructType } from "../../../types/data-type.ts";
import { sqlTypeName } from "../../../types/schema-text.ts";
import * as T from "../../../types/standard-types.ts";
import { coerce } from "../../cast-rules.ts";
import { isAtomic, isTextMixed, widerType } from "../../coercion.ts";
import { constantOf } from "../../constants.ts";
import { scalar, typeOfFirst } from "../../definition.ts";
import {
  ANY,
  ARRAY,
  applyParameters,
  type CallSite,
  constant,
  family,
  mismatch,
  optional,
  orderable,
  parameterOf,
  repeated,
  unify,
} from "../../parameters.ts";

const ARRAY_OR_NULL = family("an array", ({ kind }) => kind === "array", new ArrayType(T.NULL));

const JOINABLE = family(
  "text, bytes or an array",
  (type) => isAtomic(type) || type.kind === "array" || type.kind === "void",
);

/** A field takes the name of its column, of its alias or of the field that it was read from. */
function fieldOf(value: Typed, index: number): StructField {
  const [struct, position] = value.kind === "call" && value.callee === "$field" ? value.args : [];
  const source =
    struct?.type.kind === "struct" && position
      ? struct.type.get(Number(constantOf(position)))
      : undefined;
  const name = value.name ?? source?.name ?? `col${index + 1}`;
  return new StructField(name, value.type, value.nullable, value.metadata);
}

function arrayAndElement(args: readonly Typed[], site: CallSite): Typed[] {
  const [array = T.NULL, sought = T.NULL] = args.map(({ type }) => type);
  if (array.kind === "void" || sought.kind === "void")
    throw mismatch(site, "NULL_TYPE", "a bare null has no type. Give it one with cast().");
  applyParameters([ARRAY, ANY], args, site);
  const [element = T.NULL] = T.innerTypes(array);
  const type = isTextMixed([element, sought])
    ? undefined
    : widerType(element, sought, site.semantics);
  if (!type) {
    const reason = `the elements are "${sqlTypeName(element)}" and the value is "${sqlTypeName(sought)}". Convert one with cast().`;
    throw mismatch(site, "ARRAY_FUNCTION_DIFF_TYPES", reason);
  }
  return args.map((arg, at) => coerce(arg, at === 0 ? new ArrayType(type) : type, site.semantics));
}

/** `concat` joins arrays, or bytes, or else the text of its arguments. */
function joinable(args: readonly Typed[], site: CallSite): Typed[] {
  const arrays = args.filter(({ type }) => type.kind === "array");
  if (arrays.length === args.length) return unify(args, site);
  if (arrays.length > 0) {
    throw mismatch(site, "DATA_DIFF_TYPES", "an array joins only arrays. Wrap a value in array().");
  }
  if (args.every(({ type }) => type.kind === "binary")) return [...args];
  return applyParameters([repeated(parameterOf(T.STRING))], args, site);
}

const extreme = scalar({
  args: [ANY, ANY, repeated(ANY)],
  refine(args, site) {
    if (!isTextMixed(args.map(({ type }) => type))) return orderable(unify(args, site), site);
    throw mismatch(
      site,
      "DATA_DIFF_TYPES",
      "text is mixed with other types. Convert it with cast().",
    );
  },
  returns: typeOfFirst,
  nullable: (args) => args.every((arg) => arg.nullable),
});

export const COLLECTION = {
  array: scalar({
    args: [repeated(ANY)],
    refine: unify,
    returns: (args) =>
      new ArrayType(
        typeOfFirst(args),
        args.some((arg) => arg.nullable),
      ),
    nullable: false,
  }),
  struct: scalar({
    args: [repeated(ANY)],
    returns: (args) => new StructType(args.map(fieldOf)),
    nullable: false,
  }),
  concat: scalar({
    args: [repeated(JOINABLE)],
    refine: joinable,
    returns: ([first]) => first?.type ?? T.STRING,
  }),
  size: scalar({
    args: [family("an array or a map", ({ kind }) => ["array", "map", "void"].includes(kind))],
    returns: T.INTEGER,
    nullable: (args, { semantics }) => semantics.ansi && args.some((arg) => arg.nullable),
  }),
  array_contains: scalar({
    args: [ANY, ANY],
    refine: (args, site) => orderable(arrayAndElement(args, site), site),
    returns: T.BOOLEAN,
    nullable(args) {
      const array = typeOfFirst(args);
      return args.some((arg) => arg.nullable) || (array.kind === "array" && array.containsNull);
    },
  }),
  sort_array: scalar({
    args: [ARRAY_OR_NULL, optional(constant(T.BOOLEAN))],
    refine: orderable,
    returns: typeOfFirst,
    text: ([array, isAscending = "true"]) => `sort_array(${array}, ${isAscending})`,
  }),
  greatest: extreme,
  least: extreme,
};
