// Whether two values count as equal in an assertion.
import type { DataType } from "../types/data-type.ts";
import { Float, isNumber, type Numeric } from "../types/float.ts";
import { Row } from "../types/row.ts";
import { innerTypes, isFloating } from "../types/standard-types.ts";
import { isSameValue } from "../types/value-equality.ts";
import { entriesOf, isDecimal, isDict, isPlainObject } from "../types/value-guards.ts";

export interface Tolerance {
  readonly rtol: number;
  readonly atol: number;
}

/** A value with its type, which tells 2.0 from 2. One that the user wrote has none. */
export interface Typed {
  readonly value: unknown;
  readonly type?: DataType | undefined;
}

export function valuesIn(row: Row): Typed[] {
  const fields = Row.schemaOf(row)?.fields;
  return Array.from([...row], (value, at) => ({ value, type: fields?.[at]?.dataType }));
}

/** Floats and decimals may differ by `atol + rtol * |expected|`, at any depth. All else is exact. */
export function isClose(actual: Typed, expected: Typed, tolerance: Tolerance): boolean {
  const [a, b] = [actual.value, expected.value];
  const { rtol, atol } = tolerance;
  if (isNumber(a) && isNumber(b)) {
    const [x, y] = [Number(a), Number(b)];
    if (!Number.isFinite(x) || !Number.isFinite(y)) return Object.is(x, y);
    const kinds = [isFloat(a, actual.type), isFloat(b, expected.type)];
    if (kinds.includes(false) || !kinds.includes(true)) return isSameValue(a, b);
    return Math.abs(x - y) <= atol + rtol * Math.abs(y);
  }
  if (isDecimal(a) && isDecimal(b)) return a.minus(b).abs().lte(b.abs().times(rtol).plus(atol));
  if (isDecimal(a) && isNumber(b)) return a.eq(String(b.valueOf()));
  if (isNumber(a) && isDecimal(b)) return b.eq(String(a.valueOf()));
  const pairs = pairedParts(actual, expected);
  if (!pairs) return isSameValue(a, b);
  return pairs.every(([ours, theirs]) => ours && theirs && isClose(ours, theirs, tolerance));
}

/** A whole number without a type could be either. */
function isFloat(value: Numeric, type: DataType | undefined): boolean | undefined {
  if (type) return isFloating(type);
  if (typeof value === "bigint") return false;
  return value instanceof Float || !Number.isInteger(value) || undefined;
}

type Pair = readonly [Typed | undefined, Typed | undefined];

/** The parts of two nested values side by side, if the values are of one kind. */
function pairedParts(actual: Typed, expected: Typed): Pair[] | undefined {
  const [a, b] = [actual.value, expected.value];
  if (a instanceof Row && b instanceof Row) return zipped(valuesIn(a), valuesIn(b));
  if (Array.isArray(a) && Array.isArray(b))
    return zipped(elementsOf(a, actual.type), elementsOf(b, expected.type));
  // A plain object may stand for a struct as well as for a map.
  const [ours, theirs] = [
    keyedParts(actual, isPlainObject(b)),
    keyedParts(expected, isPlainObject(a)),
  ];
  if (!ours || !theirs) return undefined;
  if (ours.length !== theirs.length) return [[undefined, undefined]];
  const byKey = new Map(theirs);
  const partAt = (key: unknown) =>
    byKey.get(key) ?? theirs.find(([other]) => isSameValue(key, other))?.[1];
  return ours.map(([key, part]) => [part, partAt(key)]);
}

function keyedParts({ value, type }: Typed, takesRow: boolean): [unknown, Typed][] | undefined {
  if (value instanceof Row && takesRow) {
    const names = Row.fieldsOf(value);
    return names && valuesIn(value).map((part, at) => [names[at], part]);
  }
  if (!isDict(value)) return undefined;
  const [, valueType] = type ? innerTypes(type) : [];
  return entriesOf(value).map(([key, item]) => [key, { value: item, type: valueType }]);
}

function elementsOf(values: readonly unknown[], type: DataType | undefined): Typed[] {
  const [elementType] = type ? innerTypes(type) : [];
  return values.map((value) => ({ value, type: elementType }));
}

function zipped(a: readonly Typed[], b: readonly Typed[]): Pair[] {
  return Array.from({ length: Math.max(a.length, b.length) }, (_, at) => [a[at], b[at]]);
}
