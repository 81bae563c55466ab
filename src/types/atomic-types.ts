import { notImplemented, sparkError } from "../errors/conditions.ts";
import { BaseType } from "./base-type.ts";
import {
  CalendarIntervalType,
  type DayTimeIntervalType,
  intervalTypeOf,
  type YearMonthIntervalType,
} from "./interval-types.ts";
import type { TypeJson } from "./type-json.ts";

/** A type whose values hold no others. */
export type AtomicType =
  | NullType
  | BooleanType
  | ByteType
  | ShortType
  | IntegerType
  | LongType
  | FloatType
  | DoubleType
  | DecimalType
  | StringType
  | BinaryType
  | DateType
  | TimestampType
  | TimestampNTZType
  | TimeType
  | DayTimeIntervalType
  | YearMonthIntervalType
  | CalendarIntervalType;

/** The base class of the types that hold numbers. */
export abstract class NumericType extends BaseType {}

/** The base class of the types that hold whole numbers. */
export abstract class IntegralType extends NumericType {
  override jsonValue(): TypeJson {
    return this.kind;
  }
}

/** The type of a bare `null`. */
export class NullType extends BaseType {
  readonly kind = "void";
}

/** `true` or `false`. */
export class BooleanType extends BaseType {
  readonly kind = "boolean";
}

/** A signed integer of 8 bits. */
export class ByteType extends IntegralType {
  readonly kind = "byte";
  override simpleString(): string {
    return "tinyint";
  }
}

/** A signed integer of 16 bits. */
export class ShortType extends IntegralType {
  readonly kind = "short";
  override simpleString(): string {
    return "smallint";
  }
}

/** A signed integer of 32 bits. */
export class IntegerType extends IntegralType {
  readonly kind = "integer";
  override simpleString(): string {
    return "int";
  }
}

/** A signed integer of 64 bits. Values beyond `Number.MAX_SAFE_INTEGER` arrive as `bigint`. */
export class LongType extends IntegralType {
  readonly kind = "long";
  override simpleString(): string {
    return "bigint";
  }
}

/** A floating-point number of 32 bits. */
export class FloatType extends NumericType {
  readonly kind = "float";
}

/** A floating-point number of 64 bits. */
export class DoubleType extends NumericType {
  readonly kind = "double";
}

/** An exact number of `precision` digits, of which `scale` follow the point. */
export class DecimalType extends NumericType {
  readonly kind = "decimal";
  readonly precision: number;
  readonly scale: number;

  constructor(precision?: number | { precision?: number; scale?: number }, scale?: number) {
    super();
    const given = typeof precision === "object" ? precision : { precision, scale };
    this.precision = given.precision ?? 10;
    this.scale = given.scale ?? 0;
    if (this.precision > 38) {
      const message = `A decimal has at most 38 digits, not ${this.precision}.`;
      throw sparkError("DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION", message);
    }
    if (!(this.precision >= 1 && this.scale >= 0 && this.scale <= this.precision)) {
      const message = `${this.simpleString()} needs a scale between 0 and its precision.`;
      throw sparkError("UNSUPPORTED_DATATYPE", message);
    }
  }

  override simpleString(): string {
    return `decimal(${this.precision},${this.scale})`;
  }

  override toString(): string {
    return `DecimalType(${this.precision},${this.scale})`;
  }
}

/** Text. */
export class StringType extends BaseType {
  readonly kind = "string";
}

/** Text with a length. A cast to it gives a string, and only a table's columns keep the length. */
abstract class SizedTextType extends StringType {
  readonly length: number;

  constructor(length: number) {
    super();
    this.length = length;
    if (!Number.isInteger(length) || length < 0) {
      const message = `A ${this.typeName()} needs a whole number as its length, not ${length}.`;
      throw sparkError("DATATYPE_MISSING_SIZE", message);
    }
  }

  override simpleString(): string {
    return `${this.typeName()}(${this.length})`;
  }

  override toString(): string {
    return `${this.constructor.name}(${this.length})`;
  }
}

/** Text that a table pads with spaces to `length` characters. */
export class CharType extends SizedTextType {
  override typeName(): string {
    return "char";
  }
}

/** Text that a table holds to at most `length` characters. */
export class VarcharType extends SizedTextType {
  override typeName(): string {
    return "varchar";
  }
}

/** Bytes, as a `Uint8Array`. */
export class BinaryType extends BaseType {
  readonly kind = "binary";
}

/** A calendar day, as a `Temporal.PlainDate`. */
export class DateType extends BaseType {
  readonly kind = "date";
}

/** An instant, to the microsecond, as a `Timestamp`. */
export class TimestampType extends BaseType {
  readonly kind = "timestamp";
}

/** A date and a time with no zone, as a `Temporal.PlainDateTime`. */
export class TimestampNTZType extends BaseType {
  readonly kind = "timestamp_ntz";
}

/** A time of day with `precision` digits after the second, as a `Temporal.PlainTime`. */
export class TimeType extends BaseType {
  readonly kind = "time";
  readonly precision: number;

  constructor(precision = 6) {
    super();
    this.precision = precision;
    if (precision > 6) throw notImplemented("A time finer than a microsecond");
  }

  override simpleString(): string {
    return `time(${this.precision})`;
  }

  override toString(): string {
    return `TimeType(${this.precision})`;
  }
}

const PLAIN_TYPES = [
  ...[NullType, BooleanType, ByteType, ShortType, IntegerType, LongType, FloatType, DoubleType],
  ...[DecimalType, StringType, BinaryType, DateType, TimestampType, TimestampNTZType],
  CalendarIntervalType,
].map((Type) => new Type());

export function atomicTypeFromJson(name: string): AtomicType {
  const plain = PLAIN_TYPES.find((type) => type.kind === name);
  if (plain) return plain;
  const [, precision, scale] = /^decimal\(\s*(\d+)\s*,\s*(\d+)\s*\)$/.exec(name) ?? [];
  if (precision) return new DecimalType(Number(precision), Number(scale));
  const [, digits] = /^time\((\d+)\)$/.exec(name) ?? [];
  if (digits) return new TimeType(Number(digits));
  const [, start, end] = /^interval (\w+)(?: to (\w+))?$/.exec(name) ?? [];
  const interval = start && intervalTypeOf(start, end);
  if (interval) return interval;
  const [, sized, length] = /^(char|varchar)\(\s*(\d+)\s*\)$/.exec(name) ?? [];
  if (sized) return new (sized === "char" ? CharType : VarcharType)(Number(length));
  if (/^(variant|geometry|geography)\b/.test(name)) {
    throw notImplemented(`The type ${name}`);
  }
  throw sparkError("CANNOT_PARSE_DATATYPE", `"${name}" is not a data type.`);
}
