import { isSameName } from "../plan/names.ts";
import type { Semantics } from "../plan/typed.ts";
import {
  ArrayType,
  type DataType,
  DayTimeIntervalType,
  DecimalType,
  MapType,
  StructField,
  StructType,
  YearMonthIntervalType,
} from "../types/data-type.ts";
import { MOST_DIGITS } from "../types/exact.ts";
import * as T from "../types/standard-types.ts";
import { castMayGiveNull, decimalFor } from "./cast-legality.ts";

const NUMERIC_PRECEDENCE: readonly DataType[] = [
  T.BYTE,
  T.SHORT,
  T.INTEGER,
  T.LONG,
  T.FLOAT,
  T.DOUBLE,
];
const DATETIME_PRECEDENCE: readonly DataType[] = [T.DATE, T.TIMESTAMP_NTZ, T.TIMESTAMP];

export function isAtomic(type: DataType): boolean {
  return !["void", "array", "map", "struct", "vector", "matrix"].includes(type.kind);
}

/** The type in which values of `a` and `b` meet, as in a union or a CASE: Spark's "wider type". */
export function widerType(a: DataType, b: DataType, semantics: Semantics): DataType | undefined {
  if (a.kind === "void") return b;
  if (b.kind === "void") return a;
  if (!isAtomic(a) || !isAtomic(b)) return widerNested(a, b, semantics);
  if (T.isSameShape(a, b)) return a;
  if (a.kind === "string") return promoteText(b, semantics);
  if (b.kind === "string") return promoteText(a, semantics);
  if (T.isNumeric(a) && T.isNumeric(b)) return widerNumber(a, b, semantics);
  if (T.isDatetime(a) && T.isDatetime(b)) return laterOf(DATETIME_PRECEDENCE, a, b);
  if (a.kind === "time" && b.kind === "time") return a.precision > b.precision ? a : b;
  if (T.isAnsiInterval(a) && T.isAnsiInterval(b) && a.kind === b.kind) {
    const Type = a.kind === "daytimeinterval" ? DayTimeIntervalType : YearMonthIntervalType;
    return new Type(Math.min(a.startField, b.startField), Math.max(a.endField, b.endField));
  }
  return undefined;
}

/** The wider type of all `types`. */
export function commonType(types: readonly DataType[], semantics: Semantics): DataType | undefined {
  // Without ANSI, text can stand for types that do not meet each other, so it goes first.
  const text = semantics.ansi ? [] : types.filter((type) => type.kind === "string");
  return [...text, ...types].reduce<DataType | undefined>(
    (common, type) => common && widerType(common, type, semantics),
    T.NULL,
  );
}

/** Whether text stands among other types, at any depth. Some functions refuse to convert it. */
export function isTextMixed(types: readonly DataType[]): boolean {
  const known = types.filter(({ kind }) => kind !== "void");
  const texts = known.filter(({ kind }) => kind === "string");
  if (texts.length > 0) return texts.length < known.length;
  const parts = known.map(T.innerTypes);
  return (parts[0] ?? []).some((_, at) => isTextMixed(parts.flatMap((inner) => inner[at] ?? [])));
}

function laterOf(precedence: readonly DataType[], a: DataType, b: DataType): DataType | undefined {
  return precedence.findLast(({ kind }) => kind === a.kind || kind === b.kind);
}

function promoteText(other: DataType, { ansi }: Semantics): DataType | undefined {
  if (T.isInterval(other)) return ansi || other.kind === "interval" ? undefined : T.STRING;
  if (!ansi) return other.kind === "boolean" || other.kind === "binary" ? undefined : T.STRING;
  if (T.isNumeric(other)) return T.isIntegral(other) ? T.LONG : T.DOUBLE;
  return other;
}

function widerNumber(a: DataType, b: DataType, { ansi }: Semantics): DataType | undefined {
  if (a.kind !== "decimal" && b.kind !== "decimal") {
    const wider = laterOf(NUMERIC_PRECEDENCE, a, b);
    return ansi && wider?.kind === "float" ? T.DOUBLE : wider;
  }
  const [left, right] = [decimalFor(a), decimalFor(b)];
  if (!left || !right) return T.DOUBLE;
  const whole = Math.max(left.precision - left.scale, right.precision - right.scale);
  // Past 38 digits, Spark gives up fraction digits to keep the whole part.
  const scale = Math.min(Math.max(left.scale, right.scale), MOST_DIGITS - whole);
  return new DecimalType(whole + scale, scale);
}

function widerNested(a: DataType, b: DataType, semantics: Semantics): DataType | undefined {
  const meet = (left: DataType, right: DataType, isNullable: boolean) => {
    const type = widerType(left, right, semantics);
    const nullable =
      type && (isNullable || [left, right].some((from) => castMayGiveNull(from, type)));
    return type && { type, nullable };
  };
  if (a.kind === "array" && b.kind === "array") {
    const element = meet(a.elementType, b.elementType, a.containsNull || b.containsNull);
    return element && new ArrayType(element.type, element.nullable);
  }
  if (a.kind === "map" && b.kind === "map") {
    const key = meet(a.keyType, b.keyType, false);
    const value = meet(a.valueType, b.valueType, a.valueContainsNull || b.valueContainsNull);
    return key && value && !key.nullable
      ? new MapType(key.type, value.type, value.nullable)
      : undefined;
  }
  if (a.kind === "struct" && b.kind === "struct" && a.length === b.length) {
    const fields = a.fields.flatMap((left, index) => {
      const right = b.get(index);
      if (!isSameName(left.name, right.name, semantics)) return [];
      const field = meet(left.dataType, right.dataType, left.nullable || right.nullable);
      return field ? new StructField(left.name, field.type, field.nullable, left.metadata) : [];
    });
    return fields.length === a.length ? new StructType(fields) : undefined;
  }
  return a.kind === b.kind && a.kind !== "struct" ? a : undefined;
}
