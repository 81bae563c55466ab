import { sparkError } from "../../errors/conditions.ts";
import {
  ArrayType,
  type DataType,
  DecimalType,
  StructField,
  StructType,
} from "../../types/data-type.ts";
import { MOST_DIGITS } from "../../types/exact.ts";
import { JsonMembers, JsonNumber, type JsonValue } from "../../types/json/value.ts";
import { type BigDecimal, parseBigDecimal } from "../../types/parse/decimal.ts";
import { parseLong } from "../../types/parse/integer.ts";
import * as T from "../../types/standard-types.ts";
import { timestampReader } from "../datetimes.ts";
import type { JsonOptions } from "./options.ts";

const LONG_AS_DECIMAL = new DecimalType(20, 0);

/** Finds the type of one value. What says nothing of its type, such as null or `""`, is `NULL`. */
export function jsonTyper(options: JsonOptions): (value: JsonValue) => DataType {
  const { primitivesAsString, prefersDecimal, inferTimestamp, notation } = options;
  const readTimestamp = inferTimestamp ? timestampReader(notation) : undefined;
  function typeOfText(text: string): DataType {
    const value = prefersDecimal ? notation.readDecimal(text) : undefined;
    const decimal = value && value.scale >= 0 && value.scale <= value.precision && decimalOf(value);
    return decimal || (readTimestamp?.(text) === undefined ? T.STRING : T.TIMESTAMP);
  }
  function typeOfNumber({ text, isWhole }: JsonNumber): DataType {
    if (isWhole && parseLong(text) !== undefined) return T.LONG;
    const value = isWhole || prefersDecimal ? parseBigDecimal(text) : undefined;
    return (value && decimalOf(value)) ?? T.DOUBLE;
  }
  return function typeOf(value): DataType {
    if (value === null || value === "") return T.NULL;
    if (typeof value === "string") return typeOfText(value);
    if (Array.isArray(value))
      return new ArrayType(value.map(typeOf).reduce(commonJsonType, T.NULL));
    if (value instanceof JsonMembers) {
      return sortedStruct(
        value.entries.map(([key, member]) => new StructField(key, typeOf(member))),
      );
    }
    if (primitivesAsString) return T.STRING;
    return value instanceof JsonNumber ? typeOfNumber(value) : T.BOOLEAN;
  };
}

function decimalOf({ precision, scale }: BigDecimal): DataType | undefined {
  if (scale < 0) {
    const message =
      "A number with a positive exponent has no decimal type. Turn `prefersDecimal` off.";
    throw sparkError("NEGATIVE_SCALE_DISALLOWED", message);
  }
  const digits = Math.max(precision, scale);
  return digits <= MOST_DIGITS ? new DecimalType(digits, scale) : undefined;
}

export function sortedStruct(fields: StructField[]): StructType {
  return new StructType(fields.sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name))));
}

/** The type that holds the values of both types. Text holds any. */
export function commonJsonType(a: DataType, b: DataType): DataType {
  const tightest = tightestType(a, b);
  if (tightest) return tightest;
  if (a.kind === "struct" && b.kind === "struct") {
    const types = new Map<string, DataType>();
    for (const { name, dataType } of [...a.fields, ...b.fields]) {
      types.set(name, commonJsonType(types.get(name) ?? T.NULL, dataType));
    }
    return sortedStruct(Array.from(types, ([name, type]) => new StructField(name, type)));
  }
  if (a.kind === "array" && b.kind === "array") {
    return new ArrayType(commonJsonType(a.elementType, b.elementType));
  }
  if (!T.isNumeric(a) || !T.isNumeric(b)) return T.STRING;
  const [x, y] = [a, b].map((type) => (type.kind === "long" ? LONG_AS_DECIMAL : type));
  if (x?.kind !== "decimal" || y?.kind !== "decimal") return T.DOUBLE;
  const scale = Math.max(x.scale, y.scale);
  const precision = Math.max(x.precision - x.scale, y.precision - y.scale) + scale;
  return precision > MOST_DIGITS ? T.DOUBLE : new DecimalType(precision, scale);
}

/** Spark first tries for a type that needs no merging. There alone, names match in any letter case. */
function tightestType(a: DataType, b: DataType): DataType | undefined {
  if (a === b || b.kind === "void") return a;
  if (a.kind === "void") return b;
  if (a.kind === "array" && b.kind === "array") {
    const element = tightestType(a.elementType, b.elementType);
    return element && new ArrayType(element);
  }
  if (a.kind !== "struct" || b.kind !== "struct") {
    if (T.isSameShape(a, b)) return a;
    return [a, b].every(({ kind }) => kind === "long" || kind === "double") ? T.DOUBLE : undefined;
  }
  if (a.fields.length !== b.fields.length) return undefined;
  const fields = a.fields.flatMap(({ name, dataType }, at) => {
    const other = b.fields[at];
    const type =
      other?.name.toLowerCase() === name.toLowerCase() && tightestType(dataType, other.dataType);
    return type ? new StructField(name, type) : [];
  });
  return fields.length === a.fields.length ? new StructType(fields) : undefined;
}

/** An inferred type as users get it: with text for `NULL`, and without empty structs and names. */
export function settledJsonType(type: DataType, options: JsonOptions): DataType | undefined {
  if (type.kind === "void") return options.dropFieldIfAllNull ? undefined : T.STRING;
  if (type.kind === "array") {
    const element = settledJsonType(type.elementType, options);
    return element && new ArrayType(element);
  }
  if (type.kind !== "struct") return type;
  const fields = type.fields.flatMap(({ name, dataType }) => {
    const settled = name && settledJsonType(dataType, options);
    return settled ? new StructField(name, settled) : [];
  });
  return fields.length > 0 ? new StructType(fields) : undefined;
}
