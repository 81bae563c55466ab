import * as types from "./data-type.ts";

export const NULL = new types.NullType();
export const BOOLEAN = new types.BooleanType();
export const BYTE = new types.ByteType();
export const SHORT = new types.ShortType();
export const INTEGER = new types.IntegerType();
export const LONG = new types.LongType();
export const FLOAT = new types.FloatType();
export const DOUBLE = new types.DoubleType();
export const STRING = new types.StringType();
export const BINARY = new types.BinaryType();
export const DATE = new types.DateType();
export const TIMESTAMP = new types.TimestampType();
export const TIMESTAMP_NTZ = new types.TimestampNTZType();
export const TIME = new types.TimeType();
export const DAY_TIME = new types.DayTimeIntervalType();
export const YEAR_MONTH = new types.YearMonthIntervalType();
export const CALENDAR_INTERVAL = new types.CalendarIntervalType();
/** The struct that has the same cells as a calendar interval. */
export const CALENDAR_PARTS = new types.StructType()
  .add("months", INTEGER)
  .add("days", INTEGER)
  .add("micros", LONG);
export const VECTOR = new types.VectorUDT();
export const MATRIX = new types.MatrixUDT();

export function isNumeric(type: types.DataType): boolean {
  return type instanceof types.NumericType;
}

export function isIntegral(type: types.DataType): boolean {
  return type instanceof types.IntegralType;
}

export function isFloating(type: types.DataType): boolean {
  return type.kind === "float" || type.kind === "double";
}

export function isDatetime({ kind }: types.DataType): boolean {
  return kind === "date" || kind === "timestamp" || kind === "timestamp_ntz";
}

/** Whether `type` is a date, a time, or a timestamp of either kind. */
export function isMoment(type: types.DataType): boolean {
  return isDatetime(type) || type.kind === "time";
}

/** Whether `type` is an interval that is one number: of months, or of microseconds. */
export function isAnsiInterval(
  type: types.DataType,
): type is types.DayTimeIntervalType | types.YearMonthIntervalType {
  return type.kind === "daytimeinterval" || type.kind === "yearmonthinterval";
}

export function isInterval(type: types.DataType): boolean {
  return isAnsiInterval(type) || type.kind === "interval";
}

/** The types directly inside `type`: its elements, its keys and values, or its fields. */
export function innerTypes(type: types.DataType): types.DataType[] {
  switch (type.kind) {
    case "array":
      return [type.elementType];
    case "map":
      return [type.keyType, type.valueType];
    case "struct":
      return type.fields.map((field) => field.dataType);
    case "vector":
    case "matrix":
      return innerTypes(type.sqlType());
    default:
      return [];
  }
}

/** Whether `type`, or any type inside it, passes `test`. */
export function hasPart(type: types.DataType, test: (part: types.DataType) => boolean): boolean {
  return test(type) || innerTypes(type).some((inner) => hasPart(inner, test));
}

/** Whether a map is anywhere in `type`, so that its values cannot be told equal. */
export function hasMap(type: types.DataType): boolean {
  return hasPart(type, ({ kind }) => kind === "map");
}

/** Whether values of `type` can be compared and sorted: all can, but for maps and calendar intervals. */
export function isOrderable(type: types.DataType): boolean {
  return type.kind !== "map" && type.kind !== "interval" && innerTypes(type).every(isOrderable);
}

/** Whether two types hold the same cells, whatever their nullability and field names. */
export function isSameShape(a: types.DataType, b: types.DataType): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind) return false;
  const [insideA, insideB] = [innerTypes(a), innerTypes(b)];
  if (insideA.length === 0) return a.simpleString() === b.simpleString();
  return (
    insideA.length === insideB.length &&
    insideA.every((type, index) => isSameShape(type, insideB[index] ?? NULL))
  );
}

/** Whether `type` is whole and has at most 32 bits. */
export function fitsInteger(type: types.DataType): boolean {
  return isIntegral(type) && type.kind !== LONG.kind;
}

/** Whether each value of `type` is a double too. */
export function fitsDouble(type: types.DataType): boolean {
  return isFloating(type) || fitsInteger(type);
}
