import type { NumberArray, Packed, PackedBatch } from "./packing.ts";

const BYTES = 2 ** 20;
const KINDS = ["numbers", "booleans", "texts", "binaries"] as const;
const ARRAYS = [
  Uint8Array,
  Int8Array,
  Int16Array,
  Int32Array,
  BigInt64Array,
  Float32Array,
  Float64Array,
] as const;
const NOTHING = new Uint8Array(0);

/** The words of the header. No rows means that the box is empty. */
const [BELL, SLOT, LENGTH, WIDTH, END, COLUMNS] = [0, 1, 2, 3, 4, 5];
const [UNHEARD, HEARD, RUNG] = [0, 1, 2];
/** Then each column has its kind, and the type and the bytes of each of its two arrays. */
const COLUMN_WORDS = 5;

type Block = NumberArray | Uint8Array;

/**
 * Shared memory through which two threads, taking turns, hand each other a batch. For a column of
 * numbers, a message costs several times what a simple function of them does.
 */
export class Mailbox {
  readonly buffer: SharedArrayBuffer;
  readonly #words: Int32Array;
  readonly #bytes: Uint8Array;
  /** The binding takes no shared memory, and to allocate costs more than to copy. */
  #copy: Uint8Array<ArrayBuffer> | undefined;

  constructor(buffer = new SharedArrayBuffer(BYTES)) {
    this.buffer = buffer;
    this.#words = new Int32Array(buffer);
    this.#bytes = new Uint8Array(buffer);
  }

  /** False if `batch` is too large, or has more than numbers and strings. */
  put({ length, columns }: PackedBatch): boolean {
    const words = this.#words;
    let end = 4 * (COLUMNS + COLUMN_WORDS * columns.length);
    let word = COLUMNS;
    for (const column of columns) {
      if (!("kind" in column) || column.kind === "lists" || column.kind === "structs") return false;
      words[word++] = KINDS.indexOf(column.kind);
      const blocks: Block[] =
        "sizes" in column
          ? [column.sizes, column.bytes]
          : [column.values, column.validity ?? NOTHING];
      for (const block of blocks) {
        const { buffer, byteOffset, byteLength } = block;
        const start = aligned(end);
        end = start + byteLength;
        if (end > this.#bytes.length) return false;
        words[word++] = ARRAYS.findIndex((Type) => block instanceof Type);
        words[word++] = byteLength;
        this.#bytes.set(new Uint8Array(buffer, byteOffset, byteLength), start);
      }
    }
    words[END] = end;
    words[WIDTH] = columns.length;
    words[LENGTH] = length;
    return length > 0;
  }

  /** Tells a thread that is within `listen` to answer for `slot`. False if there is none. */
  ring(slot: number): boolean {
    this.#words[SLOT] = slot;
    return Atomics.compareExchange(this.#words, BELL, HEARD, RUNG) === HEARD;
  }

  /** Runs `wait`, and then `answer` if the bell has rung. It gives what `wait` does, or true. */
  listen(wait: () => boolean, answer: (slot: number) => void): boolean {
    // The shell's Ctrl-C can break this off, and leave a ring that is still to be answered.
    const hasRung = Atomics.compareExchange(this.#words, BELL, UNHEARD, HEARD) === RUNG;
    const outcome = hasRung || wait();
    if (Atomics.exchange(this.#words, BELL, UNHEARD) === RUNG) answer(this.#words[SLOT] ?? 0);
    return outcome;
  }

  /** Empties the box, and gives what it held, which lasts until the next time. */
  take(): PackedBatch | undefined {
    const words = this.#words;
    const [length = 0, width = 0] = [words[LENGTH], words[WIDTH]];
    if (length === 0) return undefined;
    words[LENGTH] = 0;
    this.#copy ??= new Uint8Array(BYTES);
    this.#copy.set(this.#bytes.subarray(0, words[END]));
    const { buffer } = this.#copy;
    let end = 4 * (COLUMNS + COLUMN_WORDS * width);
    let word = COLUMNS;
    const block = (): Block => {
      const Type = ARRAYS[words[word++] ?? 0] ?? Uint8Array;
      const start = aligned(end);
      end = start + (words[word++] ?? 0);
      return new Type(buffer, start, (end - start) / Type.BYTES_PER_ELEMENT);
    };
    const columns: Packed[] = [];
    while (columns.length < width) {
      const kind = KINDS[words[word++] ?? 0] ?? "numbers";
      // `put` has laid out the blocks of each kind in this order.
      const [first, bytes] = [block() as NumberArray, block() as Uint8Array];
      columns.push(
        kind === "texts" || kind === "binaries"
          ? { kind, sizes: first as Int32Array, bytes }
          : { kind, values: first, validity: bytes.length > 0 ? bytes : undefined },
      );
    }
    return { length, columns };
  }
}

/** Shared memory is copied a word at a time only between aligned addresses. */
function aligned(offset: number): number {
  return (offset + 7) & ~7;
}
