import { notImplemented } from "../../errors/conditions.ts";
import * as types from "../../types/data-type.ts";
import * as T from "../../types/standard-types.ts";
import type { DataType_StructFieldJson, DataTypeJson } from "./generated/spark/connect/types_pb.ts";

/** The types without parameters, by their name in the protocol. */
const PLAIN_TYPES = {
  null: T.NULL,
  boolean: T.BOOLEAN,
  byte: T.BYTE,
  short: T.SHORT,
  integer: T.INTEGER,
  long: T.LONG,
  float: T.FLOAT,
  double: T.DOUBLE,
  string: T.STRING,
  binary: T.BINARY,
  date: T.DATE,
  timestamp: T.TIMESTAMP,
  timestampNtz: T.TIMESTAMP_NTZ,
  calendarInterval: T.CALENDAR_INTERVAL,
} satisfies { [Name in keyof DataTypeJson]: types.DataType };

const LINALG_CLASSES = {
  vector: "org.apache.spark.ml.linalg.VectorUDT",
  matrix: "org.apache.spark.ml.linalg.MatrixUDT",
};

export function encodeType(type: types.DataType): DataTypeJson {
  if (type instanceof types.CharType) return { char: { length: type.length } };
  if (type instanceof types.VarcharType) return { varChar: { length: type.length } };
  switch (type.kind) {
    case "decimal":
      return { decimal: { precision: type.precision, scale: type.scale } };
    case "time":
      return { time: { precision: type.precision } };
    case "daytimeinterval":
      return { dayTimeInterval: { startField: type.startField, endField: type.endField } };
    case "yearmonthinterval":
      return { yearMonthInterval: { startField: type.startField, endField: type.endField } };
    case "array":
      return {
        array: { elementType: encodeType(type.elementType), containsNull: type.containsNull },
      };
    case "map": {
      const [keyType, valueType] = [encodeType(type.keyType), encodeType(type.valueType)];
      return { map: { keyType, valueType, valueContainsNull: type.valueContainsNull } };
    }
    case "struct":
      return { struct: { fields: type.fields.map(encodeField) } };
    case "vector":
    case "matrix":
      return { udt: { type: "udt", jvmClass: LINALG_CLASSES[type.kind] } };
    default: {
      const names = Object.entries(PLAIN_TYPES).filter(([, plain]) => plain.kind === type.kind);
      return Object.fromEntries(names.map(([name]) => [name, {}]));
    }
  }
}

function encodeField({
  name,
  dataType,
  nullable,
  metadata,
}: types.StructField): DataType_StructFieldJson {
  return { name, dataType: encodeType(dataType), nullable, metadata: JSON.stringify(metadata) };
}

export function decodeSchema(json: DataTypeJson | undefined): types.StructType {
  const fields = (json?.struct?.fields ?? []).map(
    ({ name = "", dataType = {}, nullable = false, metadata }) => {
      return new types.StructField(
        name,
        decodeType(dataType, name),
        nullable,
        JSON.parse(metadata || "{}"),
      );
    },
  );
  return new types.StructType(fields);
}

/** A field at its default is left out of the JSON, so an absent flag is false. */
function decodeType(json: DataTypeJson, column: string): types.DataType {
  const { decimal, time, dayTimeInterval: interval, array, map, struct, udt, string } = json;
  const inner = (type: DataTypeJson = {}) => decodeType(type, column);
  if (decimal) return new types.DecimalType(decimal.precision, decimal.scale);
  if (time) return new types.TimeType(time.precision);
  if (interval) return new types.DayTimeIntervalType(interval.startField, interval.endField);
  const { yearMonthInterval: months, char, varChar } = json;
  if (months) return new types.YearMonthIntervalType(months.startField, months.endField);
  if (char) return new types.CharType(char.length ?? 0);
  if (varChar) return new types.VarcharType(varChar.length ?? 0);
  if (array) return new types.ArrayType(inner(array.elementType), array.containsNull ?? false);
  if (map)
    return new types.MapType(
      inner(map.keyType),
      inner(map.valueType),
      map.valueContainsNull ?? false,
    );
  if (struct) return decodeSchema(json);
  if (udt?.jvmClass === LINALG_CLASSES.vector) return T.VECTOR;
  if (udt?.jvmClass === LINALG_CLASSES.matrix) return T.MATRIX;
  const [, plain] = Object.entries(PLAIN_TYPES).find(([name]) => name in json) ?? [];
  if (plain && (string?.collation || "UTF8_BINARY") === "UTF8_BINARY") return plain;
  throw notImplemented(
    `The type of \`${column}\``,
    'Cast it on the server first, for instance to "string".',
  );
}
