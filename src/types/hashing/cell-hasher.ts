import { notImplemented } from "../../errors/conditions.ts";
import type { Cell } from "../cell.ts";
import type { DataType } from "../data-type.ts";
import { innerTypes } from "../standard-types.ts";

export type ByteHash<Hash> = (bytes: DataView, length: number, seed: Hash) => Hash;
/** Each hash is the seed of the next, and a null leaves the seed as it is. */
export type CellHash<Hash> = (cell: Cell, seed: Hash) => Hash;

const MOST_DIGITS_OF_A_LONG = 18;

/** Hashes cells of `type` by the bytes that Spark takes for them. */
export function cellHasher<Hash>(type: DataType, hash: ByteHash<Hash>): CellHash<Hash> {
  const hashPresent = presentHasher(type, hash);
  // The type has settled the kind of the cell.
  return (cell, seed) => (cell === null ? seed : hashPresent(cell as never, seed));
}

function presentHasher<Hash>(
  type: DataType,
  hash: ByteHash<Hash>,
): (cell: never, seed: Hash) => Hash {
  const inner = innerTypes(type).map((innerType) => cellHasher(innerType, hash));
  if (["array", "struct", "vector", "matrix"].includes(type.kind)) {
    return (cells: readonly Cell[], seed) =>
      cells.reduce<Hash>(
        (soFar, cell, at) => inner[at % inner.length]?.(cell, soFar) ?? soFar,
        seed,
      );
  }
  const scratch = new Scratch();
  const write = writerOf(type, scratch);
  return (cell, seed) => {
    const length = write(cell);
    return hash(scratch.view, length, seed);
  };
}

function writerOf(type: DataType, scratch: Scratch): (cell: never) => number {
  const kind: string = type.kind;
  if (["void", "boolean", "byte", "short", "integer", "date", "yearmonthinterval"].includes(kind)) {
    return (cell: number | boolean) => scratch.int(Number(cell));
  }
  if (["long", "timestamp", "timestamp_ntz", "daytimeinterval"].includes(kind)) {
    return (cell: bigint) => scratch.long(cell);
  }
  switch (type.kind) {
    case "time":
      return (micros: bigint) => scratch.long(micros * 1000n);
    case "float":
      return (cell: number) => scratch.float(cell);
    case "double":
      return (cell: number) => scratch.double(cell);
    case "decimal":
      return (cell: bigint) =>
        type.precision <= MOST_DIGITS_OF_A_LONG
          ? scratch.long(cell)
          : scratch.bytes(shortestBytes(cell));
    case "string":
      return (cell: string) => scratch.text(cell);
    case "binary":
      return (cell: Uint8Array) => scratch.bytes(cell);
    default:
      throw notImplemented(`Hashing a value of type ${type.simpleString()}`);
  }
}

/** Java's `BigInteger.toByteArray`: two's complement, with the high byte first. */
function shortestBytes(value: bigint): Uint8Array {
  let size = 1;
  while (BigInt.asIntN(8 * size, value) !== value) size++;
  return Buffer.from(
    BigInt.asUintN(8 * size, value)
      .toString(16)
      .padStart(2 * size, "0"),
    "hex",
  );
}

/** Room for the bytes of one value. Each method writes one at the start, and gives its length. */
class Scratch {
  #buffer = Buffer.alloc(256);
  view = new DataView(this.#buffer.buffer);

  int(value: number): number {
    this.view.setInt32(0, value, true);
    return 4;
  }

  long(value: bigint): number {
    this.view.setBigInt64(0, value, true);
    return 8;
  }

  /** Both zeros have the same bytes, and so have all NaNs. */
  float(value: number): number {
    return Number.isNaN(value) ? this.int(0x7fc00000) : this.#buffer.writeFloatLE(value || 0);
  }

  double(value: number): number {
    return Number.isNaN(value) ? this.long(0x7ff8n << 48n) : this.#buffer.writeDoubleLE(value || 0);
  }

  text(value: string): number {
    return this.#withRoom(3 * value.length).write(value);
  }

  bytes(value: Uint8Array): number {
    this.#withRoom(value.length).set(value);
    return value.length;
  }

  #withRoom(size: number): Buffer {
    if (size > this.#buffer.length) {
      this.#buffer = Buffer.alloc(2 * size);
      this.view = new DataView(this.#buffer.buffer);
    }
    return this.#buffer;
  }
}
