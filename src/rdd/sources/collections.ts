import { present } from "../../errors/conditions.ts";
import { CHUNK_SIZE, type Flow } from "../flow.ts";
import { Node, type Recipe } from "../node.ts";
import type { Runtime } from "../runtime.ts";
import { Codec } from "../values/codec.ts";

/** PySpark sends a list to the JVM in batches, and no batch is divided. */
const LARGEST_BATCH = 1024;

export function fixedNode<T>(
  runtime: Runtime,
  count: number,
  compute: Recipe<T>["compute"],
): Node<T> {
  return new Node(runtime, {
    *layout() {
      return { count };
    },
    compute,
  });
}

/** Where the slice `index` starts, when `length` items are cut into `count` even slices. */
export function sliceStart(index: number, count: number, length: number): number {
  return Math.floor((index * length) / count);
}

export function parallelize<T>(runtime: Runtime, elements: readonly T[], count: number): Node<T> {
  const { length } = elements;
  const evenBatch = Math.min(Math.floor(length / count), LARGEST_BATCH);
  const batch = isRange(elements) ? 1 : Math.max(evenBatch, 1);
  const startOf = (index: number) =>
    Math.min(sliceStart(index, count, Math.ceil(length / batch)) * batch, length);
  const codec = new Codec();
  const partitions = Array.from({ length: count }, (_, index) => {
    const [chunks, end] = [[] as (() => readonly T[])[], startOf(index + 1)];
    for (let at = startOf(index); at < end; at += CHUNK_SIZE)
      chunks.push(preserved(elements.slice(at, Math.min(at + CHUNK_SIZE, end)), codec));
    return chunks;
  });
  return fixedNode(runtime, count, function* (index) {
    for (const chunk of present(partitions[index])) yield chunk();
  });
}

/** Evenly spaced integers are what Python's `range` becomes, and PySpark cuts a range evenly. */
function isRange(elements: readonly unknown[]): boolean {
  const [first, second] = elements;
  if (typeof first !== "number" || typeof second !== "number" || first === second) return false;
  return elements.every(
    (value, at) => Number.isInteger(value) && value === first + at * (second - first),
  );
}

/**
 * Functions get the program's own objects, which keep their identity. Should anything change one
 * in place, later actions get copies of what was there at first, as they would from Spark.
 */
function preserved<T>(chunk: readonly T[], codec: Codec): () => readonly T[] {
  if (chunk.every((element) => typeof element !== "object")) return () => chunk;
  const textOf = () => chunk.map((element) => codec.encode(element)).join();
  const original = textOf();
  return () => (textOf() === original ? chunk : codec.decodeAll(original));
}

export function range(
  runtime: Runtime,
  { start, end, step }: Readonly<Record<"start" | "end" | "step", number>>,
  count: number,
): Node<number> {
  const length = Math.max(Math.ceil((end - start) / step), 0);
  return fixedNode(runtime, count, function* (index): Flow<number> {
    const last = sliceStart(index + 1, count, length);
    for (let at = sliceStart(index, count, length); at < last; ) {
      const chunk: number[] = [];
      while (at < last && chunk.length < CHUNK_SIZE) chunk.push(start + at++ * step);
      yield chunk;
    }
  });
}
