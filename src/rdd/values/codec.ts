import { Decimal } from "decimal.js";
import { Temporal } from "temporal-polyfill";
import { present, sparkError } from "../../errors/conditions.ts";
import { describeValue } from "../../errors/suggestions.ts";
import { Float } from "../../types/float.ts";
import { Row, rowMaker } from "../../types/row.ts";
import { Timestamp } from "../../types/timestamp.ts";
import { tagOf } from "../../types/value-guards.ts";
import { DenseVector, SparseVector } from "../../types/vectors.ts";

/** Builds a value again from its parts. Each maker gets just the parts that were taken for it. */
type Maker = (parts: never) => unknown;
type Parts = readonly unknown[];

/** How values of one class are taken apart and put together. */
interface Form {
  partsOf(value: never): Parts;
  make: Maker;
}

function form<Value, const P extends Parts>(
  type: { readonly prototype: Value },
  partsOf: (value: Value) => P,
  make: (parts: P) => Value,
): [unknown, Form] {
  return [type.prototype, { partsOf, make }];
}

function textForm<Value>(type: { readonly prototype: Value }, parse: (text: string) => Value) {
  return form(
    type,
    (value) => [String(value)],
    ([text]) => parse(text),
  );
}

const FORMS = new Map<unknown, Form>([
  form(
    Map,
    (map) => [...map],
    (entries) => new Map(entries),
  ),
  form(
    Set,
    (set) => [...set],
    (items) => new Set(items),
  ),
  form(
    Date,
    (date) => [date.getTime()],
    ([millis]) => new Date(millis),
  ),
  form(
    Timestamp,
    ({ epochMicros }) => [epochMicros],
    ([micros]) => Timestamp.fromEpochMicros(micros),
  ),
  form(
    Float,
    ({ value }) => [value],
    ([value]) => new Float(value),
  ),
  form(
    DenseVector,
    (vector) => vector.toArray(),
    (values) => new DenseVector(values),
  ),
  form(
    SparseVector,
    ({ size, indices, values }) => [size, [...indices], [...values]],
    (parts) => new SparseVector(...parts),
  ),
  textForm(Decimal, (text) => new Decimal(text)),
  ...[Temporal.PlainDate, Temporal.PlainDateTime, Temporal.PlainTime, Temporal.Duration].map(
    (type) => textForm<object>(type, (text) => type.from(text)),
  ),
  ...[Uint8Array, Int32Array, Float32Array, Float64Array].map((Type) =>
    form<ArrayBufferView, [string]>(
      Type,
      (view) => [Buffer.from(view.buffer, view.byteOffset, view.byteLength).toString("base64")],
      ([text]) => new Type(new Uint8Array(Buffer.from(text, "base64")).buffer),
    ),
  ),
  form<Buffer, [string]>(
    Buffer,
    (bytes) => [bytes.toString("base64")],
    ([text]) => Buffer.from(text, "base64"),
  ),
]);

const makeUndefined = () => undefined;
const makeNumber = ([text]: [string]) => Number(text);
const makeBigint = ([text]: [string]) => BigInt(text);
const makeUnnamedRow = (values: Parts) => new Row(...values);

/**
 * Values to text and back. The text is JSON, which Node parses faster than any other form, and all
 * that JSON lacks is written as `{"m": maker, "p": parts}`. Makers stay in the codec, so only the
 * codec that wrote a text can read it.
 */
export class Codec {
  /** False once a value has come that cannot be rebuilt, and is handed back as it is. */
  makesCopies = true;
  readonly #makers: Maker[] = [];
  readonly #numbers = new Map<unknown, number>();
  readonly #ancestors: object[] = [];

  encode(value: unknown): string {
    if (isJson(value)) return typeof value === "string" ? JSON.stringify(value) : `${value}`;
    switch (typeof value) {
      case "number":
        return this.#made(makeNumber, [value === 0 ? "-0" : `${value}`]);
      case "bigint":
        return this.#made(makeBigint, [`${value}`]);
      case "undefined":
        return this.#made(makeUndefined, []);
      default:
        return typeof value === "object" && value ? this.#encodeObject(value) : this.#shared(value);
    }
  }

  /** The values whose texts were joined with commas. The caller knows what it encoded. */
  decodeAll<T>(texts: string): T[] {
    const values = JSON.parse(`[${texts}]`);
    return texts.includes('{"m":') ? (this.#revive(values) as T[]) : values;
  }

  #encodeObject(value: object): string {
    // The array of a regular expression's match has properties too.
    const isList = Array.isArray(value) && value.constructor === Array && !("groups" in value);
    // Flat pairs are most of what is shuffled, and one call makes a string that needs no flattening.
    if (isList && value.length === 2 && isJson(value[0]) && isJson(value[1]))
      return JSON.stringify(value);
    if (this.#ancestors.includes(value)) return this.#shared(value);
    this.#ancestors.push(value);
    const text = isList ? this.#encodeList(value) : this.#encodeInstance(value);
    this.#ancestors.pop();
    return text;
  }

  #encodeList(items: Parts): string {
    let text = "[";
    for (let at = 0; at < items.length; at++) text += (at > 0 ? "," : "") + this.encode(items[at]);
    return `${text}]`;
  }

  #encodeInstance(value: object): string {
    if (value instanceof Row) return this.#encodeRow(value);
    const prototype = Object.getPrototypeOf(value);
    const known = FORMS.get(prototype);
    if (known) return this.#made(known.make, known.partsOf(value as never));
    const fields = Object.entries(value);
    // A function among the fields may be bound to this very object.
    if (!isOpen(prototype, value) || fields.some(([, field]) => typeof field === "function"))
      return this.#shared(value);
    return this.#madeBy(prototype, fields, () => (entries: [string, unknown][]) => {
      const object = Object.fromEntries(entries);
      return prototype === Object.prototype ? object : Object.setPrototypeOf(object, prototype);
    });
  }

  #encodeRow(row: Row): string {
    const [schema, names] = [Row.schemaOf(row), Row.fieldsOf(row)];
    if (schema) return this.#madeBy(schema, [...row], () => rowMaker(schema));
    if (!names) return this.#made(makeUnnamedRow, [...row]);
    const make = (values: Parts) =>
      new Row(Object.fromEntries(names.map((name, at) => [name, values[at]])));
    return this.#madeBy(JSON.stringify(names), [...row], () => make);
  }

  #shared(value: unknown): string {
    const copy = value instanceof Object && "copy" in value ? value.copy : undefined;
    if (typeof copy === "function") {
      const own = copy.call(value);
      return this.#made(() => copy.call(own), []);
    }
    if (typeof value === "object") this.makesCopies = false;
    return this.#madeBy(value, [], () => () => value);
  }

  #made(maker: Maker, parts: Parts): string {
    return this.#madeBy(maker, parts, () => maker);
  }

  /** Values with one `identity` share a maker. */
  #madeBy(identity: unknown, parts: Parts, newMaker: () => Maker): string {
    const number = this.#numbers.get(identity) ?? this.#makers.push(newMaker()) - 1;
    this.#numbers.set(identity, number);
    return `{"m":${number},"p":${this.#encodeList(parts)}}`;
  }

  #revive(parsed: unknown): unknown {
    if (typeof parsed !== "object" || parsed === null) return parsed;
    if (Array.isArray(parsed)) return parsed.map((item) => this.#revive(item));
    const { m, p } = parsed as { m: number; p: Parts };
    return present(this.#makers[m])(this.#revive(p) as never);
  }
}

function isJson(value: unknown): boolean {
  if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0);
  return typeof value === "string" || typeof value === "boolean" || value === null;
}

const OPEN_CLASSES = new WeakMap<object, boolean>();

/** Whether all the state of `value` is in its fields: none is built in, and none is `#private`. */
function isOpen(prototype: object | null, value: object): boolean {
  if (prototype === null || prototype === Object.prototype) return true;
  const isKnownOpen =
    OPEN_CLASSES.get(prototype) ??
    (tagOf(value) === "Object" &&
      !/#[\p{L}_$]|\[native code\]/u.test(String(prototype.constructor)) &&
      isOpen(Object.getPrototypeOf(prototype), value));
  OPEN_CLASSES.set(prototype, isKnownOpen);
  return isKnownOpen;
}

/** Makes copies of a zero value, which the functions of a fold may change in place. */
export function copierOf<T>(zero: T): () => T {
  if (typeof zero !== "object" || zero === null) return () => zero;
  const codec = new Codec();
  const text = codec.encode(zero);
  if (codec.makesCopies) return () => present(codec.decodeAll<T>(text)[0]);
  const message = `The zero value, ${describeValue(zero)}, has state that cannot be copied. Give its class a copy() method, or use plain data.`;
  throw sparkError("NOT_EXPECTED_TYPE", message);
}
