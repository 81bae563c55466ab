import { type Task, type Wait, waitFor } from "../plan/task.ts";
import type { Batch } from "../types/cell.ts";
import type { StructType } from "../types/data-type.ts";
import { type PackedBatch, unpackBatch } from "./channel/packing.ts";

/** Some of a result's rows, and the cursor that leads to the rest, if there are more. */
export interface Page {
  readonly batches: readonly PackedBatch[];
  readonly cursor: number | undefined;
}

/** A worker that serves `Cursors`. */
export interface Pager {
  call(name: "fetch", cursor: number): Wait<Page>;
  tidy(name: "discard", cursor: number): void;
}

const ABANDONED = new FinalizationRegistry<() => void>((discard) => discard());

/** The rows of a query, which come from a worker a page at a time. */
export class Result {
  readonly schema: StructType;
  readonly #pager: Pager;
  #unread: readonly PackedBatch[] | undefined;
  #cursor: number | undefined;

  constructor(schema: StructType, { batches, cursor }: Page, pager: Pager) {
    this.schema = schema;
    this.#pager = pager;
    this.#unread = batches;
    this.#cursor = cursor;
    if (cursor !== undefined) ABANDONED.register(this, discarder(pager, cursor));
  }

  /** The next page's batches, or `undefined` at the end. */
  *next(): Task<readonly Batch[] | undefined> {
    return (yield* this.#nextPacked())?.map((batch) => unpackBatch(batch));
  }

  *#nextPacked(): Task<readonly PackedBatch[] | undefined> {
    const unread = this.#unread;
    this.#unread = undefined;
    if (unread || this.#cursor === undefined) return unread;
    const { batches, cursor } = yield* waitFor(this.#pager.call("fetch", this.#cursor));
    this.#cursor = cursor;
    return batches;
  }

  *all(): Task<Batch[]> {
    const batches: Batch[] = [];
    yield* this.visit((batch) => batches.push(batch));
    return batches;
  }

  /** Hands over each batch as it comes. Cells that are used at once die young, which is cheap. */
  *visit(use: (batch: Batch) => void): Task<void> {
    try {
      for (let page = yield* this.#nextPacked(); page; page = yield* this.#nextPacked())
        for (const batch of page) use(unpackBatch(batch));
    } finally {
      this.close();
    }
  }

  /** Gives up the rows that have not been read. */
  close(): void {
    if (this.#cursor !== undefined) this.#pager.tidy("discard", this.#cursor);
    this.#cursor = undefined;
  }
}

/** Made out here, so that it does not keep the result alive. */
function discarder(pager: Pager, cursor: number): () => void {
  return () => pager.tidy("discard", cursor);
}
