import type { Spill } from "../engine/engine.ts";
import type { Task } from "../plan/task.ts";
import { each, type Flow } from "./flow.ts";
import type { Runtime } from "./runtime.ts";
import { Codec } from "./values/codec.ts";

const BLOCK_CHARACTERS = 32 * 1024;
/** How much travels to or from the engine at a time. */
const TRIP_CHARACTERS = 8 * 2 ** 20;

class Slot {
  /** Encoded elements that are in no block yet, and their length. */
  loose: string[] = [];
  looseSize = 0;
  /** The blocks that are in memory. */
  blocks: string[] = [];
  /** The length of each block that has been spilled, and the place of the first in the spill. */
  readonly spilled: number[] = [];
  start = 0;
  size = 0;

  cut(): void {
    if (this.loose.length > 0) this.blocks.push(this.loose.join());
    this.loose = [];
    this.looseSize = 0;
  }
}

/** What must be given back when a store is released, or collected as garbage. */
interface Holdings {
  readonly runtime: Runtime;
  held: number;
  spill?: Spill | undefined;
}

function giveBack(holdings: Holdings): void {
  holdings.runtime.held -= holdings.held;
  holdings.held = 0;
  holdings.spill?.drop();
  holdings.spill = undefined;
}

const ABANDONED = new FinalizationRegistry(giveBack);

/**
 * Elements in numbered slots: the output of a shuffle, or a cached partition. They are held as text,
 * whose size is known and which no user's function can change, and past the budget by the engine.
 */
export class Store<T> {
  readonly #codec = new Codec();
  readonly #slots: Slot[] = [];
  readonly #holdings: Holdings;
  readonly #budget: number;
  /** The owner, and each read that is under way. */
  #users = 1;

  private constructor(runtime: Runtime, budget: number) {
    this.#holdings = { runtime, held: 0 };
    this.#budget = budget;
    ABANDONED.register(this, this.#holdings);
  }

  /** A store of the elements of `flow`, each in the slot that `slotOf` gives it. */
  static *of<T>(
    runtime: Runtime,
    flow: Flow<T>,
    slotOf: (element: T) => number = () => 0,
  ): Task<Store<T>> {
    const store = new Store<T>(runtime, yield* runtime.budget());
    try {
      yield* each(flow, function* (chunk) {
        for (const element of chunk) store.#add(slotOf(element), element);
        // A store that holds little does not make a trip for each chunk because others hold much.
        if (store.#isOverBudget() && store.#holdings.held > store.#budget / 16)
          yield* store.#spill();
      });
      yield* store.#seal();
      return store;
    } catch (error) {
      store.release();
      throw error;
    }
  }

  /** Whether each read gives objects of its own. */
  get makesCopies(): boolean {
    return this.#codec.makesCopies;
  }

  /** The length of the text of a slot's elements. */
  sizeOf(slot: number): number {
    return this.#slots[slot]?.size ?? 0;
  }

  /** The elements of a slot, in the order in which they came. */
  *read(number: number): Flow<T> {
    const { blocks = [], spilled = [], start = 0 } = this.#slots[number] ?? {};
    const { spill } = this.#holdings;
    this.#users++;
    try {
      for (const block of blocks) yield this.#codec.decodeAll(block);
      if (!spill) return;
      for (const [from, to] of tripsOf(spilled)) {
        for (const block of yield* spill.read(start + from, start + to))
          yield this.#codec.decodeAll(block);
      }
    } finally {
      this.release();
    }
  }

  /** Frees the elements, once the reads that are under way have ended. */
  release(): void {
    if (--this.#users > 0) return;
    this.#slots.length = 0;
    giveBack(this.#holdings);
  }

  #add(number: number, element: T): void {
    const text = this.#codec.encode(element);
    const size = text.length + 1;
    this.#slots[number] ??= new Slot();
    const slot = this.#slots[number];
    slot.loose.push(text);
    slot.looseSize += size;
    slot.size += size;
    if (slot.looseSize >= BLOCK_CHARACTERS) slot.cut();
    this.#holdings.held += size;
    this.#holdings.runtime.held += size;
  }

  #isOverBudget(): boolean {
    return this.#holdings.runtime.held > this.#budget;
  }

  *#spill(): Task<void> {
    const holdings = this.#holdings;
    holdings.spill ??= holdings.runtime.workspace().newSpill();
    const rows = this.#slots.flatMap((slot, number) => {
      slot.cut();
      for (const { length } of slot.blocks) slot.spilled.push(length);
      const key = String(number).padStart(10, "0");
      return slot.blocks.splice(0).map((text) => ({ key, text }));
    });
    for (const [from, to] of tripsOf(rows.map(({ text }) => text.length)))
      yield* holdings.spill.append(rows.slice(from, to));
    holdings.runtime.held -= holdings.held;
    holdings.held = 0;
  }

  /** From here on, a slot is all in memory, or one stretch of the spill. */
  *#seal(): Task<void> {
    const slots = this.#slots.filter(Boolean);
    for (const slot of slots) slot.cut();
    if (this.#holdings.spill || this.#isOverBudget()) yield* this.#spill();
    if (slots.length > 1) yield* this.#holdings.spill?.sort(false) ?? [];
    let start = 0;
    for (const slot of slots) {
      slot.start = start;
      start += slot.spilled.length;
    }
  }
}

/** Cuts items of these sizes into ranges that each make one trip. */
function* tripsOf(sizes: readonly number[]): Generator<[from: number, to: number]> {
  let [from, load] = [0, 0];
  for (const [at, size] of sizes.entries()) {
    load += size;
    if (load < TRIP_CHARACTERS && at + 1 < sizes.length) continue;
    yield [from, at + 1];
    [from, load] = [at + 1, 0];
  }
}
