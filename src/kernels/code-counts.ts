import { WASM } from "./generated/contingency.ts";
import { WasmModule } from "./wasm.ts";

const COUNTER = new WasmModule<{
  toCodes(from: number, to: number, codes: number, limit: number): number;
  countPairs(codes: number, labels: number, rows: number, width: number, table: number): void;
}>(WASM);

/** Counts the pairs of a small code and a label in one batch. Only the newest counter may be used. */
export class CodeCounter {
  readonly #rows: number;
  readonly #width: number;
  readonly #values: Float64Array;
  readonly #labels: Int32Array;
  readonly #codes: Int32Array;
  readonly #table: Int32Array;

  /** Each of `labels` is a number from 0 to below `width`. */
  constructor(labels: Int32Array, width: number) {
    const room = labels.length + (labels.length % 2);
    const { buffer } = COUNTER.bytes(20 * room);
    const integersAt = (offset: number) => new Int32Array(buffer, offset * room, room);
    this.#rows = labels.length;
    this.#width = width;
    this.#values = new Float64Array(buffer, 0, room).fill(0, labels.length);
    [this.#labels, this.#codes, this.#table] = [integersAt(8), integersAt(12), integersAt(16)];
    this.#labels.set(labels);
  }

  /** The counts by code and then by label, if `values` are codes and there are no more pairs than rows. */
  count(values: Float64Array): Int32Array | undefined {
    const [rows, width, codes] = [this.#rows, this.#width, this.#codes.byteOffset];
    const { toCodes, countPairs } = COUNTER.functions;
    this.#values.set(values);
    const largest = toCodes(0, this.#values.byteLength, codes, Math.floor(rows / width));
    if (largest < 0) return undefined;
    const table = this.#table.subarray(0, (largest + 1) * width).fill(0);
    countPairs(codes, this.#labels.byteOffset, rows, width, table.byteOffset);
    return table;
  }
}
