import { sparkError } from "../../errors/conditions.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { describeValue, suggest } from "../../errors/suggestions.ts";
import { ArrayType, type DataType } from "../../types/data-type.ts";
import { isNumber, type Numeric } from "../../types/float.ts";
import { Matrix } from "../../types/matrices.ts";
import * as T from "../../types/standard-types.ts";
import { isList } from "../../types/value-guards.ts";
import { DenseVector, Vector, type VectorLike } from "../../types/vectors.ts";

/**
 * Turns what a user gives for a param into the value that is kept. `Input` guides the compiler; the
 * function checks all the same, for callers in JavaScript.
 */
export type TypeConverter<Value, Input = Value> = (value: Input) => Value;

/** An array or a typed array. Text is iterable too, and must not pass for a list of its letters. */
type List<Item> = ArrayLike<Item> & object;

const SPARK_TYPES = new WeakMap<object, DataType>();

/** The type in which Spark keeps a param of this converter. */
export function sparkTypeOf(convert: object | undefined): DataType | undefined {
  return convert && SPARK_TYPES.get(convert);
}

function typed<Convert extends object>(type: DataType | undefined, convert: Convert): Convert {
  if (type) SPARK_TYPES.set(convert, type);
  return convert;
}

export function unexpected(expected: string, value: unknown): Error {
  return sparkError("NOT_EXPECTED_TYPE", `Expected ${expected}, not ${describeValue(value)}.`);
}

function toFloat(value: Numeric): number {
  if (isNumber(value)) return Number(value);
  throw unexpected("a number", value);
}

function toInt(value: Numeric): number {
  if (isNumber(value) && Number.isSafeInteger(Number(value))) return Number(value);
  throw unexpected("a whole number", value);
}

/** For a seed, which may have all of 64 bits. */
export const toLong = typed(T.LONG, (value: Numeric): number | bigint => {
  if (typeof value !== "bigint" || Number.isSafeInteger(Number(value))) return toInt(value);
  if (BigInt.asIntN(64, value) === value) return value;
  throw unexpected("a whole number of at most 64 bits", value);
});

function toText(value: string): string {
  if (typeof value === "string") return value;
  throw unexpected("a string", value);
}

function toBoolean(value: boolean): boolean {
  if (typeof value === "boolean") return value;
  throw unexpected("true or false", value);
}

function toList<Item>(value: List<Item>): Item[] {
  const isAccepted: boolean = isList(value) || value instanceof Vector;
  if (isAccepted) return Array.from(value);
  throw unexpected("an array", value);
}

/** A converter of arrays, which copies them and converts each item. */
export function listOf<Value, Input>(
  convert: TypeConverter<Value, Input>,
): TypeConverter<Value[], List<Input>> {
  const element = sparkTypeOf(convert);
  return typed(element && new ArrayType(element, false), (value) =>
    toList(value).map((item) => convert(item)),
  );
}

/** A converter that allows only these texts, and whose type is their union. */
export function oneOf<const Choice extends string>(...choices: Choice[]): TypeConverter<Choice> {
  return typed(T.STRING, (value) => {
    const text = toText(value);
    if (choices.includes(value)) return value;
    throw new IllegalArgumentException(`"${text}" is not allowed. ${suggest(text, choices)}`);
  });
}

/** `convert`, for only those values that pass `test`. `expected` says which they are. */
export function checked<Value, Input>(
  convert: TypeConverter<Value, Input>,
  test: (value: Value) => boolean,
  expected: string,
): TypeConverter<Value, Input> {
  return typed(sparkTypeOf(convert), (given) => {
    const value = convert(given);
    if (test(value)) return value;
    throw new IllegalArgumentException(`${value} is not ${expected}.`);
  });
}

/** A converter of numbers that allows only those from `least` to `most`. */
export function between(
  least: number,
  most: number,
  convert: TypeConverter<number, Numeric>,
): TypeConverter<number, Numeric> {
  return checked(
    convert,
    (number) => number >= least && number <= most,
    `between ${least} and ${most}`,
  );
}

/** A converter of whole numbers that allows those from `least` on that fit Spark's 32 bits. */
export function atLeast(least: number): TypeConverter<number, Numeric> {
  return between(least, 2 ** 31 - 1, TypeConverters.toInt);
}

/** The checks and conversions for the usual types of params. */
export const TypeConverters = {
  /** Accepts anything, as it is. */
  identity: <Value>(value: Value): Value => value,
  /** Accepts `true` and `false`. */
  toBoolean: typed(T.BOOLEAN, toBoolean),
  /** Accepts any number. */
  toFloat: typed(T.DOUBLE, toFloat),
  /** Accepts whole numbers. */
  toInt: typed(T.INTEGER, toInt),
  /** Accepts text. */
  toString: typed(T.STRING, toText),
  /** Copies an array or a typed array. */
  toList,
  /** Accepts a list of numbers. */
  toListFloat: listOf(toFloat),
  /** Accepts a list of whole numbers. */
  toListInt: listOf(toInt),
  /** Accepts a list of lists of numbers. */
  toListListFloat: listOf(listOf(toFloat)),
  /** Accepts a list of texts. */
  toListString: listOf(toText),
  /** Accepts a vector, and makes a dense one of a list of numbers. */
  toVector: typed(
    T.VECTOR,
    (value: VectorLike): Vector => (value instanceof Vector ? value : new DenseVector(value)),
  ),
  /** Accepts a matrix. */
  toMatrix(value: Matrix): Matrix {
    if (value instanceof Matrix) return value;
    throw unexpected("a matrix", value);
  },
};
