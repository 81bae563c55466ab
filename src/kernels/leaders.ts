import { WASM } from "./generated/leaders.ts";
import { WasmModule } from "./wasm.ts";

/** What `assembly/leaders.ts` exports. */
interface Sieve {
  readonly taken: { readonly value: number };
  start(keyCount: number, places: number, table: number, slots: number): void;
  sift(rows: number, stride: number, sign: number, passes: number): void;
}

const FIRST_SLOTS = 1024;
/** The slots past the last, which the last keys reach. */
const SPARE_SLOTS = 4;
const MOST_BYTES = 64 * 2 ** 20;
/** The rows that are sifted at a time, and the bytes of one column of them. */
const ROWS = 2048;
const STRIDE = 8 * ROWS;

/**
 * Sifts rows for a query that wants the first few of each partition. It remembers the best scores of
 * each, and tells which rows those beat. Its memory is bounded: what it forgets only lets more rows pass.
 */
export class Leaders {
  /** The memory holds the state, so each sieve has its own. */
  readonly #module = new WasmModule<Sieve>(WASM);
  readonly #keyCount: number;
  readonly #places: number;
  readonly #sign: number;
  #slots = 0;

  /** A partition's key is `keyCount` integers of 64 bits. The lowest score leads, unless `isDescending`. */
  constructor(keyCount: number, places: number, isDescending = false) {
    this.#keyCount = keyCount;
    this.#places = places;
    this.#sign = isDescending ? -1 : 1;
  }

  /** A 1 for each row that may yet be among the first. NaN always may. */
  sift(keys: readonly BigInt64Array[], scores: Float64Array | Int32Array): Int8Array {
    const passes = new Int8Array(scores.length);
    const passesAt = (this.#keyCount + 2) * STRIDE;
    for (let first = 0; first < scores.length; first += ROWS) {
      const rows = Math.min(ROWS, scores.length - first);
      const buffer = this.#roomFrom(passesAt + ROWS);
      new Float64Array(buffer).set(scores.subarray(first, first + rows));
      for (const [at, cells] of keys.entries())
        new BigInt64Array(buffer, (at + 1) * STRIDE).set(cells.subarray(first, first + rows));
      this.#module.functions.sift(rows, STRIDE, this.#sign, passesAt);
      passes.set(new Int8Array(buffer, passesAt, rows), first);
    }
    return passes;
  }

  /** The memory, with a table from `table` on. One that is half full starts anew, four times as large. */
  #roomFrom(table: number): ArrayBufferLike {
    const { taken, start } = this.#module.functions;
    const slots = Math.max(4 * this.#slots, FIRST_SLOTS);
    const bytes = 8 * (slots + SPARE_SLOTS) * (this.#keyCount + this.#places);
    if (this.#slots > 0 && (2 * taken.value <= this.#slots || bytes > MOST_BYTES))
      return this.#module.bytes(table).buffer;
    const { buffer } = this.#module.bytes(table + bytes);
    start(this.#keyCount, this.#places, table, slots);
    this.#slots = slots;
    return buffer;
  }
}
