// Aggregates that combine bitmaps byte by byte, or vectors element by element.
import { sparkError } from "../../../../errors/conditions.ts";
import type { Cell } from "../../../../types/cell.ts";
import type { Accumulator, HostAggregate } from "../definition.ts";
import { expectSameSize, isWhole } from "../nested/float-vector.ts";

const BITMAP_BYTES = 4096;

/** A state that takes each value that is not null. The signature has fixed the kind of their cells. */
function eachValue(add: (cell: never) => void, finish: () => Cell): Accumulator {
  return {
    add({ columns: [cells = []] }) {
      for (const cell of cells) if (cell !== null) add(cell as never);
    },
    finish,
  };
}

export const bitmapOf: HostAggregate<null> = () => () => {
  const bitmap = new Uint8Array(BITMAP_BYTES);
  const set = (position: bigint) => {
    const [byte, bit] = [Number(position >> 3n), Number(position & 7n)];
    const before = bitmap[byte];
    if (before === undefined) {
      const message = `A position in a bitmap should be from 0 to ${8 * BITMAP_BYTES - 1}, not ${position}. Use bitmap_bit_position.`;
      throw sparkError("INVALID_BITMAP_POSITION", message);
    }
    bitmap[byte] = before | (1 << bit);
  };
  return eachValue(set, () => bitmap);
};

function ofBitmaps(
  initial: number,
  combine: (a: number, b: number) => number,
): HostAggregate<null> {
  return () => () => {
    let bitmap = new Uint8Array(BITMAP_BYTES).fill(initial);
    const add = (other: Uint8Array) => {
      bitmap = bitmap.map((byte, at) => combine(byte, other[at] ?? 0));
    };
    return eachValue(add, () => bitmap);
  };
}

export const bitmapUnion = ofBitmaps(0, (a, b) => a | b);
export const bitmapIntersection = ofBitmaps(0xff, (a, b) => a & b);

/** As in Spark, the state is of floats, and a vector that holds a null is passed over. */
function ofVectors(
  update: (state: number, element: number, count: number) => number,
): HostAggregate<null> {
  return () => () => {
    let state: Float32Array | undefined;
    let count = 0;
    const add = (vector: (number | null)[]) => {
      if (!isWhole(vector)) return;
      count++;
      if (state) expectSameSize(state, vector);
      state =
        state?.map((sofar, at) => update(sofar, vector[at] ?? 0, count)) ??
        Float32Array.from(vector);
    };
    return eachValue(add, () => (state ? [...state] : null));
  };
}

const { fround } = Math;

export const vectorSum = ofVectors((sum, element) => sum + element);
export const vectorMean = ofVectors(
  (mean, element, count) => mean + fround(fround(element - mean) * fround(1 / count)),
);
