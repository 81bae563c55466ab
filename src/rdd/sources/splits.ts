// How Hadoop divides files among partitions.
import { storedBlocksOf } from "../../io/blocks.ts";
import { decode, withoutUtf8Mark } from "../../io/encoding.ts";
import { linesIn, linesOf } from "../../io/lines.ts";
import type { ListedFile } from "../../io/listing.ts";

/** Some bytes of a file. */
export interface Split {
  readonly file: ListedFile;
  readonly start: number;
  readonly end: number;
}

/** The block size of local files and of S3, which no split exceeds. */
export const BLOCK_BYTES = 32 * 2 ** 20;
/** The last split may be this much larger than the others. */
const SLACK = 1.1;
const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];

/** An empty file has none. */
export function splitsOf(file: ListedFile, size: number): Split[] {
  const splits: Split[] = [];
  for (let start = 0; start < file.size; ) {
    const end = (file.size - start) / size > SLACK ? start + size : file.size;
    splits.push({ file, start, end });
    start = end;
  }
  return splits;
}

/** Whole files, in groups that each end as soon as they have `size` bytes. */
export function grouped(files: readonly ListedFile[], size: number): Split[][] {
  const groups: Split[][] = [];
  let [group, load] = [[] as Split[], 0];
  for (const file of files) {
    if (group.push({ file, start: 0, end: file.size }) === 1) groups.push(group);
    load += file.size;
    if (size > 0 && load >= size) [group, load] = [[], 0];
  }
  return groups;
}

export function linesOfSplit({
  file: { path, size },
  start,
  end,
}: Split): Generator<string[], void> {
  if (start === 0 && end === size) return linesIn(path, "utf-8", undefined);
  const from = start === 0 ? 0 : lineStartAfter(path, start);
  const blocks = storedBlocksOf(path, { start: from, end: lineStartAfter(path, end) });
  return linesOf(path, decode(from === 0 ? withoutUtf8Mark(blocks) : blocks, "utf-8"), undefined);
}

/** Where the first line that begins after the byte `offset` does. A split's lines lie between two of these. */
function lineStartAfter(path: string, offset: number): number {
  let position = offset;
  let isAfterReturn = false;
  for (const block of storedBlocksOf(path, { start: offset, blockBytes: 4096 })) {
    for (const byte of block) {
      if (byte === LINE_FEED) return position + 1;
      if (isAfterReturn) return position;
      isAfterReturn = byte === CARRIAGE_RETURN;
      position++;
    }
  }
  return position;
}
