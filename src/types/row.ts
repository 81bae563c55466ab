import { sparkError } from "../errors/conditions.ts";
import { suggest } from "../errors/suggestions.ts";
import type { StructType } from "./data-type.ts";
import { reprOf } from "./format/python.ts";
import { isPlainData, plainDataOf, plainObjectOf } from "./json/plain-data.ts";
import { INSPECT, REPR } from "./python-text.ts";
import { isSameValue } from "./value-equality.ts";
import { entriesOf, isDict, isPlainObject } from "./value-guards.ts";

/**
 * What a row holds. Its type depends on a schema that only exists at run time, so it is left
 * open, as in Python: `df.head()[0].toArray()` compiles without a cast.
 */
// biome-ignore lint/suspicious/noExplicitAny: the one loose type of the API, explained above
export type RowValue = any;

/** What all the rows of one schema share. */
class Layout {
  readonly names: readonly string[] | undefined;
  readonly schema: StructType | undefined;
  /** The fields that become properties. Plain assignment would miss those that are `inherited`. */
  readonly #properties: { name: string; position: number; inherited: boolean }[] = [];
  /** The positions that are also the name of another field, as "0" is in a crosstab. */
  readonly ambiguous = new Set<number>();
  /** Whether a row's properties are all its values, in their order. It then needs no list of them. */
  readonly showsAll: boolean;

  constructor(names?: readonly string[], schema?: StructType) {
    this.names = names && Object.freeze(names);
    this.schema = schema;
    const seen = new Set<string>();
    names?.forEach((name, position) => {
      if (seen.has(name)) return;
      seen.add(name);
      const index = /^(0|[1-9]\d*)$/.test(name) ? Number(name) : undefined;
      if (index !== undefined && index < names.length && index !== position) {
        this.ambiguous.add(index);
      } else {
        const inherited = index !== undefined || name in Row.prototype;
        this.#properties.push({ name, position, inherited });
      }
    });
    this.showsAll = this.#properties.filter(({ inherited }) => !inherited).length === names?.length;
  }

  defineFields(row: Record<string, unknown>, values: readonly unknown[]): void {
    for (const { name, position, inherited } of this.#properties) {
      const value = values[position];
      if (!inherited) row[name] = value;
      else if (name !== "toJSON" || this.#needsNoToJson(values))
        Object.defineProperty(row, name, { value, enumerable: true });
    }
  }

  /** A field hides a method of its name, but `toJSON` only where the row's properties are its JSON. */
  #needsNoToJson(values: readonly unknown[]): boolean {
    return this.#properties.length === values.length && isPlainData(values);
  }
}

const UNNAMED = new Layout();

/**
 * One row of a DataFrame, or the value of a struct. It cannot be changed.
 *
 * @example
 * const row = new Row({ city: "Oslo", rain: 763 });
 * row.city; // => Oslo
 * row[1]; // => 763
 * const [city, rain] = row;
 */
export class Row {
  readonly [field: string]: RowValue;
  static #positionsDefined = 0;
  readonly #layout: Layout;
  readonly #kept: readonly RowValue[] | undefined;

  /** A row with the fields of one plain object, or of unnamed values. */
  constructor(...values: RowValue[]) {
    const first = values[0];
    let all: readonly RowValue[];
    if (first instanceof Layout) {
      this.#layout = first;
      all = values[1];
    } else if (values.length === 1 && isPlainObject(first)) {
      this.#layout = new Layout(Object.keys(first));
      all = Object.values(first).map((value) => value ?? null);
    } else {
      this.#layout = UNNAMED;
      all = values.map((value) => value ?? null);
    }
    this.#kept = this.#layout.showsAll ? undefined : all;
    while (Row.#positionsDefined < all.length) Row.#definePosition();
    this.#layout.defineFields(this, all);
    Object.freeze(this);
  }

  get #values(): readonly RowValue[] {
    return this.#kept ?? Object.values(this);
  }

  #at(position: number): RowValue {
    if (this.#kept) return this.#kept[position];
    const name = this.#layout.names?.[position];
    return name === undefined ? undefined : this[name];
  }

  // Positions are getters that all rows share, so a row's own properties are just its fields.
  static #definePosition(): void {
    const position = Row.#positionsDefined++;
    Object.defineProperty(Row.prototype, position, {
      get(this: Row) {
        if (!this.#layout.ambiguous.has(position)) return this.#at(position);
        const message =
          `row[${position}] could mean a position or the field called "${position}". ` +
          `Write row.get(${position}) or row.get("${position}").`;
        throw sparkError("AMBIGUOUS_REFERENCE_TO_FIELDS", message);
      },
    });
  }

  /** The names of a row's fields, unless it was made from values alone. */
  static fieldsOf(row: Row): readonly string[] | undefined {
    return row.#layout.names;
  }

  /** The schema of a row that came from a DataFrame. */
  static schemaOf(row: Row): StructType | undefined {
    return row.#layout.schema;
  }

  /** The number of values, unless a field is called `length`. */
  get length(): number {
    return (this.#kept ?? this.#layout.names ?? []).length;
  }

  /** The value of the field with this name, or at this position, counted from the end if negative. */
  get(key: string | number): RowValue {
    const { names = [] } = this.#layout;
    if (typeof key === "string") {
      if (names.includes(key)) return this.#at(names.indexOf(key));
      throw sparkError("KEY_NOT_EXISTS", `The row has no field \`${key}\`. ${suggest(key, names)}`);
    }
    const value = Number.isInteger(key)
      ? this.#at(key < 0 ? key + this.#values.length : key)
      : undefined;
    if (value !== undefined) return value;
    throw sparkError("INDEX_OUT_OF_RANGE", `A row of ${this.#values.length} has no value ${key}.`);
  }

  /** The fields as a plain object. With `recursive`, the rows inside become plain objects too. */
  asDict(recursive: boolean | { recursive?: boolean } | null = false): Record<string, RowValue> {
    const { names } = this.#layout;
    if (!names) {
      const message = "This row has no field names. Make it from an object: new Row({ id: 1 }).";
      throw sparkError("CANNOT_CONVERT_TYPE", message);
    }
    const isDeep = typeof recursive === "object" ? recursive?.recursive : recursive;
    const values = isDeep ? this.#values.map(withoutRows) : this.#values;
    return Object.fromEntries(names.map((name, position) => [name, values[position]]));
  }

  /** Whether `other` is a row of equal values. As in PySpark, the names do not count. */
  equals(other: unknown): boolean {
    return other instanceof Row && isSameValue(this.#values, other.#values);
  }

  /**
   * What `JSON.stringify` writes: an object of the fields, or an array if they have no names.
   *
   * @example
   * JSON.stringify(new Row({ id: 2n ** 60n, rate: Number.NaN })); // => {"id":"1152921504606846976","rate":"NaN"}
   */
  toJSON(): unknown {
    const { names } = this.#layout;
    if (!names) return plainDataOf(this.#values);
    return plainObjectOf(names.map((name, position) => [name, this.#at(position)]));
  }

  [Symbol.iterator](): Iterator<RowValue> {
    return this.#values[Symbol.iterator]();
  }

  toString(): string {
    return this[REPR]();
  }

  [Symbol.toPrimitive](): string {
    return this[REPR]();
  }

  [INSPECT](): string {
    return this[REPR]();
  }

  [REPR](): string {
    const { names, schema } = this.#layout;
    const texts = this.#values.map((value, at) => reprOf(value, schema?.fields[at]?.dataType));
    if (!names) return `<Row(${texts.join(", ")})>`;
    return `Row(${names.map((name, at) => `${name}=${texts[at]}`).join(", ")})`;
  }
}

/** Makes rows of one schema. A row may keep the array that it is given, which has a value for each field. */
export function rowMaker(schema: StructType): (values: readonly unknown[]) => Row {
  const layout = new Layout(schema.fieldNames(), schema);
  return (values) => new Row(layout, values);
}

function withoutRows(value: unknown): unknown {
  if (value instanceof Row) return Row.prototype.asDict.call(value, true);
  if (Array.isArray(value)) return value.map(withoutRows);
  if (!isDict(value)) return value;
  const converted = entriesOf(value).map(([key, item]) => [key, withoutRows(item)] as const);
  return value instanceof Map ? new Map(converted) : Object.fromEntries(converted);
}
