import { createRequire } from "node:module";
import { extname } from "node:path";
import { notImplemented } from "../errors/conditions.ts";

/** A decoder that is fed blocks, and throws on damaged data or an early end. */
interface Unpacker {
  write(block: Buffer): void;
  end(): void;
  close?(): void;
}
type Codec = (emit: (block: Buffer) => void) => Unpacker;

const require = createRequire(import.meta.url);

// Node's own streams are asynchronous, and the engine pulls its rows synchronously.
const zlibCodec =
  (name: "Gunzip" | "Inflate"): Codec =>
  (emit) => {
    const zlib: typeof import("minizlib") = require("minizlib");
    const stream = new zlib[name]({});
    let failure: unknown;
    stream.on("data", emit);
    stream.on("error", (error) => {
      failure ??= error;
    });
    const check = (_: unknown) => {
      if (failure) throw failure;
    };
    return {
      write: (block) => check(stream.write(block)),
      end: () => check(stream.end()),
      close: () => stream.close(),
    };
  };

const zstd: Codec = (emit) => {
  const { Decompress }: typeof import("fzstd") = require("fzstd");
  const stream = new Decompress((bytes) => emit(Buffer.from(bytes)));
  return { write: (block) => stream.push(block), end: () => stream.push(new Uint8Array(), true) };
};

const CODECS = new Map([
  [".gz", zlibCodec("Gunzip")],
  [".gzip", zlibCodec("Gunzip")],
  [".deflate", zlibCodec("Inflate")],
  [".zst", zstd],
  [".zstd", zstd],
]);
const OTHER_EXTENSIONS = [".bz2", ".lz4", ".snappy"];

/** Like Spark, this goes by the name of a file alone. */
export function codecOf(file: string): Codec | undefined {
  const extension = extname(file).toLowerCase();
  if (!OTHER_EXTENSIONS.includes(extension)) return CODECS.get(extension);
  throw notImplemented(`Reading ${extension} files`, `Unpack ${file}, or compress it with gzip.`);
}

export function* unpack(blocks: Iterable<Buffer>, codec: Codec): Generator<Buffer, void> {
  const unpacked: Buffer[] = [];
  const unpacker = codec((block) => block.length > 0 && unpacked.push(block));
  try {
    let isEmpty = true;
    for (const block of blocks) {
      isEmpty = false;
      unpacker.write(block);
      yield* unpacked.splice(0);
    }
    if (!isEmpty) unpacker.end();
    yield* unpacked;
  } finally {
    unpacker.close?.();
  }
}
