import { notImplemented, sparkError } from "../errors/conditions.ts";
import { describeValue } from "../errors/suggestions.ts";
import type { Cell } from "./cell.ts";
import type { DataType, StructType } from "./data-type.ts";
import { decimalCell } from "./decimal-cell.ts";
import { bitsOf } from "./exact.ts";
import { isNumber } from "./float.ts";
import { strOf } from "./format/python.ts";
import type { MatrixCell, VectorCell } from "./linalg-cells.ts";
import { Matrix, SparseMatrix } from "./matrices.ts";
import { fieldsReader } from "./struct-fields.ts";
import * as temporal from "./temporal-cells.ts";
import { entriesOf, isDecimal, isDict, isList, isTemporal } from "./value-guards.ts";
import { SparseVector, Vector } from "./vectors.ts";

export type CellWriter = (value: unknown) => Cell;

/** Gives `undefined` for a value that is not of its type. */
type Converter = (value: unknown) => Cell | undefined;

/** Checks values against `type` and copies them into cells. `place` names them in an error. */
export function cellWriter(type: DataType, place: string, nullable = true): CellWriter {
  const convert = converterOf(type, place);
  return (value) => {
    const cell = value === null || value === undefined ? null : convert(value);
    if (cell === undefined) throw refusal(type, place, value);
    if (cell !== null || nullable) return cell;
    const message = `Found a null in ${place}, which is not nullable.`;
    throw sparkError("FIELD_NOT_NULLABLE_WITH_NAME", message);
  };
}

/** A writer for each field of `struct`, which lies in `place` unless it is a whole row. */
export function fieldWriters(struct: StructType, place?: string): CellWriter[] {
  return struct.fields.map(({ name, dataType, nullable }) =>
    cellWriter(dataType, `field \`${name}\`${place ? ` of ${place}` : ""}`, nullable),
  );
}

function refusal(type: DataType, place: string, value: unknown): Error {
  const isLinalg = type.kind === "vector" || type.kind === "matrix";
  return sparkError(
    isLinalg ? "FIELD_TYPE_MISMATCH_WITH_NAME" : "FIELD_DATA_TYPE_UNACCEPTABLE_WITH_NAME",
    `The type of ${place} is ${type.simpleString()}, which cannot hold ${describeValue(value)}. ` +
      "Convert the value, or change the schema.",
  );
}

function converterOf(type: DataType, place: string): Converter {
  switch (type.kind) {
    case "void":
      return () => undefined;
    case "boolean":
      return (value) => (typeof value === "boolean" ? value : undefined);
    case "byte":
    case "short":
    case "integer":
    case "long":
      return integerConverter(bitsOf(type), place);
    case "float":
      return (value) => (isNumber(value) ? Math.fround(Number(value)) : undefined);
    case "double":
      return (value) => (isNumber(value) ? Number(value) : undefined);
    case "decimal":
      return when(isDecimal, (value) => (value.isNaN() ? null : decimalCell(value, type)));
    case "string":
      return (value) => (typeof value === "boolean" ? String(value) : strOf(value));
    case "binary":
      return (value) => (value instanceof Uint8Array ? new Uint8Array(value) : undefined);
    case "date":
      return (value) => {
        if (isTemporal(value, "PlainDate")) return temporal.dateCell(value);
        return hasWallClock(value) ? temporal.daysOf(temporal.wallClockOf(value)) : undefined;
      };
    case "timestamp":
      return (value) => {
        if (value instanceof Date || isTemporal(value, "Instant"))
          return temporal.timestampCell(value);
        return isTemporal(value, "PlainDateTime") ? temporal.localTimestampCell(value) : undefined;
      };
    case "timestamp_ntz":
      return when(hasWallClock, temporal.timestampNtzCell);
    case "time":
      return when((value) => isTemporal(value, "PlainTime"), temporal.timeCell);
    case "daytimeinterval":
      return when((value) => isTemporal(value, "Duration"), temporal.intervalCell);
    case "yearmonthinterval":
    case "interval":
      return () => {
        throw notImplemented(
          `A local value of the type ${type.simpleString()}`,
          "Build it with make_ym_interval or make_interval.",
        );
      };
    case "array": {
      const write = cellWriter(type.elementType, `an element of ${place}`, type.containsNull);
      return when(isList, (list) => Array.from(list, write));
    }
    case "map": {
      const writeKey = cellWriter(type.keyType, `a key of ${place}`, false);
      const write = cellWriter(type.valueType, `a value of ${place}`, type.valueContainsNull);
      return when(isDict, (dict) => entriesOf(dict).map(([k, v]) => [writeKey(k), write(v)]));
    }
    case "struct":
      return structConverter(type, place);
    case "vector":
      return when((value) => value instanceof Vector, vectorCell);
    case "matrix":
      return when((value) => value instanceof Matrix, matrixCell);
  }
}

function when<T>(accepts: (value: unknown) => value is T, convert: (value: T) => Cell): Converter {
  return (value) => (accepts(value) ? convert(value) : undefined);
}

function hasWallClock(value: unknown) {
  return value instanceof Date || isTemporal(value, "PlainDateTime");
}

function integerConverter(bits: number, place: string): Converter {
  const limit = 2 ** (bits - 1);
  return (value) => {
    const isWhole = typeof value === "bigint" || (typeof value === "number" && value % 1 === 0);
    if (!isWhole) return undefined;
    if (value >= -limit && value < limit) return bits === 64 ? BigInt(value) : Number(value) | 0;
    const message = `${value} is too large for ${place}, an integer of ${bits} bits. Use a wider type.`;
    throw sparkError("VALUE_OUT_OF_BOUNDS", message);
  };
}

function structConverter(type: StructType, place: string): Converter {
  const [read, writers] = [fieldsReader(type), fieldWriters(type, place)];
  return (value) => {
    const fields = read(value);
    if (!fields) return undefined;
    if (fields.length === writers.length) return writers.map((write, at) => write(fields[at]));
    const message = `Found ${fields.length} values in ${place}, which has ${writers.length} fields.`;
    throw sparkError("FIELD_STRUCT_LENGTH_MISMATCH_WITH_NAME", message);
  };
}

function vectorCell(vector: Vector): VectorCell {
  return vector instanceof SparseVector
    ? [0, vector.size, [...vector.indices], [...vector.values]]
    : [1, null, null, vector.toArray()];
}

function matrixCell(matrix: Matrix): MatrixCell {
  const { numRows, numCols, isTransposed } = matrix;
  const values = [...matrix.values];
  return matrix instanceof SparseMatrix
    ? [0, numRows, numCols, [...matrix.colPtrs], [...matrix.rowIndices], values, isTransposed]
    : [1, numRows, numCols, null, null, values, isTransposed];
}
