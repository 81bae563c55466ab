import { WASM } from "./generated/gram.ts";
import { WasmModule } from "./wasm.ts";

const GRAM = new WasmModule<{
  measure(column: number, rows: number, scale: number, origin: number): number;
  multiply(width: number, rows: number, square: number): void;
}>(WASM);
const BYTES = Float64Array.BYTES_PER_ELEMENT;
/** The side of a tile, as assembly/gram.ts computes it. */
const TILE = 3;

/** The rows of a panel: few enough for it to stay in the processor's cache. */
export const PANEL_ROWS = 256;
/** From the start of one column to that of the next. */
export const PANEL_STRIDE = 264;

/**
 * Up to `PANEL_ROWS` rows of some columns, and the sums of their products. It lies in WebAssembly's
 * memory, so only the newest panel may be used.
 */
export class Panel {
  readonly values: Float64Array;
  /** For each column, its row and column in the Gram matrix. They rise. */
  readonly slots: readonly number[];
  readonly #width: number;
  readonly #square: Float64Array;

  constructor(slots: readonly number[]) {
    this.slots = slots;
    this.#width = Math.ceil(slots.length / TILE) * TILE;
    const cells = this.#width * PANEL_STRIDE;
    const memory = GRAM.doubles(cells + this.#width ** 2).fill(0, slots.length * PANEL_STRIDE);
    [this.values, this.#square] = [memory.subarray(0, cells), memory.subarray(cells)];
  }

  /** Turns each value of a column into `value * scale - origin`, and gives their sum. */
  measure(column: number, rows: number, scale: number, origin: number): number {
    return GRAM.functions.measure(column * PANEL_STRIDE * BYTES, rows, scale, origin);
  }

  /** Sums the products of all pairs of columns, which must have been measured. */
  multiply(rows: number): void {
    GRAM.functions.multiply(this.#width, rows, this.#square.byteOffset);
  }

  /** Adds those sums to the upper triangle of `gram`. */
  addTo(gram: Float64Array, size: number): void {
    const [slots, square, width] = [this.slots, this.#square, this.#width];
    for (let i = 0; i < slots.length; i++) {
      const line = slots[i]! * size;
      for (let j = i; j < slots.length; j++) gram[line + slots[j]!]! += square[i * width + j]!;
    }
  }
}
