import { type VectorCell, zeros } from "../types/linalg-cells.ts";

/** Up to this many entries, insertion is the quickest sort. */
const MOST_INSERTED = 32;

/**
 * One vector after another in the same arrays, so that a row allocates nothing. The first `count`
 * of `values` are stored, and a sparse vector has their `slots`. Its methods may replace both arrays.
 */
export class FlatVector {
  size = 0;
  count = 0;
  isSparse = false;
  values = new Float64Array(16);
  slots = new Int32Array(16);
  #spare = new Float64Array(0);

  slotAt(at: number): number {
    return this.isSparse ? this.slots[at]! : at;
  }

  /** Becomes a dense vector, whose elements are still to be written. */
  dense(size: number): this {
    return this.#reset(size, size, false);
  }

  /** Becomes a sparse vector, whose first `count` entries are still to be written. */
  sparse(size: number, count = 0): this {
    return this.#reset(size, count, true);
  }

  /** Adds an entry to a sparse vector. */
  push(slot: number, value: number): void {
    if (this.count === this.values.length) this.#grow(this.count + 1);
    this.slots[this.count] = slot;
    this.values[this.count++] = value;
  }

  /** Lengthens a sparse vector by one slot. A zero is not stored. */
  appendNumber(value: number): void {
    if (value !== 0) this.push(this.size, value);
    this.size++;
  }

  /** The same for all the slots of `other`. */
  append(other: FlatVector): void {
    const { values, count } = other;
    for (let at = 0; at < count; at++)
      if (values[at] !== 0) this.push(this.size + other.slotAt(at), values[at]!);
    this.size += other.size;
  }

  densify(): this {
    if (!this.isSparse) return this;
    const { size, count } = this;
    if (this.#spare.length < count) this.#spare = new Float64Array(this.values.length);
    const stored = this.#spare;
    for (let at = 0; at < count; at++) stored[at] = this.values[at]!;
    const { values, slots } = this.dense(size);
    for (let slot = 0; slot < size; slot++) values[slot] = 0;
    for (let at = 0; at < count; at++) values[slots[at]!] = stored[at]!;
    return this;
  }

  /** Becomes sparse, and stores no zero. */
  dropZeros(): this {
    const { values, slots, count } = this;
    let kept = 0;
    for (let at = 0; at < count; at++) {
      if (values[at] === 0) continue;
      slots[kept] = this.slotAt(at);
      values[kept++] = values[at]!;
    }
    return this.sparse(this.size, kept);
  }

  /** Takes the form that Spark finds smaller. */
  compress(): this {
    const { values, count } = this;
    let nonZeros = 0;
    for (let at = 0; at < count; at++) if (values[at] !== 0) nonZeros++;
    return isSmallerDense(this.size, nonZeros) ? this.densify() : this.dropZeros();
  }

  /** Puts the entries of a sparse vector in the order of their slots. Those of one slot are added up, as they came. */
  settle(): this {
    if (this.count > MOST_INSERTED) this.#sort();
    const { values, slots, count } = this;
    let end = 0;
    for (let at = 0; at < count; at++) {
      const slot = slots[at]!;
      const value = values[at]!;
      let place = end;
      while (place > 0 && slots[place - 1]! > slot) place--;
      if (place > 0 && slots[place - 1] === slot) {
        values[place - 1]! += value;
        continue;
      }
      for (let to = end++; to > place; to--) {
        slots[to] = slots[to - 1]!;
        values[to] = values[to - 1]!;
      }
      slots[place] = slot;
      values[place] = value;
    }
    this.count = end;
    return this;
  }

  /** Adds up its elements times `weights`, in the order of its slots. */
  dot(weights: Float64Array): number {
    const { values, count } = this;
    let sum = 0;
    for (let at = 0; at < count; at++) sum += values[at]! * weights[this.slotAt(at)]!;
    return sum;
  }

  load([, size, indices, stored]: VectorCell): this {
    const count = stored.length;
    const { values, slots } = indices ? this.sparse(size, count) : this.dense(count);
    for (let at = 0; at < count; at++) values[at] = stored[at]!;
    for (let at = 0; indices && at < count; at++) slots[at] = indices[at]!;
    return this;
  }

  toCell(): VectorCell {
    const values = zeros(this.count);
    for (let at = 0; at < values.length; at++) values[at] = this.values[at]!;
    if (!this.isSparse) return [1, null, null, values];
    const indices: number[] = [];
    for (let at = 0; at < values.length; at++) indices.push(this.slots[at]!);
    return [0, this.size, indices, values];
  }

  #reset(size: number, count: number, isSparse: boolean): this {
    if (count > this.values.length) this.#grow(count);
    this.size = size;
    this.count = count;
    this.isSparse = isSparse;
    return this;
  }

  #grow(least: number): void {
    const { values, slots } = this;
    const length = Math.max(least, 2 * values.length);
    this.values = new Float64Array(length);
    this.slots = new Int32Array(length);
    this.values.set(values);
    this.slots.set(slots);
  }

  #sort(): void {
    const [slots, values] = [this.slots.slice(0, this.count), this.values.slice(0, this.count)];
    const order = Array.from(slots.keys()).sort((a, b) => slots[a]! - slots[b]!);
    order.forEach((from, to) => {
      this.slots[to] = slots[from]!;
      this.values[to] = values[from]!;
    });
  }
}

/** Spark picks the form that takes fewer bytes in the JVM. */
function isSmallerDense(size: number, nonZeros: number): boolean {
  return 12 * nonZeros + 28 >= 8 * size + 12;
}
