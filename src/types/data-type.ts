import { notImplemented, sparkError } from "../errors/conditions.ts";
import { describeValue, suggest } from "../errors/suggestions.ts";
import {
  type AtomicType,
  atomicTypeFromJson,
  BooleanType,
  ByteType,
  DoubleType,
  IntegerType,
} from "./atomic-types.ts";
import { BaseType } from "./base-type.ts";
import { parseDdl } from "./ddl.ts";
import { INSPECT, pythonRepr } from "./python-text.ts";
import { printDdlField, printTree } from "./schema-text.ts";
import { canonicalJson, type FieldJson, type JsonObject, type TypeJson } from "./type-json.ts";

export * from "./atomic-types.ts";
export {
  CalendarIntervalType,
  DayTimeIntervalType,
  YearMonthIntervalType,
} from "./interval-types.ts";

/** Any of Spark's data types. Its `kind` tells which. */
export type DataType = AtomicType | ArrayType | MapType | StructType | VectorUDT | MatrixUDT;

/** A type whose values hold others. Reading one back needs every type, so that is done here. */
abstract class NestedType extends BaseType {
  /** The type that `json()` or `jsonValue()` described. */
  static fromJson(json: TypeJson): DataType {
    const isText = typeof json === "string" && /^\s*["{]/.test(json);
    return typeFromJson(isText ? parseJson(json) : json);
  }

  /** The type that DDL text such as `array<int>` or `id int, name string` describes. */
  static fromDDL(ddl: string): DataType {
    return typeFromJson(parseDdl(ddl));
  }
}

/** The base class of all data types. */
export const DataType = Object.assign(BaseType, {
  fromJson: NestedType.fromJson,
  fromDDL: NestedType.fromDDL,
});

/** A list of values of one type, as an array. */
export class ArrayType extends NestedType {
  readonly kind = "array";
  readonly elementType: DataType;
  readonly containsNull: boolean;

  constructor(elementType: DataType, containsNull: boolean | { containsNull?: boolean } = true) {
    super();
    this.elementType = expectType(elementType, "elementType");
    this.containsNull =
      typeof containsNull === "object" ? (containsNull.containsNull ?? true) : containsNull;
  }

  override simpleString(): string {
    return `array<${this.elementType.simpleString()}>`;
  }

  override jsonValue(): TypeJson {
    const { containsNull } = this;
    return { type: "array", elementType: this.elementType.jsonValue(), containsNull };
  }

  override toString(): string {
    return `ArrayType(${this.elementType}, ${pythonRepr(this.containsNull)})`;
  }
}

/** Values by key, as a `Map`. */
export class MapType extends NestedType {
  readonly kind = "map";
  readonly keyType: DataType;
  readonly valueType: DataType;
  readonly valueContainsNull: boolean;

  constructor(
    keyType: DataType,
    valueType: DataType,
    valueContainsNull: boolean | { valueContainsNull?: boolean } = true,
  ) {
    super();
    this.keyType = expectType(keyType, "keyType");
    this.valueType = expectType(valueType, "valueType");
    this.valueContainsNull =
      typeof valueContainsNull === "object"
        ? (valueContainsNull.valueContainsNull ?? true)
        : valueContainsNull;
  }

  override simpleString(): string {
    return `map<${this.keyType.simpleString()},${this.valueType.simpleString()}>`;
  }

  override jsonValue(): TypeJson {
    const [keyType, valueType] = [this.keyType.jsonValue(), this.valueType.jsonValue()];
    return { type: "map", keyType, valueType, valueContainsNull: this.valueContainsNull };
  }

  override toString(): string {
    return `MapType(${this.keyType}, ${this.valueType}, ${pythonRepr(this.valueContainsNull)})`;
  }
}

export interface FieldOptions {
  nullable?: boolean;
  metadata?: JsonObject | null;
}

/** One column of a schema, or one field of a struct. */
export class StructField {
  readonly name: string;
  readonly dataType: DataType;
  readonly nullable: boolean;
  readonly metadata: JsonObject;

  constructor(
    name: string,
    dataType: DataType,
    nullable: boolean | FieldOptions = true,
    metadata?: JsonObject | null,
  ) {
    if (typeof name !== "string") {
      throw sparkError("NOT_EXPECTED_TYPE", `A field's name is text, not ${describeValue(name)}.`);
    }
    const options = typeof nullable === "object" ? nullable : { nullable, metadata };
    this.name = name;
    this.dataType = expectType(dataType, "dataType");
    this.nullable = options.nullable ?? true;
    this.metadata = options.metadata ?? {};
  }

  /** The field that `jsonValue()` described. */
  static fromJson({ name, type, nullable, metadata }: FieldJson): StructField {
    return new StructField(name, typeFromJson(type), nullable, metadata);
  }

  /** The field as `name:type`. */
  simpleString(): string {
    return `${this.name}:${this.dataType.simpleString()}`;
  }

  /** The field in Spark's JSON form, as data. */
  jsonValue(): FieldJson {
    const { name, nullable, metadata } = this;
    return { name, type: this.dataType.jsonValue(), nullable, metadata };
  }

  /** The field in Spark's JSON form, as text. */
  json(): string {
    return canonicalJson(this.jsonValue());
  }

  /** Whether `other` has the same name, type, nullability and metadata. */
  equals(other: unknown): boolean {
    return other instanceof StructField && other.json() === this.json();
  }

  toString(): string {
    return `StructField(${pythonRepr(this.name)}, ${this.dataType}, ${pythonRepr(this.nullable)})`;
  }

  [INSPECT](): string {
    return String(this);
  }
}

/** Named fields: the type of a `Row`, and the schema of a DataFrame. */
export class StructType extends NestedType {
  readonly kind = "struct";
  readonly fields: StructField[];

  constructor(fields?: readonly StructField[] | null) {
    super();
    if (fields && !(Array.isArray(fields) && fields.every((f) => f instanceof StructField))) {
      throw sparkError("NOT_EXPECTED_TYPE", "A StructType is made from an array of StructField.");
    }
    this.fields = [...(fields ?? [])];
  }

  /** The schema that `json()` or `jsonValue()` described. */
  static override fromJson(json: TypeJson): StructType {
    const type = NestedType.fromJson(json);
    if (type.kind === "struct") return type;
    throw sparkError("CANNOT_PARSE_DATATYPE", `Expected a struct, not ${type.simpleString()}.`);
  }

  /** The names of the fields. */
  get names(): string[] {
    return this.fieldNames();
  }

  /** The number of fields. */
  get length(): number {
    return this.fields.length;
  }

  /** The names of the fields. */
  fieldNames(): string[] {
    return this.fields.map((field) => field.name);
  }

  /** Appends a field to this schema, and returns the schema. */
  add(field: StructField): this;
  add(
    name: string,
    type: DataType | string,
    nullable?: boolean | FieldOptions,
    metadata?: JsonObject,
  ): this;
  add(
    field: StructField | string,
    type?: DataType | string,
    nullable?: boolean | FieldOptions,
    metadata?: JsonObject,
  ): this {
    if (field instanceof StructField) {
      this.fields.push(field);
      return this;
    }
    if (!type) throw sparkError("ARGUMENT_REQUIRED", `The field \`${field}\` needs a type.`);
    const dataType = typeof type === "string" ? NestedType.fromDDL(type) : type;
    return this.add(new StructField(field, dataType, nullable, metadata));
  }

  /** The field with this name or at this position: PySpark's `schema[key]`. */
  get(key: string | number): StructField {
    const field =
      typeof key === "number" ? this.fields.at(key) : this.fields.find(({ name }) => name === key);
    if (field) return field;
    throw typeof key === "number"
      ? sparkError("INDEX_OUT_OF_RANGE", `There is no field ${key} among ${this.length}.`)
      : sparkError("KEY_NOT_EXISTS", `There is no field \`${key}\`. ${suggest(key, this.names)}`);
  }

  [Symbol.iterator](): Iterator<StructField> {
    return this.fields[Symbol.iterator]();
  }

  /** The same schema with every field, element and map value nullable. */
  toNullable(): StructType {
    return new StructType(
      this.fields.map((f) => new StructField(f.name, asNullable(f.dataType), true, f.metadata)),
    );
  }

  /** The tree that `printSchema` prints, down to `maxDepth` levels. */
  treeString(maxDepth?: number): string {
    return printTree(this, maxDepth);
  }

  /** The schema as DDL text, which `fromDDL` reads back. */
  toDDL(): string {
    return this.fields.map(printDdlField).join(",");
  }

  override simpleString(): string {
    return `struct<${this.fields.map((field) => field.simpleString()).join(",")}>`;
  }

  override jsonValue(): TypeJson {
    return { type: "struct", fields: this.fields.map((field) => field.jsonValue()) };
  }

  override toString(): string {
    return `StructType([${this.fields.join(", ")}])`;
  }
}

abstract class LinalgType extends NestedType {
  /** The struct in which Spark stores values of this type. */
  abstract sqlType(): StructType;

  override typeName(): string {
    return `${this.kind}udt`;
  }

  override jsonValue(): TypeJson {
    const name = `ml.linalg.${this.kind === "vector" ? "Vector" : "Matrix"}UDT`;
    const sqlType = this.sqlType().jsonValue();
    return { type: "udt", class: `org.apache.spark.${name}`, pyClass: `pyspark.${name}`, sqlType };
  }
}

/** The type of a column of dense or sparse vectors. */
export class VectorUDT extends LinalgType {
  readonly kind = "vector";

  sqlType(): StructType {
    return new StructType()
      .add("type", new ByteType(), false)
      .add("size", new IntegerType())
      .add("indices", new ArrayType(new IntegerType(), false))
      .add("values", new ArrayType(new DoubleType(), false));
  }
}

/** The type of a column of dense or sparse matrices. */
export class MatrixUDT extends LinalgType {
  readonly kind = "matrix";

  sqlType(): StructType {
    return new StructType()
      .add("type", new ByteType(), false)
      .add("numRows", new IntegerType(), false)
      .add("numCols", new IntegerType(), false)
      .add("colPtrs", new ArrayType(new IntegerType(), false))
      .add("rowIndices", new ArrayType(new IntegerType(), false))
      .add("values", new ArrayType(new DoubleType(), false))
      .add("isTransposed", new BooleanType(), false);
  }
}

/** `type` with everything inside it nullable. */
export function asNullable(type: DataType): DataType {
  if (type.kind === "struct") return type.toNullable();
  if (type.kind === "array") return new ArrayType(asNullable(type.elementType));
  if (type.kind === "map") return new MapType(asNullable(type.keyType), asNullable(type.valueType));
  return type;
}

function expectType(type: DataType, parameter: string): DataType {
  if (type instanceof BaseType) return type;
  const message = `\`${parameter}\` should be a type such as new IntegerType(), not ${describeValue(type)}.`;
  throw sparkError("NOT_EXPECTED_TYPE", message);
}

function parseJson(text: string): TypeJson {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw sparkError("CANNOT_PARSE_DATATYPE", "The text of the type is not JSON.", { cause });
  }
}

function typeFromJson(json: TypeJson): DataType {
  if (typeof json === "string") return atomicTypeFromJson(json);
  switch (json?.type) {
    case "array":
      return new ArrayType(typeFromJson(json.elementType), json.containsNull);
    case "map": {
      const [keyType, valueType] = [typeFromJson(json.keyType), typeFromJson(json.valueType)];
      return new MapType(keyType, valueType, json.valueContainsNull);
    }
    case "struct":
      return new StructType(json.fields.map(StructField.fromJson));
    case "udt":
      if (json.pyClass === "pyspark.ml.linalg.VectorUDT") return new VectorUDT();
      if (json.pyClass === "pyspark.ml.linalg.MatrixUDT") return new MatrixUDT();
      throw notImplemented(`The user-defined type ${json.class ?? json.pyClass}`);
    default:
      throw sparkError("CANNOT_PARSE_DATATYPE", `${JSON.stringify(json)} is not a data type.`);
  }
}
