import { sparkError } from "../../errors/conditions.ts";
import { WASM } from "../../kernels/generated/texts.ts";
import { WasmModule } from "../../kernels/wasm.ts";

/** What `assembly/texts.ts` exports. */
interface Table {
  readonly top: { readonly value: number };
  readonly next: { readonly value: number };
  resize(at: number, slots: number): void;
  find(count: number, texts: number, prints: number, records: number, first: number): void;
}

/** How many texts are looked up at a time. */
export const MOST_TEXTS = 1024;
const SLOT_BYTES = 16;
const PRINTS = 4 * MOST_TEXTS;
/** The kernel reads this far past the start of a short text. */
const OVERREACH = 32;
const MOST_BYTES = 2 ** 32 - 2 ** 16;

/**
 * Numbers strings as they come, in WebAssembly. To join many and copy them there takes less than
 * JavaScript does to read their characters.
 */
export class TextIndex {
  /** The memory holds the state, so each index has its own. */
  readonly #module = new WasmModule<Table>(WASM);
  #slots = 0;
  #count = 0;
  /** The end of the memory that is in use. */
  bytes = PRINTS + SLOT_BYTES * (MOST_TEXTS + 1);

  /**
   * Replaces the `lengths` of the texts in `joined` by their positions. New ones get those from
   * `first` on. Returns how many were new.
   */
  find(joined: string, lengths: Int32Array, first: number): number {
    const table = this.#module.functions;
    const count = lengths.length;
    if (2 * (this.#count + count) > this.#slots) this.#grow(2 * (this.#count + count));
    // Each text may need a record, so they lie beyond the room for those.
    const texts = this.bytes + 4 * count + 2 * joined.length;
    const memory = this.#memory(texts + 2 * joined.length + OVERREACH);
    const words = new Int32Array(memory.buffer, 0, count);
    words.set(lengths);
    memory.subarray(texts).write(joined, "utf16le");
    table.find(count, texts, PRINTS, this.bytes, first);
    lengths.set(words);
    const added = table.next.value - first;
    this.bytes = table.top.value >>> 0;
    this.#count += added;
    return added;
  }

  #grow(least: number): void {
    const at = Math.ceil(this.bytes / SLOT_BYTES) * SLOT_BYTES;
    this.#slots = 2 ** Math.ceil(Math.log2(least));
    this.bytes = at + SLOT_BYTES * this.#slots;
    this.#memory(this.bytes);
    this.#module.functions.resize(at, this.#slots);
  }

  #memory(bytes: number): Buffer {
    if (bytes <= MOST_BYTES) return this.#module.bytes(bytes);
    const message =
      "The keys of one step outgrew 4 GB. Use reduceByKey, which spills, and more partitions.";
    throw sparkError("UNABLE_TO_ACQUIRE_MEMORY", message);
  }
}
