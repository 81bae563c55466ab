import { sipHash13 } from "../../kernels/siphash.ts";
import { Float } from "../../types/float.ts";
import { Row } from "../../types/row.ts";
import { wallClockOf } from "../../types/temporal-cells.ts";
import { isDecimal, isTemporal } from "../../types/value-guards.ts";
import { hashOf } from "./keys.ts";

/** Python hashes a number to its remainder by this prime. */
const MODULUS = 2n ** 61n - 1n;
const INFINITY = 314_159;
const SHORT_TEXT = new Uint8Array(64);

/**
 * The number by which PySpark places a key: Python's `hash` from 3.11 on, with the seed 0 that
 * Spark sets. An array counts as a tuple. Keys that Python cannot hash get a number of our own.
 */
export function portableHash(key: unknown): number | bigint {
  if (key === null || key === undefined) return 0;
  if (typeof key === "string") return hashOfText(key);
  if (typeof key === "number") return hashOfNumber(key);
  if (typeof key === "bigint") return notMinusOne(key % MODULUS);
  if (typeof key === "boolean" || key instanceof Float) return hashOfNumber(Number(key));
  if (Array.isArray(key) || key instanceof Row) return hashOfTuple([...key]);
  if (key instanceof Uint8Array) return hashOfBytes(key);
  if (isDecimal(key) && key.isInteger()) return portableHash(BigInt(key.toFixed()));
  if (isTemporal(key, "PlainDate"))
    return hashOfBytes(Uint8Array.of(key.year >> 8, key.year, key.month, key.day));
  if (key instanceof Date || isTemporal(key, "PlainDateTime")) {
    const { year, month, day, hour, minute, second, millisecond, microsecond } = wallClockOf(key);
    const micros = millisecond * 1000 + microsecond;
    const clock = [hour, minute, second, micros >> 16, micros >> 8, micros];
    return hashOfBytes(Uint8Array.of(year >> 8, year, month, day, ...clock));
  }
  return hashOf(key);
}

/** In Python's C code, -1 stands for an error. */
function notMinusOne(hash: bigint): bigint {
  return hash === -1n ? -2n : hash;
}

function hashOfNumber(value: number): number | bigint {
  if (Number.isSafeInteger(value)) return value === -1 ? -2 : value;
  if (!Number.isFinite(value)) return Math.sign(value) * INFINITY || 0;
  let [whole, halvings] = [value, 0];
  for (; !Number.isInteger(whole); halvings++) whole *= 2;
  // As 2 ** 61 leaves 1, to halve is to double 60 times.
  return notMinusOne((BigInt(whole) << BigInt((60 * halvings) % 61)) % MODULUS);
}

function hashOfTuple(items: readonly unknown[]): bigint {
  let hash = 0x345678n;
  for (const item of items)
    hash = BigInt.asUintN(63, (hash ^ BigInt(portableHash(item))) * 1_000_003n);
  return hash ^ BigInt(items.length);
}

function hashOfBytes(bytes: Uint8Array, length = bytes.length): bigint {
  return length === 0 ? 0n : notMinusOne(sipHash13(bytes, length));
}

/** Most keys are short and of Latin-1, and need no buffer of their own. */
function hashOfText(text: string): bigint {
  let allBits = text.length > SHORT_TEXT.length ? 256 : 0;
  for (let at = 0; at < text.length && allBits < 256; at++) {
    const code = text.charCodeAt(at);
    SHORT_TEXT[at] = code;
    allBits |= code;
  }
  return allBits < 256 ? hashOfBytes(SHORT_TEXT, text.length) : hashOfBytes(bytesOf(text));
}

/** Python keeps a string with 1, 2 or 4 bytes for each character, as its widest one needs. */
function bytesOf(text: string): Uint8Array {
  if (!/[\u0100-\uffff]/.test(text)) return Buffer.from(text, "latin1");
  if (!/[\u{10000}-\u{10ffff}]/u.test(text)) return Buffer.from(text, "utf16le");
  return new Uint8Array(Uint32Array.from(text, (char) => char.codePointAt(0) ?? 0).buffer);
}
