// Checks of what users pass, for programs that no compiler has seen.

import { sparkError } from "../errors/conditions.ts";
import { describeValue } from "../errors/suggestions.ts";
import { DataType, type StructType } from "../types/data-type.ts";
import { fits } from "../types/exact.ts";
import { isNumber } from "../types/float.ts";
import { refuseLengths } from "../types/text-lengths.ts";
import { entriesOf, isDict, isList } from "../types/value-guards.ts";

/** Rest parameters, which take one array instead too. */
export type Rest<Item> = readonly Item[] | readonly [readonly Item[]];

export function wrongType(parameter: string, expected: string, value: unknown): Error {
  return sparkError(
    "NOT_EXPECTED_TYPE",
    `\`${parameter}\` should be ${expected}, not ${describeValue(value)}.`,
  );
}

export function restOf(args: readonly unknown[]): readonly unknown[] {
  const [first] = args;
  return args.length === 1 && Array.isArray(first) ? first : args;
}

export function expectText(value: unknown, parameter: string): string {
  if (typeof value === "string") return value;
  throw wrongType(parameter, "a string", value);
}

export function expectBoolean(value: unknown, parameter: string): boolean {
  if (typeof value === "boolean") return value;
  throw wrongType(parameter, "true or false", value);
}

export function expectNumber(value: unknown, parameter: string): number {
  if (isNumber(value)) return Number(value);
  throw wrongType(parameter, "a number", value);
}

export function expectInteger(value: unknown, parameter: string): number {
  if (isNumber(value) && Number.isInteger(Number(value))) return Number(value);
  throw wrongType(parameter, "a whole number", value);
}

export function expectLong(value: unknown, parameter: string): bigint {
  const long = typeof value === "bigint" ? value : BigInt(expectInteger(value, parameter));
  if (fits(long, 64)) return long;
  throw wrongType(parameter, "a whole number of 64 bits", value);
}

export function expectList(value: unknown, parameter: string): readonly unknown[] {
  if (isList(value)) return Array.from(value);
  throw wrongType(parameter, "an array", value);
}

/** An array of strings, or one string that stands for it. */
export function expectNames(value: unknown, parameter: string): string[] {
  if (typeof value === "string") return [value];
  return expectList(value, parameter).map((name) => expectText(name, parameter));
}

export function expectEntries(value: unknown, parameter: string): [unknown, unknown][] {
  if (isDict(value)) return entriesOf(value);
  throw wrongType(parameter, "an object or a Map", value);
}

/** The seed that was given, or else a new one. */
export function seedOf(seed: unknown): bigint {
  return expectLong(seed ?? Math.floor(Math.random() * Number.MAX_SAFE_INTEGER), "seed");
}

/** A type, or its DDL text. A type is copied, since its owner can still add fields to it. */
export function expectDataType(value: unknown, parameter: string): DataType {
  if (typeof value === "string") return DataType.fromDDL(value);
  if (value instanceof DataType) return DataType.fromJson(value.jsonValue());
  throw wrongType(parameter, 'a DataType, or DDL text such as "int"', value);
}

export function expectSchema(value: unknown, parameter: string): StructType {
  const type = expectDataType(value, parameter);
  if (type.kind === "struct") return refuseLengths(type);
  throw wrongType(parameter, 'a StructType, or DDL text such as "id int, name string"', value);
}
