import type { Features } from "./features.ts";
import { PANEL_ROWS, PANEL_STRIDE, Panel } from "./panel.ts";

/** Marks a slot that has no column in the panel. */
const SPARSE = -1;

export interface Frames {
  readonly scales: Float64Array;
  readonly origins: Float64Array;
}

export interface Totals {
  readonly count: number;
  readonly sums: Float64Array;
  readonly products: Float64Array;
}

/**
 * The sums and the sums of products of some vectors, each slot measured in a frame of its own:
 * `value * scale - origin`. A frame may move between batches, and the sums move with it.
 */
export class CoMoments {
  readonly size: number;
  #count = 0;
  readonly #scales: Float64Array;
  readonly #origins: Float64Array;
  readonly #sums: Float64Array;
  /** The upper triangle of a square, row after row. */
  readonly #products: Float64Array;

  constructor(size: number) {
    this.size = size;
    this.#scales = new Float64Array(size).fill(1);
    this.#origins = new Float64Array(size);
    this.#sums = new Float64Array(size);
    this.#products = new Float64Array(size * size);
  }

  /** The sum of the products of two slots' deviations from their means, in their scales. */
  centredProduct(i: number, j: number): number {
    return this.#products[this.#placeOf(i, j)]! - (this.#sums[i]! * this.#sums[j]!) / this.#count;
  }

  scaleOf(slot: number): number {
    return this.#scales[slot]!;
  }

  get totals(): Totals {
    return { count: this.#count, sums: this.#sums, products: this.#products };
  }

  /** Takes in the rows of another, whose frames are the same. */
  merge({ count, sums, products }: Totals): void {
    this.#count += count;
    for (let at = 0; at < sums.length; at++) this.#sums[at]! += sums[at]!;
    for (let at = 0; at < products.length; at++) this.#products[at]! += products[at]!;
  }

  /** Measures the slots in `frames` from now on, and restates the rows so far. */
  reframe({ scales, origins }: Frames): void {
    for (let slot = 0; slot < this.size; slot++)
      this.#reframeSlot(slot, scales[slot]!, origins[slot]!);
  }

  #reframeSlot(slot: number, scale: number, origin: number): void {
    if (scale === this.#scales[slot] && origin === this.#origins[slot]) return;
    const [products, sums] = [this.#products, this.#sums];
    const factor = scale / this.#scales[slot]!;
    const shift = this.#origins[slot]! * factor - origin;
    const square = products[this.#placeOf(slot, slot)]! * factor * factor;
    for (let other = 0; other < this.size; other++) {
      const at = this.#placeOf(slot, other);
      products[at] = products[at]! * factor + shift * sums[other]!;
    }
    const sum = sums[slot]! * factor;
    products[this.#placeOf(slot, slot)] = square + shift * (2 * sum + this.#count * shift);
    sums[slot] = sum + this.#count * shift;
    this.#scales[slot] = scale;
    this.#origins[slot] = origin;
  }

  /** Takes in a batch. A slot whose origin is 0 costs only its non-zeros, unless it is a column. */
  add(features: Features): void {
    const isColumn = new Set(features.columns.map(({ slot }) => slot));
    const denseSlots: number[] = [];
    const places = new Int32Array(this.size).fill(SPARSE);
    for (let slot = 0; slot < this.size; slot++) {
      if (this.#origins[slot] !== 0 || isColumn.has(slot)) places[slot] = denseSlots.push(slot) - 1;
    }
    const panel = new Panel(denseSlots);
    for (let first = 0; first < features.length; first += PANEL_ROWS) {
      const rows = Math.min(PANEL_ROWS, features.length - first);
      this.#fill(panel, places, features, first, rows);
      panel.multiply(rows);
      this.#addMixed(panel, places, features, first, rows);
    }
    panel.addTo(this.#products, this.size);
    if (denseSlots.length < this.size) this.#addSparse(places, features);
    this.#count += features.length;
  }

  #placeOf(i: number, j: number): number {
    return i < j ? i * this.size + j : j * this.size + i;
  }

  /** Writes the dense slots of some rows to `panel`, each in its frame, and adds them up. */
  #fill(panel: Panel, places: Int32Array, features: Features, first: number, rows: number): void {
    const { columns, entries } = features;
    const cells = panel.values;
    if (columns.length < panel.slots.length) {
      cells.fill(0);
      for (let row = 0; row < rows; row++) {
        for (let at = entries.starts[first + row]!; at < entries.starts[first + row + 1]!; at++) {
          const column = places[entries.slots[at]!]!;
          if (column !== SPARSE) cells[column * PANEL_STRIDE + row] = entries.values[at]!;
        }
      }
    }
    for (const { slot, values } of columns)
      cells.set(values.subarray(first, first + rows), places[slot]! * PANEL_STRIDE);
    for (const [column, slot] of panel.slots.entries())
      this.#sums[slot]! += panel.measure(column, rows, this.#scales[slot]!, this.#origins[slot]!);
  }

  /** Adds the products of each non-zero outside `panel` with the columns within it. */
  #addMixed(panel: Panel, places: Int32Array, features: Features, first: number, rows: number) {
    const { starts, slots, values } = features.entries;
    for (let row = 0; row < rows && panel.slots.length > 0; row++) {
      for (let at = starts[first + row]!; at < starts[first + row + 1]!; at++) {
        const slot = slots[at]!;
        if (places[slot] !== SPARSE) continue;
        const value = values[at]! * this.#scales[slot]!;
        for (let column = 0; column < panel.slots.length; column++) {
          const cell = panel.values[column * PANEL_STRIDE + row]!;
          this.#products[this.#placeOf(slot, panel.slots[column]!)]! += value * cell;
        }
      }
    }
  }

  /** Adds those non-zeros, and their products with each other. Taken slot by slot, they stay within one line of the matrix. */
  #addSparse(places: Int32Array, { length, entries: { starts, slots, values } }: Features): void {
    const [products, size] = [this.#products, this.size];
    // The dense slots count as zero here.
    const measured = values.map((value, at) =>
      places[slots[at]!] === SPARSE ? value * this.#scales[slots[at]!]! : 0,
    );
    const ends = new Int32Array(slots.length);
    for (let row = 0; row < length; row++)
      ends.fill(starts[row + 1]!, starts[row], starts[row + 1]);
    for (const at of orderOf(slots, size)) {
      const value = measured[at]!;
      if (value === 0) continue;
      const line = slots[at]! * size;
      this.#sums[slots[at]!]! += value;
      for (let next = at, end = ends[at]!; next < end; next++)
        products[line + slots[next]!]! += value * measured[next]!;
    }
  }
}

/** The positions of `slots`, which are below `size`, in the order of their values. */
function orderOf(slots: Int32Array, size: number): Int32Array {
  const [next, order] = [new Int32Array(size + 1), new Int32Array(slots.length)];
  for (let at = 0; at < slots.length; at++) next[slots[at]! + 1]!++;
  for (let slot = 0; slot < size; slot++) next[slot + 1]! += next[slot]!;
  for (let at = 0; at < slots.length; at++) order[next[slots[at]!]!++] = at;
  return order;
}
