import { sparkError } from "../errors/conditions.ts";
import { describeValue } from "../errors/suggestions.ts";
import { ArrayType, type DataType, MapType, StructField, StructType } from "./data-type.ts";
import { Matrix } from "./matrices.ts";
import { scalarTypeOf } from "./scalar-type.ts";
import {
  BOOLEAN,
  DOUBLE,
  hasPart,
  LONG,
  MATRIX,
  NULL,
  STRING,
  TIMESTAMP,
  VECTOR,
} from "./standard-types.ts";
import { type GivenFields, givenFields } from "./struct-fields.ts";
import { isList } from "./value-guards.ts";
import { Vector } from "./vectors.ts";

const NO_FIELDS = new StructType();
const EMPTY_ARRAY = new ArrayType(NULL);
const EMPTY_MAP = new MapType(NULL, NULL);
const NESTED_KINDS = ["array", "map", "struct", "vector", "matrix"];

/** The schema that `createDataFrame` infers. `names` are for values that come without their own. */
export function inferSchema(rows: readonly unknown[], names: readonly string[]): StructType {
  const inference = new SchemaInference(names);
  inference.add(rows);
  return inference.schema();
}

/** The same, for rows that come a few at a time. */
export class SchemaInference {
  readonly #names: readonly string[];
  #schema: StructType | undefined;

  constructor(names: readonly string[]) {
    this.#names = names;
  }

  add(rows: readonly unknown[]): void {
    for (const row of rows) {
      const fields = givenFields(row);
      if (!fields) {
        const message = `A row is an array, an object, a Map or a Row, not ${describeValue(row)}. For one column of bare values, give its type as the schema.`;
        throw sparkError("CANNOT_INFER_SCHEMA_FOR_TYPE", message);
      }
      this.#schema = widenStruct(this.#schema ?? NO_FIELDS, fields, this.#names);
    }
  }

  schema(): StructType {
    if (!this.#schema) {
      const message = 'There are no rows to infer a schema from. Give one, such as "id int".';
      throw sparkError("CANNOT_INFER_EMPTY_SCHEMA", message);
    }
    const unknown = this.#schema.fields.find(({ dataType }) =>
      hasPart(dataType, ({ kind }) => kind === "void"),
    );
    if (!unknown) return this.#schema;
    const message = `The field \`${unknown.name}\` has no value that shows its type. Give a schema.`;
    throw sparkError("CANNOT_DETERMINE_TYPE", message);
  }
}

// Each of these gives back the very type it was handed if that holds the value already, so that
// all but the first few rows build nothing.

function widenStruct(struct: StructType, given: GivenFields, names: readonly string[] = []) {
  let fields = struct.fields;
  for (let at = 0; at < given.values.length; at++) {
    const name = (given.names ?? names)[at] ?? defaultName(at);
    const isInPlace = struct.fields[at]?.name === name;
    if (isInPlace && holds(fields[at]?.dataType, given.values[at])) continue;
    const position = isInPlace ? at : struct.fields.findIndex((field) => field.name === name);
    const before = fields[position]?.dataType;
    const after = widen(before ?? NULL, given.values[at], name);
    if (after === before) continue;
    if (fields === struct.fields) fields = [...fields];
    fields[before ? position : fields.length] = new StructField(name, after);
  }
  return fields === struct.fields ? struct : new StructType(fields);
}

const DEFAULT_NAMES: string[] = [];

function defaultName(position: number): string {
  DEFAULT_NAMES[position] ??= `_${position + 1}`;
  return DEFAULT_NAMES[position];
}

/** A quick test for the commonest values. `widen` decides for the others. */
function holds(type: DataType | undefined, value: unknown): boolean {
  if (typeof value === "string") return type === STRING;
  if (typeof value === "number")
    return type === DOUBLE || (type === LONG && Number.isSafeInteger(value));
  return typeof value === "boolean" ? type === BOOLEAN : value === null;
}

function widen(type: DataType, value: unknown, field: string): DataType {
  const scalar = scalarTypeOf(value);
  if (scalar) return merge(type, scalar, field);
  if (value instanceof Vector) return merge(type, VECTOR, field);
  if (value instanceof Matrix) return merge(type, MATRIX, field);
  if (isList(value)) {
    const array = type.kind === "array" ? type : start(type, EMPTY_ARRAY, field);
    const isFloats = value instanceof Float64Array || value instanceof Float32Array;
    const element = isFloats
      ? merge(array.elementType, DOUBLE, field)
      : widenAll(array.elementType, value, field);
    return element === array.elementType ? array : new ArrayType(element);
  }
  if (value instanceof Map) {
    const map = type.kind === "map" ? type : start(type, EMPTY_MAP, field);
    const keyType = widenAll(map.keyType, value.keys(), field);
    const valueType = widenAll(map.valueType, value.values(), field);
    const isSame = keyType === map.keyType && valueType === map.valueType;
    return isSame ? map : new MapType(keyType, valueType);
  }
  const fields = givenFields(value);
  if (fields)
    return widenStruct(
      type.kind === "struct" ? type : start(type, new StructType(), field),
      fields,
    );
  const message = `The field \`${field}\` holds ${describeValue(value)}, which has no Spark type.`;
  throw sparkError("CANNOT_INFER_TYPE_FOR_FIELD", message);
}

function widenAll(type: DataType, values: Iterable<unknown>, field: string): DataType {
  let widened = type;
  for (const value of values) widened = widen(widened, value, field);
  return widened;
}

/** The `empty` nested type, provided that only nulls came before. */
function start<Nested extends DataType>(before: DataType, empty: Nested, field: string): Nested {
  if (before.kind === "void") return empty;
  throw conflict(before, empty, field);
}

function merge(a: DataType, b: DataType, field: string): DataType {
  if (a.kind === b.kind || b.kind === "void") return a;
  if (a.kind === "void") return b;
  const has = (kind: DataType["kind"]) => a.kind === kind || b.kind === kind;
  // PySpark refuses ints among floats, but JavaScript cannot tell 2 from 2.0.
  if (has("long") && has("double")) return DOUBLE;
  if (has("timestamp") && has("timestamp_ntz")) return TIMESTAMP;
  const isAtomic = !NESTED_KINDS.includes(a.kind) && !NESTED_KINDS.includes(b.kind);
  if (isAtomic && has("string")) return STRING;
  throw conflict(a, b, field);
}

function conflict(a: DataType, b: DataType, field: string): Error {
  const message = `The field \`${field}\` mixes ${a.typeName()} and ${b.typeName()} values. Make them one type.`;
  return sparkError("CANNOT_MERGE_TYPE", message);
}
