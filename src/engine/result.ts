import { type Task, type Wait, waitFor } from "../plan/task.ts";
import type { Batch } from "../types/cell.ts";
import type { StructType } from "../types/data-type.ts";

/** Some of a result's rows, and the cursor that leads to the rest, if there are more. */
export interface Page {
  readonly batches: readonly Batch[];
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
  #unread: readonly Batch[] | undefined;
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
    const unread = this.#unread;
    this.#unread = undefined;
    if (unread || this.#cursor === undefined) return unread;
    const { batches, cursor } = yield* waitFor(this.#pager.call("fetch", this.#cursor));
    this.#cursor = cursor;
    return batches;
  }

  *all(): Task<Batch[]> {
    const pages: (readonly Batch[])[] = [];
    try {
      for (let page = yield* this.next(); page; page = yield* this.next()) pages.push(page);
    } finally {
      this.close();
    }
    return pages.flat();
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
