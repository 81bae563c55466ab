import type { Features } from "./features.ts";
import { type CorrelationMatrix, correlatedSize, Pearson } from "./pearson.ts";
import { rankInPlace } from "./ranks.ts";
import { type Helper, idleHelper, startHelpers } from "./threads/helpers.ts";

/** From this many values on, a slot is worth ranking on another thread. */
const LEAST_SHARED = 2 ** 17;

/** Where the values of a batch stood. */
interface Layout {
  readonly length: number;
  readonly columnSlots: readonly number[];
  readonly starts: Int32Array;
  readonly slots: Int32Array;
}

/**
 * Spearman's correlation between all pairs of slots: Pearson's, on ranks. Ranking needs all of a
 * slot's values, so they are kept, but for the zeros that the batches omit.
 */
export class Spearman {
  #size: number | undefined;
  #count = 0;
  readonly #queues: Queue[] = [];
  readonly #layouts: Layout[] = [];

  add(features: Features): void {
    const { length, columns, entries } = features;
    if (length === 0) return;
    this.#size = correlatedSize(features, this.#size);
    while (this.#queues.length < this.#size!) this.#queues.push(new Queue());
    for (const { slot, values } of columns) {
      this.#queues[slot]!.pushAll(values);
    }
    const { starts, slots, values } = entries;
    for (let at = 0; at < slots.length; at++) this.#queues[slots[at]!]!.push(values[at]!);
    this.#layouts.push({ length, columnSlots: columns.map(({ slot }) => slot), starts, slots });
    this.#count += length;
    if (this.#count >= LEAST_SHARED) startHelpers();
  }

  /** Ranks the values and plays the batches again. It uses the values up, so call it once. */
  result(): CorrelationMatrix {
    const queues = this.#queues;
    const helpers = new Set<Helper>();
    for (const { values } of queues) {
      const helper = values.buffer instanceof SharedArrayBuffer ? idleHelper() : undefined;
      if (helper) helpers.add(helper.tell("rankInPlace", values, this.#count - values.length));
      else rankInPlace(values, this.#count - values.length);
    }
    for (const helper of helpers) helper.finish();
    const pearson = new Pearson();
    for (const { length, columnSlots, starts, slots } of this.#layouts) {
      const columns = columnSlots.map((slot) => ({ slot, values: queues[slot]!.take(length) }));
      const values = new Float64Array(slots.length);
      for (let at = 0; at < slots.length; at++) values[at] = queues[slots[at]!]!.shift();
      const sizes = new Int32Array(length).fill(queues.length);
      pearson.add({ length, sizes, columns, entries: { starts, slots, values } });
    }
    return pearson.result();
  }
}

/** Doubles in one growing array, first in, first out. */
class Queue {
  #buffer: Float64Array = new Float64Array(8);
  #start = 0;
  #end = 0;

  get values(): Float64Array {
    return this.#buffer.subarray(this.#start, this.#end);
  }

  push(value: number): void {
    if (this.#end === this.#buffer.length) this.#grow(1);
    this.#buffer[this.#end++] = value;
  }

  pushAll(values: Float64Array): void {
    if (this.#end + values.length > this.#buffer.length) this.#grow(values.length);
    this.#buffer.set(values, this.#end);
    this.#end += values.length;
  }

  shift(): number {
    return this.#buffer[this.#start++]!;
  }

  take(count: number): Float64Array {
    this.#start += count;
    return this.#buffer.subarray(this.#start - count, this.#start);
  }

  #grow(more: number): void {
    const length = 2 * (this.#end + more);
    const Memory = length > LEAST_SHARED ? SharedArrayBuffer : ArrayBuffer;
    const larger = new Float64Array(new Memory(length * Float64Array.BYTES_PER_ELEMENT));
    larger.set(this.#buffer);
    this.#buffer = larger;
  }
}
