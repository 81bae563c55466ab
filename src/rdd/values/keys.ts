// When two keys are the same: as in Python, by value, with 1, 1.0 and true as one number.
import { sparkError } from "../../errors/conditions.ts";
import { describeValue } from "../../errors/suggestions.ts";
import { Float } from "../../types/float.ts";
import { Row } from "../../types/row.ts";
import { intervalCell } from "../../types/temporal-cells.ts";
import { epochMicrosOf } from "../../types/timestamp.ts";
import {
  entriesOf,
  isDecimal,
  isDict,
  isList,
  isTemporal,
  tagOf,
} from "../../types/value-guards.ts";
import { Vector } from "../../types/vectors.ts";

/** Any key comes down to one of these. A symbol in front marks an array that stands for something else. */
type Plain = null | string | number | symbol | readonly unknown[];

const DOUBLE = new Float64Array(1);
const WORDS = new Int32Array(DOUBLE.buffer);

function plainOf(key: unknown): Plain {
  if (typeof key === "string" || typeof key === "number" || typeof key === "symbol") return key;
  if (Array.isArray(key)) return key;
  if (key === null || key === undefined) return null;
  if (typeof key === "boolean" || key instanceof Float) return Number(key);
  if (typeof key === "bigint") {
    const nearest = Number(key);
    return Number.isFinite(nearest) && BigInt(nearest) === key
      ? nearest
      : marked("bigint", `${key}`);
  }
  if (key instanceof Uint8Array) return marked("bytes", Buffer.from(key).toString("latin1"));
  if (key instanceof Row || isList(key)) return [...key];
  if (key instanceof Date) return marked("instant", epochMicrosOf(key));
  if (key instanceof Vector) return marked("vector", key.toArray());
  if (key instanceof Set) return marked("set", inFixedOrder([...key]));
  if (isDict(key)) return marked("dict", inFixedOrder(entriesOf(key)));
  if (isDecimal(key))
    return key.isInteger() ? plainOf(BigInt(key.toFixed())) : marked("decimal", `${key}`);
  if (isTemporal(key, "Duration")) return marked("duration", intervalCell(key));
  if (tagOf(key).startsWith("Temporal.")) return marked(tagOf(key), `${key}`);
  const message = `Keys are compared by value, which ${describeValue(key)} does not show. Use an array or a plain object of its fields.`;
  throw sparkError("NOT_EXPECTED_TYPE", message);
}

function marked(kind: string, content: unknown): Plain {
  return [Symbol.for(kind), content];
}

function inFixedOrder(items: readonly unknown[]): string[] {
  return items.map(textOf).sort();
}

function textOf(key: unknown): string {
  const plain = plainOf(key);
  if (Array.isArray(plain)) return `[${plain.map(textOf)}]`;
  return typeof plain === "string" ? JSON.stringify(plain) : String(plain);
}

export function isSameKey(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  const [x, y] = [plainOf(a), plainOf(b)];
  if (!Array.isArray(x) || !Array.isArray(y)) return x === y || Object.is(x, y);
  return x.length === y.length && x.every((item, at) => isSameKey(item, y[at]));
}

/** 32 well-mixed bits that are equal for keys that are the same. No program can see them. */
export function hashOf(key: unknown): number {
  const hash = typeof key === "string" ? hashOfText(key) : hashOfPlain(plainOf(key));
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return mixed ^ (mixed >>> 13);
}

function hashOfText(text: string): number {
  let hash = 0x1c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return hash;
}

function hashOfPlain(plain: Plain): number {
  if (typeof plain === "number") {
    if ((plain | 0) === plain || Number.isNaN(plain)) return plain | 0;
    DOUBLE[0] = plain;
    return Math.imul(WORDS[0] ?? 0, 0x1000193) ^ (WORDS[1] ?? 0);
  }
  if (!Array.isArray(plain)) return hashOfText(String(plain));
  let hash = plain.length;
  for (const item of plain) hash = Math.imul(hash ^ hashOf(item), 0x1000193);
  return hash;
}
