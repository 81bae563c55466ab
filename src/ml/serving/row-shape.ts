// A plain object has no schema, so the types of its columns come from its values.
import { ArrayType, type DataType, StructField, StructType } from "../../types/data-type.ts";
import { isNumber } from "../../types/float.ts";
import { literalOf } from "../../types/literal.ts";
import { attributeGroupMetadata } from "../../types/ml-attributes.ts";
import * as T from "../../types/standard-types.ts";
import type { JsonObject } from "../../types/type-json.ts";
import { Vector } from "../../types/vectors.ts";
import type { Accepted } from "../columns.ts";

export type PlainRow = Readonly<Record<string, unknown>>;

/** The types that a null or an empty array may stand for, the likeliest first. */
const USUAL_TYPES = [T.DOUBLE, T.STRING, T.VECTOR, new ArrayType(T.STRING)];

/** The key in a row for a column's name, which may be in backticks. */
export function keyOf(name: string): string {
  return /^`(.*)`$/s.exec(name)?.[1]?.replaceAll("``", "`") ?? name;
}

/** The columns of `schema` about which a value cannot tell all: numbers, vectors, which may be null, and those with ML's metadata. */
export function hintsOf(schema: StructType): StructType {
  const isTelling = ({ dataType, metadata }: StructField) =>
    holdsNumbers(dataType) || dataType.kind === "vector" || "ml_attr" in metadata;
  return new StructType(schema.fields.filter(isTelling));
}

function holdsNumbers(type: DataType): boolean {
  return type.kind === "array" ? holdsNumbers(type.elementType) : T.isNumeric(type);
}

/** Text that two values share if `fieldOf` gives the same for them. */
export function shapeOf(value: unknown): string {
  if (value === null || value === undefined) return "null";
  if (typeof value === "number") return Number.isInteger(value) ? "whole" : "number";
  if (typeof value !== "object") return typeof value;
  if (value instanceof Vector) return `vector${value.size}`;
  return Array.isArray(value) ? `[${shapeOf(value.find(isGiven))}]` : value.constructor?.name;
}

/** The column that `value` is taken to come from. `hint` is the one that the model was fitted to. */
export function fieldOf(
  name: string,
  value: unknown,
  hint: StructField | undefined,
  accepted: Accepted,
): StructField {
  const type = typeOf(value);
  // A vector's own size says more than a hint that has no metadata.
  if (hint && fits(value, hint.dataType) && (type?.kind !== "vector" || "ml_attr" in hint.metadata))
    return hint;
  const metadata = /^\[*whole/.test(shapeOf(value))
    ? { isTypeGuessed: true }
    : measuredMetadata(value instanceof Vector ? value.size : undefined);
  return new StructField(name, type ?? USUAL_TYPES.find(accepted.test) ?? T.NULL, true, metadata);
}

/** The metadata of a vector of which no more is known than the size that it happens to have. */
export function measuredMetadata(size: number | undefined): JsonObject {
  return size === undefined ? {} : { ...attributeGroupMetadata({ size }), isMeasured: true };
}

const isGiven = (value: unknown) => value !== null && value !== undefined;

function fits(value: unknown, type: DataType): boolean {
  if (!isGiven(value)) return true;
  if (type.kind === "array")
    return Array.isArray(value) && fits(value.find(isGiven), type.elementType);
  if (T.isIntegral(type)) return shapeOf(value) === "whole" || typeof value === "bigint";
  return T.isNumeric(type) ? isNumber(value) : type.kind === typeOf(value)?.kind;
}

function typeOf(value: unknown): DataType | undefined {
  if (!isGiven(value)) return undefined;
  if (value instanceof Vector) return T.VECTOR;
  if (Array.isArray(value)) return new ArrayType(typeOf(value.find(isGiven)) ?? T.STRING);
  if (typeof value === "bigint") return T.LONG;
  return isNumber(value) ? T.DOUBLE : literalOf(value).type;
}
