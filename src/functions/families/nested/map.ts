import { present } from "../../../errors/conditions.ts";
import type { Typed } from "../../../plan/typed.ts";
import {
  ArrayType,
  type DataType,
  MapType,
  StructField,
  StructType,
} from "../../../types/data-type.ts";
import { sqlTypeName } from "../../../types/schema-text.ts";
import * as T from "../../../types/standard-types.ts";
import { composite, scalar, typeOfFirst } from "../../definition.ts";
import {
  ANY,
  type CallSite,
  exactly,
  mismatch,
  optional,
  repeated,
  unify,
} from "../../parameters.ts";
import {
  ARRAY_OR_NULL,
  alternating,
  arrayOf,
  arrayTypeOf,
  differing,
  expectPairs,
  expectTyped,
  loosely,
  MAP_OR_NULL,
  mapTypeOf,
  withItem,
} from "./elements.ts";

const PAIRS = arrayOf(
  "an array of structs of two fields",
  (element) => element.kind === "struct" && element.length === 2,
);

/** The type of a new map, once its keys are found fit. */
export function mapType(
  key: DataType,
  value: Pick<Typed, "type" | "nullable">,
  site: CallSite,
): MapType {
  if (!T.hasMap(key)) return new MapType(key, value.type, value.nullable);
  const reason = `a key cannot hold a map, as "${sqlTypeName(key)}" does.`;
  throw mismatch(site, "INVALID_MAP_KEY_TYPE", reason);
}

function unifyEntries(args: readonly Typed[], site: CallSite): Typed[] {
  expectPairs(args, site);
  const [writtenKeys, writtenValues] = alternating(args);
  const keys = unify(writtenKeys, site, "CREATE_MAP_KEY_DIFF_TYPES");
  const values = unify(writtenValues, site, "CREATE_MAP_VALUE_DIFF_TYPES");
  return keys.flatMap((key, at) => [key, present(values[at])]);
}

function typeFromEntries([entries]: readonly Typed[], site: CallSite): MapType {
  const { elementType } = arrayTypeOf(entries);
  const [key, value] = elementType.kind === "struct" ? elementType.fields : [];
  const { dataType, nullable } = present(value);
  return mapType(present(key).dataType, { type: dataType, nullable }, site);
}

export function entryFields({ keyType, valueType, valueContainsNull }: MapType): StructField[] {
  return [
    new StructField("key", keyType, false),
    new StructField("value", valueType, valueContainsNull),
  ];
}

const separator = (cell: string) => optional(exactly(T.STRING), { type: T.STRING, cell });

export const MAPS = {
  map: scalar({
    args: [repeated(ANY)],
    refine: unifyEntries,
    returns(args, site) {
      const [keys, values] = alternating(args);
      const nullable = values.some((value) => value.nullable);
      return mapType(typeOfFirst(keys), { type: typeOfFirst(values), nullable }, site);
    },
    nullable: false,
  }),
  map_from_arrays: scalar({
    args: [ARRAY_OR_NULL, ARRAY_OR_NULL],
    returns([keys, values], site) {
      const { elementType: type, containsNull: nullable } = arrayTypeOf(values);
      return mapType(arrayTypeOf(keys).elementType, { type, nullable }, site);
    },
  }),
  map_from_entries: scalar({
    args: [PAIRS],
    returns: typeFromEntries,
    nullable: ([entries]) => entries?.nullable || arrayTypeOf(entries).containsNull,
  }),
  map_concat: scalar({
    args: [repeated(ANY)],
    refine(args, site) {
      if (args.every(({ type }) => type.kind === "map")) return unify(args, site);
      throw differing(args, site, "MAP_CONCAT_DIFF_TYPES");
    },
    returns: ([first]) => first?.type ?? new MapType(T.STRING, T.STRING),
  }),
  str_to_map: scalar({
    args: [exactly(T.STRING), separator(","), separator(":")],
    returns: new MapType(T.STRING, T.STRING),
  }),
  map_keys: scalar({
    args: [MAP_OR_NULL],
    returns: ([map]) => new ArrayType(mapTypeOf(map).keyType),
  }),
  map_values: scalar({
    args: [MAP_OR_NULL],
    returns: ([map]) => new ArrayType(mapTypeOf(map).valueType),
  }),
  map_entries: scalar({
    args: [MAP_OR_NULL],
    returns: ([map]) => new ArrayType(new StructType(entryFields(mapTypeOf(map))), false),
  }),
  map_contains_key: composite({
    args: [ANY, ANY],
    refine(args, site) {
      expectTyped(args.slice(1), site);
      if (typeOfFirst(args).kind !== "map") throw differing(args, site, "MAP_FUNCTION_DIFF_TYPES");
      return withItem(args, site, loosely);
    },
    body: ({ call }, map, key) => call("array_contains", call("map_keys", map), key),
  }),
};
