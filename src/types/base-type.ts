import { INSPECT } from "./python-text.ts";
import { canonicalJson, type TypeJson } from "./type-json.ts";

/** What every data type can do. Users know it as `DataType`. */
export abstract class BaseType {
  abstract readonly kind: string;

  /** The name of the type without its parameters: `integer`, `decimal`, `array`. */
  typeName(): string {
    return this.kind;
  }

  /** The type as DDL writes it: `int`, `decimal(10,2)`, `array<string>`. */
  simpleString(): string {
    return this.kind;
  }

  /** The type in Spark's JSON form, as data. */
  jsonValue(): TypeJson {
    return this.simpleString();
  }

  /** The type in Spark's JSON form, as text. */
  json(): string {
    return canonicalJson(this.jsonValue());
  }

  /** Whether `other` is the same type, nullability and metadata included. */
  equals(other: unknown): boolean {
    return other === this || (other instanceof BaseType && other.json() === this.json());
  }

  toString(): string {
    return `${this.constructor.name}()`;
  }

  [INSPECT](): string {
    return String(this);
  }
}
