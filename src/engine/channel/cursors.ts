import { cancellation } from "../../plan/drivers.ts";
import type { Page } from "../result.ts";
import type { PackedBatch } from "./packing.ts";

/** A result's pages. The last one is returned, so that a small result takes one call. */
export type Pages = AsyncGenerator<PackedBatch[], PackedBatch[]>;

/** The results that a worker holds while they are being read. */
export class Cursors {
  readonly #open = new Map<number, { pages: Pages; controller: AbortController }>();
  #lastCursor = 0;

  /** The first page of a new result. `start` gets a signal that fires when any read of it is cancelled. */
  open(start: (signal: AbortSignal) => Pages, signal: AbortSignal): Promise<Page> {
    const controller = new AbortController();
    this.#open.set(++this.#lastCursor, { pages: start(controller.signal), controller });
    return this.fetch(this.#lastCursor, signal);
  }

  async fetch(cursor: number, signal: AbortSignal): Promise<Page> {
    const { pages, controller } = this.#open.get(cursor) ?? {};
    if (!pages || !controller || controller.signal.aborted) throw cancellation();
    if (signal.aborted) controller.abort();
    signal.addEventListener("abort", () => controller.abort());
    let isOver = true;
    try {
      const { done = false, value: batches } = await pages.next();
      isOver = done;
      return { batches, cursor: done ? undefined : cursor };
    } finally {
      if (isOver) this.#open.delete(cursor);
    }
  }

  async discard(cursor: number): Promise<void> {
    const { pages, controller } = this.#open.get(cursor) ?? {};
    controller?.abort();
    // It stays listed until it has wound down, so that `discardAll` waits for that too.
    await pages?.return([]).finally(() => this.#open.delete(cursor));
  }

  async discardAll(): Promise<void> {
    await Promise.allSettled(Array.from(this.#open.keys(), (cursor) => this.discard(cursor)));
  }
}
