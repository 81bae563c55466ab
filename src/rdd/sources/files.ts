import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { present } from "../../errors/conditions.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { blocksOf, storedBlocksOf } from "../../io/blocks.ts";
import { codecOf } from "../../io/compression.ts";
import { decode } from "../../io/encoding.ts";
import { contentFailure, readFailure } from "../../io/failures.ts";
import { splitAtCommas } from "../../io/glob.ts";
import { wholeText } from "../../io/lines.ts";
import type { ListedFile } from "../../io/listing.ts";
import { isCopy } from "../../io/storage/addresses.ts";
import type { Chunk } from "../flow.ts";
import { Node, once } from "../node.ts";
import type { Runtime } from "../runtime.ts";
import { BLOCK_BYTES, grouped, linesOfSplit, type Split, splitsOf } from "./splits.ts";

/** What Spark adds to the size of a binary file for opening it, and the most that it packs together. */
const OPEN_COST = 4 * 2 ** 20;
const MOST_PACKED = 128 * 2 ** 20;

export function textFile(runtime: Runtime, paths: string, least: number): Node<string> {
  const divide = (files: readonly ListedFile[]) => {
    const size = Math.max(Math.min(Math.floor(totalOf(files) / least), BLOCK_BYTES), 1);
    return refusingSubfolders(files).flatMap((file) =>
      splitsOf(file, codecOf(file.path) ? file.size : size),
    );
  };
  return fileNode(runtime, paths, (files) => divide(files).map((split) => [split]), linesOfSplit, {
    isText: true,
  });
}

export function wholeTextFiles(runtime: Runtime, paths: string, least: number) {
  const divide = (listed: readonly ListedFile[]) => {
    const files = skippingSubfolders(listed);
    return grouped(files, Math.ceil(totalOf(files) / least));
  };
  return fileNode<[string, string]>(runtime, paths, divide, ({ file }) => [
    [[nameOf(file), wholeText(file.path, decode(blocksOf(file.path), "utf-8"))]],
  ]);
}

export function binaryFiles(runtime: Runtime, paths: string, least: number) {
  const divide = (listed: readonly ListedFile[]) => {
    const files = skippingSubfolders(listed);
    const cost = totalOf(files) + files.length * OPEN_COST;
    const share = Math.floor(cost / Math.max(runtime.parallelism, least));
    return grouped(files, Math.min(Math.max(share, OPEN_COST), MOST_PACKED));
  };
  return fileNode<[string, Uint8Array]>(runtime, paths, divide, ({ file }) => [
    [[nameOf(file), new Uint8Array(readFileSync(file.path))]],
  ]);
}

export function binaryRecords(runtime: Runtime, paths: string, length: number): Node<Uint8Array> {
  const size = Math.max(BLOCK_BYTES - (BLOCK_BYTES % length), length);
  const divide = (files: readonly ListedFile[]) =>
    refusingSubfolders(files)
      .flatMap((file) => splitsOf(file, size))
      .map((split) => [split]);
  return fileNode(runtime, paths, divide, function* ({ file, start, end }) {
    if (codecOf(file.path))
      throw contentFailure(file.path, "Records of a fixed length cannot be read compressed.");
    if (file.size % length !== 0)
      throw contentFailure(file.path, `Its ${file.size} bytes are no multiple of ${length}.`);
    const blockBytes = length * Math.ceil(2 ** 16 / length);
    for (const block of storedBlocksOf(file.path, { start, end, blockBytes })) {
      const recordAt = (at: number) => block.subarray(at * length, (at + 1) * length);
      yield Array.from({ length: block.length / length }, (_, at) => new Uint8Array(recordAt(at)));
    }
  });
}

/** As in Spark, the files are listed when they are first needed, and only then. */
function fileNode<T>(
  runtime: Runtime,
  paths: string,
  divide: (files: readonly ListedFile[]) => Split[][],
  read: (split: Split) => Iterable<Chunk<T>>,
  { isText = false } = {},
): Node<T> {
  const partitions = once(function* () {
    return divide(yield* runtime.workspace().listFiles(splitAtCommas(paths)));
  });
  function* splits() {
    return (yield* partitions()).flat();
  }
  return new Node(runtime, {
    *layout() {
      return { count: (yield* partitions()).length };
    },
    *compute(index) {
      const own = present((yield* partitions())[index]);
      yield* runtime.workspace().fetchFiles(own.map(({ file }) => file.path));
      for (const split of own) yield* withNamedErrors(split, read);
    },
    origin: isText ? () => ({ splits, steps: [] }) : undefined,
  });
}

function* withNamedErrors<T>(split: Split, read: (split: Split) => Iterable<T>): Generator<T> {
  const { path, address } = split.file;
  try {
    yield* read(split);
  } catch (cause) {
    const error = cause instanceof Error && !("code" in cause) ? cause : readFailure(path, cause);
    error.message = error.message.replaceAll(path, address);
    throw error;
  }
}

/** Hadoop's readers, unlike those of DataFrames, do not go into subfolders. */
function isInSubfolder({ root, address }: ListedFile): boolean {
  return address.slice(root.length + 1) !== basename(address);
}

/** Those that read whole files pass over subfolders. */
function skippingSubfolders(files: readonly ListedFile[]): readonly ListedFile[] {
  return files.filter((file) => !isInSubfolder(file));
}

function refusingSubfolders(files: readonly ListedFile[]): readonly ListedFile[] {
  const { root } = files.find(isInSubfolder) ?? {};
  if (root === undefined) return files;
  throw new IllegalArgumentException(
    `The folder ${root} has subfolders. Name the files in them with a pattern, such as ${root}/*/*.`,
  );
}

function totalOf(files: readonly ListedFile[]): number {
  return files.reduce((sum, { size }) => sum + size, 0);
}

function nameOf({ path, address }: ListedFile): string {
  return isCopy(path) ? address : `file:${address}`;
}
