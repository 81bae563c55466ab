// Cells come straight from Arrow's buffers, as the package's getters round timestamps to doubles.

import { notImplemented, present, sparkError } from "../../errors/conditions.ts";
import type { Cell } from "../../types/cell.ts";
import { fits } from "../../types/exact.ts";
import { type ArrowData, kindOf } from "./layout.ts";

type Reader = (row: number) => Cell;

const MILLIS_PER_DAY = 86_400_000;
/** A view holds a value of up to this many bytes itself. */
const INLINE_BYTES = 12;

/** Reads the cells of `data`, in the type that `schemaOf` gives it. `column` names it in errors. */
export function cellReader(data: ArrowData, column: string): Reader {
  if (kindOf(data.type) === "null") return () => null;
  const read = presentReader(data, column);
  return (row) => (data.getValid(row) ? read(row) : null);
}

function presentReader(data: ArrowData, column: string): Reader {
  const { type, values, valueOffsets, stride, offset } = data;
  const children = data.children.map((child) => cellReader(child, column));
  const number = (at: number) => Number(values[at]);
  const long = (at: number) => BigInt(present(values[at]));
  const bounds = (row: number) =>
    [Number(valueOffsets[row]), Number(valueOffsets[row + 1])] as const;
  const items = (start: number, end: number) =>
    Array.from({ length: end - start }, (_, at) => present(children[0])(start + at));
  const kind = kindOf(type);
  switch (kind) {
    case "bool":
      return (row) => ((number((offset + row) >> 3) >> ((offset + row) & 7)) & 1) === 1;
    case "int":
      return type.bitWidth >= (type.isSigned ? 64 : 32) ? long : number;
    case "float":
      return type.precision === 0 ? (row) => fromHalf(number(row)) : number;
    case "decimal": {
      const limit = 10n ** BigInt(type.precision);
      return (row) => {
        let bits = 0n;
        for (let word = stride - 1; word >= 0; word--)
          bits = (bits << 32n) | long(stride * row + word);
        const digits = BigInt.asIntN(32 * stride, bits);
        if (digits > -limit && digits < limit) return digits;
        throw outOfRange(
          column,
          `the digits ${digits}, more than its precision of ${type.precision}`,
        );
      };
    }
    case "utf8": {
      const bytes = bytesOf(values);
      return (row) => bytes.toString("utf8", ...bounds(row));
    }
    case "binary":
      return (row) => new Uint8Array(bytesOf(values).subarray(...bounds(row)));
    case "fixedBinary":
      return (row) => new Uint8Array(bytesOf(values).subarray(stride * row, stride * (row + 1)));
    case "utf8View":
      return (row) => viewed(data, row).toString();
    case "binaryView":
      return (row) => new Uint8Array(viewed(data, row));
    case "date":
      return (row) => {
        const days = type.unit === 0 ? number(row) : number(row) / MILLIS_PER_DAY;
        if (days === (days | 0)) return days;
        throw outOfRange(
          column,
          `a date of ${values[row]} ms, which is no whole day that Spark has`,
        );
      };
    case "time":
    case "timestamp":
    case "duration": {
      // The units count in thousands, from seconds to nanoseconds.
      const nanos = 1000n ** BigInt(3 - type.unit);
      return (row) => microsOf(long(row) * nanos, column);
    }
    case "interval":
      if (stride === 1) return number;
      if (stride === 2)
        return (row) =>
          microsOf(
            (long(2 * row) * BigInt(MILLIS_PER_DAY) + long(2 * row + 1)) * 1_000_000n,
            column,
          );
      return (row) => [
        number(4 * row),
        number(4 * row + 1),
        microsOf(bytesOf(values).readBigInt64LE(16 * row + 8), column),
      ];
    case "list":
    case "map":
      return (row) => items(...bounds(row));
    case "fixedList":
      return (row) => items(stride * row, stride * (row + 1));
    case "struct":
      return (row) => children.map((read) => read(row));
    case "dictionary": {
      const read = entryReader(present(data.dictionary).data, column);
      return (row) => read(number(row));
    }
    default:
      throw sparkError("INTERNAL_ERROR", `Arrow's ${kind} has a type and no reader.`);
  }
}

/** Entries are read as they are used, as every batch of a column has the whole dictionary. */
function entryReader(pieces: readonly ArrowData[], column: string): Reader {
  const readers = pieces.map((data) => ({ length: data.length, read: cellReader(data, column) }));
  return (entry) => {
    let at = entry;
    for (const { length, read } of readers) {
      if (at >= 0 && at < length) return read(at);
      at -= length;
    }
    throw outOfRange(column, `the index ${entry}, which is not in its dictionary`);
  };
}

function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

/** A view is 16 bytes: a length, then the value, or else a prefix and where the value lies. */
function viewed({ values, variadicBuffers }: ArrowData, row: number): Buffer {
  const view = bytesOf(values).subarray(16 * row);
  const length = view.readInt32LE(0);
  if (length <= INLINE_BYTES) return view.subarray(4, 4 + length);
  const start = view.readInt32LE(12);
  return bytesOf(present(variadicBuffers[view.readInt32LE(8)])).subarray(start, start + length);
}

function fromHalf(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, (bits & 1023) / 1024];
  if (exponent === 31) return fraction === 0 ? sign * Number.POSITIVE_INFINITY : Number.NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
}

function microsOf(nanos: bigint, column: string): bigint {
  if (nanos % 1000n !== 0n)
    throw notImplemented(
      `Keeping the nanoseconds in \`${column}\``,
      "Round them to microseconds first.",
    );
  const micros = nanos / 1000n;
  if (fits(micros, 64)) return micros;
  throw outOfRange(column, `${micros} microseconds, more than 64 bits hold`);
}

function outOfRange(column: string, what: string): Error {
  return sparkError("VALUE_OUT_OF_BOUNDS", `The field \`${column}\` has ${what}.`);
}
