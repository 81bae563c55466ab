import { sparkError } from "../../errors/conditions.ts";
import { nameKey } from "../../plan/names.ts";
import {
  ArrayType,
  type DataType,
  DecimalType,
  MapType,
  StructField,
  StructType,
} from "../../types/data-type.ts";

/** The schema with the columns and fields of both, as `mergeSchema` makes it. No type is widened but a decimal. */
export function mergeSchemas(
  soFar: StructType,
  later: StructType,
  file: string,
  caseSensitive: boolean,
): StructType {
  const keyOf = ({ name }: StructField) => nameKey(name, { caseSensitive });
  function mergeFields(a: StructType, b: StructType): StructType {
    const added = new Map(b.fields.map((field) => [keyOf(field), field]));
    const fields = a.fields.map((field) => {
      const { name, dataType, metadata } = field;
      const other = added.get(keyOf(field));
      added.delete(keyOf(field));
      if (!other) return field;
      return new StructField(name, merge(dataType, other.dataType, name), true, metadata);
    });
    return new StructType([...fields, ...added.values()]);
  }
  function merge(a: DataType, b: DataType, name: string): DataType {
    if (a.kind === "struct" && b.kind === "struct") return mergeFields(a, b);
    if (a.kind === "array" && b.kind === "array")
      return new ArrayType(merge(a.elementType, b.elementType, name));
    if (a.kind === "map" && b.kind === "map")
      return new MapType(merge(a.keyType, b.keyType, name), merge(a.valueType, b.valueType, name));
    if (a.kind === "decimal" && b.kind === "decimal" && a.scale === b.scale)
      return new DecimalType(Math.max(a.precision, b.precision), a.scale);
    if (a.equals(b) || b.kind === "void") return a;
    if (a.kind === "void") return b;
    throw sparkError(
      "CANNOT_MERGE_SCHEMAS",
      `\`${name}\` is ${b.simpleString()} in ${file}, and ${a.simpleString()} in the files before ` +
        "it. Give a schema with the wider type, or read them apart and unite them.",
    );
  }
  return mergeFields(soFar, later);
}
