import { present, sparkError } from "../../errors/conditions.ts";
import {
  ArrayType,
  type DataType,
  DecimalType,
  MapType,
  StructField,
  StructType,
} from "../../types/data-type.ts";
import * as T from "../../types/standard-types.ts";
import { type ArrowField, type ArrowType, kindOf, METADATA_KEY } from "./layout.ts";

/** By bytes. An unsigned integer takes the next, twice as wide. */
const INTEGERS = new Map<number, DataType>([
  [1, T.BYTE],
  [2, T.SHORT],
  [4, T.INTEGER],
  [8, T.LONG],
  [16, new DecimalType(20, 0)],
]);
const DOUBLE_PRECISION = 2;
const INTERVALS = [T.YEAR_MONTH, T.DAY_TIME, T.CALENDAR_INTERVAL];

/** The Spark types that hold Arrow's. A timestamp without a zone gets the type `naive`. */
export function schemaOf(fields: readonly ArrowField[], naive: DataType): StructType {
  return new StructType(
    fields.map(({ name, type, nullable, metadata }) => {
      const json = JSON.parse(metadata.get(METADATA_KEY) ?? "{}");
      return new StructField(name, typeOf(type, name, naive), nullable, json);
    }),
  );
}

function typeOf(type: ArrowType, column: string, naive: DataType): DataType {
  const inner = (field: ArrowField | undefined) => typeOf(present(field).type, column, naive);
  const [child] = type.children ?? [];
  switch (kindOf(type)) {
    case "null":
      return T.NULL;
    case "bool":
      return T.BOOLEAN;
    case "int":
      return present(INTEGERS.get(type.bitWidth / (type.isSigned ? 8 : 4)));
    case "float":
      return type.precision === DOUBLE_PRECISION ? T.DOUBLE : T.FLOAT;
    case "decimal":
      if (type.scale < 0 || type.scale > type.precision) break;
      return new DecimalType(type.precision, type.scale);
    case "utf8":
    case "utf8View":
      return T.STRING;
    case "binary":
    case "binaryView":
    case "fixedBinary":
      return T.BINARY;
    case "date":
      return T.DATE;
    case "time":
      return T.TIME;
    case "timestamp":
      return type.timezone ? T.TIMESTAMP : naive;
    case "duration":
      return T.DAY_TIME;
    case "interval":
      return present(INTERVALS[type.unit]);
    case "list":
    case "fixedList":
      return new ArrayType(inner(child), child?.nullable);
    case "map": {
      const [key, value] = child?.type.children ?? [];
      return new MapType(inner(key), inner(value), value?.nullable);
    }
    case "struct":
      return schemaOf(type.children ?? [], naive);
    case "dictionary":
      return typeOf(type.dictionary, column, naive);
  }
  const message = `The field \`${column}\` has the Arrow type ${type}, which no type of Spark's holds.`;
  throw sparkError("UNSUPPORTED_DATA_TYPE_FOR_ARROW_CONVERSION", message);
}
