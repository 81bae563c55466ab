// TypeScript declares WebAssembly only for browsers.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: unknown };
};

interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

const PAGE_BYTES = 65_536;
const MOST_KEPT_BYTES = 32 * 2 ** 20;

/** One of the modules in `assembly/`. Its memory is scratch space, which each use lays out anew. */
export class WasmModule<Functions> {
  readonly #base64: string;
  #exports: (Functions & { memory: Memory }) | undefined;

  constructor(base64: string) {
    this.#base64 = base64;
  }

  get functions(): Functions {
    return this.#instance();
  }

  /** The first `length` doubles of the memory. The view lasts until the next call. */
  doubles(length: number): Float64Array {
    return new Float64Array(this.bytes(length * Float64Array.BYTES_PER_ELEMENT).buffer, 0, length);
  }

  /** The same, as bytes. */
  bytes(length: number): Buffer {
    const { memory } = this.#instance();
    const lacking = length - memory.buffer.byteLength;
    if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES));
    return Buffer.from(memory.buffer, 0, length);
  }

  /** Lets go of the memory, if a use has left it large. */
  shrink(): void {
    if (this.#instance().memory.buffer.byteLength > MOST_KEPT_BYTES) this.#exports = undefined;
  }

  #instance(): Functions & { memory: Memory } {
    this.#exports ??= new WebAssembly.Instance(
      new WebAssembly.Module(Buffer.from(this.#base64, "base64")),
    ).exports as Functions & { memory: Memory };
    return this.#exports;
  }
}
