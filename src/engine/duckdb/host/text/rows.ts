// Ways to make a hosted function of a plain one.
import type { Cell } from "../../../../types/cell.ts";
import { eachRow, type HostFunction } from "../definition.ts";

/** A function that needs no settings, and gives null where an argument is null. */
export function rowwise(compute: (...cells: never[]) => Cell): HostFunction<unknown> {
  return () => eachRow(compute);
}

/** A function that sees nulls too. */
export function withNulls(compute: (cells: Cell[]) => Cell): ReturnType<HostFunction<unknown>> {
  return ({ length, columns }) =>
    Array.from({ length }, (_, row) => compute(columns.map((column) => column[row] ?? null)));
}

const MOST_REMEMBERED = 256;

/** `compile`, run once for each pattern of a query unless there are very many. */
export function remembered<Key, Value>(compile: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const found = known.get(key);
    if (found !== undefined) return found;
    if (known.size === MOST_REMEMBERED) known.clear();
    const value = compile(key);
    known.set(key, value);
    return value;
  };
}

export function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
