// Between a packed column of Spark's vector struct and the flat vectors of kernels, with no cells.

import type { FlatVector } from "../../../kernels/flat-vector.ts";
import {
  isValid,
  LIST_WORDS,
  type NumberArray,
  type Packed,
  type PackedLists,
} from "../../channel/packing.ts";
import { VECTOR_SIZE } from "../pack.ts";
import { validityWithout } from "../pack-plain.ts";

const [SPARSE, DENSE] = [0, 1];
/** In place of a type. */
const ABSENT = -1;
/** Up to this many numbers, a loop copies them sooner than a call does. */
const MOST_LOOPED = 24;

/** Loads a row of `column` into `vector`, or gives null. */
export function vectorReader(
  column: Packed,
  vector: FlatVector,
): (row: number) => FlatVector | null {
  if (!("fields" in column)) throw new TypeError("A column of vectors is no struct.");
  const [, sizeField, indexField, valueField] = column.fields;
  const sizes = numbersIn(sizeField, Int32Array);
  const [indices, stored] = [listsIn(indexField), listsIn(valueField)];
  const [allSlots, allValues] = [
    numbersIn(indices.items, Int32Array),
    numbersIn(stored.items, Float64Array),
  ];
  return (row) => {
    if (!isValid(column.validity, row)) return null;
    const count = isValid(stored.validity, row) ? (stored.entries[LIST_WORDS * row + 2] ?? 0) : 0;
    if (isValid(indices.validity, row)) {
      const { slots } = vector.sparse(sizes[row] ?? 0, count);
      copySlots(allSlots, indices.entries[LIST_WORDS * row] ?? 0, slots, 0, count);
    } else vector.dense(count);
    copyValues(allValues, stored.entries[LIST_WORDS * row] ?? 0, vector.values, 0, count);
    return vector;
  };
}

function listsIn(field: Packed | undefined): PackedLists {
  if (field && "items" in field) return field;
  throw new TypeError("A field of a vector is no list.");
}

/** A column without rows comes as an empty array. */
function numbersIn<Numbers extends NumberArray>(
  column: Packed | undefined,
  Type: new (length: number) => Numbers,
): Numbers {
  return column && "kind" in column && "values" in column && column.values instanceof Type
    ? column.values
    : new Type(0);
}

/** Lays vectors end to end. What it gives is overwritten when it starts again. */
export class VectorPacker {
  #length = 0;
  #types = new Int8Array(VECTOR_SIZE);
  #sizes = new Int32Array(VECTOR_SIZE);
  #slotEntries = new Int32Array(LIST_WORDS * VECTOR_SIZE);
  #valueEntries = new Int32Array(LIST_WORDS * VECTOR_SIZE);
  #slots = new Int32Array(VECTOR_SIZE);
  #values = new Float64Array(VECTOR_SIZE);
  #slotCount = 0;
  #valueCount = 0;

  get length(): number {
    return this.#length;
  }

  start(): void {
    this.#length = this.#slotCount = this.#valueCount = 0;
  }

  push(vector: FlatVector | null): void {
    const row = this.#length++;
    const count = vector ? vector.count : 0;
    const slotCount = vector?.isSparse ? count : 0;
    const [firstSlot, firstValue] = [this.#slotCount, this.#valueCount];
    this.#slotCount += slotCount;
    this.#valueCount += count;
    this.#makeRoom();
    this.#slotEntries[LIST_WORDS * row] = firstSlot;
    this.#slotEntries[LIST_WORDS * row + 2] = slotCount;
    this.#valueEntries[LIST_WORDS * row] = firstValue;
    this.#valueEntries[LIST_WORDS * row + 2] = count;
    this.#types[row] = vector ? (vector.isSparse ? SPARSE : DENSE) : ABSENT;
    if (!vector) return;
    this.#sizes[row] = vector.size;
    copySlots(vector.slots, 0, this.#slots, firstSlot, slotCount);
    copyValues(vector.values, 0, this.#values, firstValue, count);
  }

  finish(): Packed {
    const length = this.#length;
    const types = this.#types.subarray(0, length);
    const validity = validityWithout(types, ABSENT);
    const ofSparse =
      validityWithout(types, DENSE)?.map((bits, at) => bits & (validity?.[at] ?? 0xff)) ?? validity;
    const numbers = (values: NumberArray, count: number, validity?: Uint8Array): Packed => ({
      kind: "numbers",
      values: values.subarray(0, count),
      validity,
    });
    const lists = (entries: Int32Array, items: Packed, validity?: Uint8Array): Packed => ({
      kind: "lists",
      entries: entries.subarray(0, LIST_WORDS * length),
      items,
      validity,
    });
    const fields = [
      numbers(types, length, validity),
      numbers(this.#sizes, length, ofSparse),
      lists(this.#slotEntries, numbers(this.#slots, this.#slotCount), ofSparse),
      lists(this.#valueEntries, numbers(this.#values, this.#valueCount), validity),
    ];
    return { kind: "structs", length, fields, validity };
  }

  #makeRoom(): void {
    if (this.#slotCount > this.#slots.length) this.#slots = grown(this.#slots, this.#slotCount);
    if (this.#valueCount > this.#values.length)
      this.#values = grown(this.#values, this.#valueCount);
    if (this.#length <= this.#types.length) return;
    this.#types = grown(this.#types);
    this.#sizes = grown(this.#sizes);
    this.#slotEntries = grown(this.#slotEntries);
    this.#valueEntries = grown(this.#valueEntries);
  }
}

function copyValues(
  source: Float64Array,
  from: number,
  target: Float64Array,
  to: number,
  count: number,
) {
  if (count > MOST_LOOPED) target.set(source.subarray(from, from + count), to);
  else for (let at = 0; at < count; at++) target[to + at] = source[from + at] ?? 0;
}

/** A loop that met both kinds of array would be slower. */
function copySlots(
  source: Int32Array,
  from: number,
  target: Int32Array,
  to: number,
  count: number,
) {
  for (let at = 0; at < count; at++) target[to + at] = source[from + at] ?? 0;
}

function grown<Numbers extends Int8Array | Int32Array | Float64Array>(
  numbers: Numbers,
  least = 0,
): Numbers {
  const larger: Numbers = Reflect.construct(numbers.constructor, [
    Math.max(least, 2 * numbers.length),
  ]);
  larger.set(numbers);
  return larger;
}
