import type { SchemaElement, SchemaTree } from "hyparquet";
import { notImplemented } from "../../errors/conditions.ts";
import {
  ArrayType,
  type DataType,
  DecimalType,
  MapType,
  StructField,
  StructType,
} from "../../types/data-type.ts";
import * as standard from "../../types/standard-types.ts";

const { BINARY, BOOLEAN, BYTE, DATE, DOUBLE, FLOAT, INTEGER, LONG, SHORT, STRING } = standard;

/** By the annotation of a column or, where it has none, by its physical type. */
const PRIMITIVES: Readonly<Record<string, DataType>> = {
  ...{ BOOLEAN, FLOAT, DOUBLE, INT32: INTEGER, INT64: LONG, INT96: standard.TIMESTAMP },
  ...{ BYTE_ARRAY: BINARY, FIXED_LEN_BYTE_ARRAY: BINARY, BSON: BINARY },
  ...{ STRING, UTF8: STRING, ENUM: STRING, JSON: STRING },
  ...{ INT_8: BYTE, INT_16: SHORT, INT_32: INTEGER, INT_64: LONG },
  ...{ UINT_8: SHORT, UINT_16: INTEGER, UINT_32: LONG, UINT_64: new DecimalType(20, 0) },
  ...{ DATE, TIMESTAMP_MILLIS: standard.TIMESTAMP, TIMESTAMP_MICROS: standard.TIMESTAMP },
  ...{ LOCAL_MILLIS: standard.TIMESTAMP_NTZ, LOCAL_MICROS: standard.TIMESTAMP_NTZ },
  TIME_MICROS: standard.TIME,
  NULL: INTEGER,
};

/** The types that Spark gives to the fields of a Parquet group. */
export function structTypeOf({ children }: SchemaTree): StructType {
  return new StructType(
    children.map((child) => new StructField(child.element.name, fieldTypeOf(child))),
  );
}

function fieldTypeOf(node: SchemaTree): DataType {
  const type = valueTypeOf(node);
  return node.element.repetition_type === "REPEATED" ? new ArrayType(type) : type;
}

function valueTypeOf(node: SchemaTree): DataType {
  const { element, children } = node;
  const [repeated] = children;
  const annotation = annotationOf(element);
  if (annotation === "DECIMAL") {
    const digits = element.logical_type?.type === "DECIMAL" ? element.logical_type : element;
    return new DecimalType(digits.precision, digits.scale);
  }
  const type = repeated
    ? groupTypeOf(node, repeated, annotation)
    : PRIMITIVES[annotation ?? element.type ?? ""];
  if (type) return type;
  throw notImplemented(
    `Reading the Parquet type ${annotation ?? "of no fields"} in the column \`${node.path.join(".")}\``,
    annotation?.endsWith("NANOS") ? "Write the file with times in microseconds." : "",
  );
}

function groupTypeOf(
  node: SchemaTree,
  repeated: SchemaTree,
  annotation: string | undefined,
): DataType | undefined {
  const [key, value] = repeated.children;
  switch (annotation) {
    case undefined:
      return structTypeOf(node);
    case "LIST":
      return new ArrayType(elementTypeOf(node, repeated));
    case "MAP":
    case "MAP_KEY_VALUE":
      return key && value && new MapType(fieldTypeOf(key), fieldTypeOf(value));
    default:
      return undefined;
  }
}

/** Older writers repeated the element itself, with no group around it. */
function elementTypeOf(list: SchemaTree, repeated: SchemaTree): DataType {
  const [only, ...others] = repeated.children;
  if (!only || others.length > 0) return valueTypeOf(repeated);
  const isElement = ["array", `${list.element.name}_tuple`].includes(repeated.element.name);
  if (!isElement) return fieldTypeOf(only);
  if (annotationOf(repeated.element)) return valueTypeOf(repeated);
  // Spark sees a struct here, and DuckDB only the field inside it.
  throw notImplemented(
    `Reading the old-style list of one-field structs \`${list.path.join(".")}\``,
  );
}

/** The logical type of a column, under the name of the older converted type where there is one. */
function annotationOf({
  logical_type: logical,
  converted_type: converted,
}: SchemaElement): string | undefined {
  switch (logical?.type) {
    case "INTEGER":
      return `${logical.isSigned ? "INT" : "UINT"}_${logical.bitWidth}`;
    case "TIME":
      return `${logical.isAdjustedToUTC ? "UTC_" : ""}TIME_${logical.unit}`;
    case "TIMESTAMP":
      return `${logical.isAdjustedToUTC ? "TIMESTAMP" : "LOCAL"}_${logical.unit}`;
    default:
      return logical?.type ?? converted;
  }
}
