import { closeSync, openSync, readSync } from "node:fs";
import { codecOf, unpack } from "./compression.ts";
import { readFailure } from "./failures.ts";
import { noteReadPosition } from "./read-progress.ts";

const BLOCK_BYTES = 64 * 1024;
/** Deflate shrinks data a thousandfold at most, which bounds what one block can become. */
const PACKED_BLOCK_BYTES = 8 * 1024;

/** The content of `file`, unpacked, in blocks that are the caller's to keep. */
export function* blocksOf(file: string, blockBytes = BLOCK_BYTES): Generator<Buffer, void> {
  const codec = codecOf(file);
  try {
    yield* codec
      ? unpack(storedBlocksOf(file, { blockBytes: PACKED_BLOCK_BYTES }), codec)
      : storedBlocksOf(file, { blockBytes });
  } catch (cause) {
    throw readFailure(file, cause);
  }
}

/** The first block of `file`. */
export function headOf(file: string): Buffer {
  for (const block of blocksOf(file)) return block;
  return Buffer.alloc(0);
}

/** The bytes of `file` from `start` up to `end`, as they are stored. */
export function* storedBlocksOf(
  file: string,
  { start = 0, end = Number.POSITIVE_INFINITY, blockBytes = BLOCK_BYTES },
): Generator<Buffer, void> {
  const descriptor = openSync(file, "r");
  try {
    for (let at = start; at < end; ) {
      const block = Buffer.allocUnsafe(Math.min(blockBytes, end - at));
      const length = readSync(descriptor, block, 0, block.length, at);
      if (length === 0) return;
      at += length;
      noteReadPosition(file, at);
      yield block.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}
