import { CoMoments, type Frames } from "../co-moments.ts";
import type { Features } from "../features.ts";
import { type Helper, idleHelper, startHelpers } from "./helpers.ts";

/** A batch with fewer multiplications is done sooner than it is handed over. */
const LEAST_BATCH = 2e6;
/** Helpers start after this many, which take about as long as their start. */
const LEAST_WORK = 2e8;
/** What the helpers' own matrices may take, together. */
const MOST_BYTES = 512 * 2 ** 20;

let lastId = 0;
/** A query that fails never gathers its shares. */
const abandoned = new FinalizationRegistry<[id: number, helpers: Set<Helper>]>(([id, helpers]) => {
  for (const helper of helpers) helper.tell("dropShare", id);
});

/** `CoMoments` whose batches go to whichever thread is free. */
export class SharedMoments {
  readonly #id = ++lastId;
  readonly #own: CoMoments;
  readonly #helpers = new Set<Helper>();
  #frames: Frames | undefined;
  #work = 0;

  constructor(size: number) {
    this.#own = new CoMoments(size);
  }

  add(features: Features, frames: Frames): void {
    this.#frames = frames;
    const helper = this.#helperFor(features);
    if (helper) {
      if (this.#helpers.size === 0) abandoned.register(this, [this.#id, this.#helpers]);
      this.#helpers.add(helper.tell("addToShare", this.#id, onTray(features, helper), frames));
      return;
    }
    this.#own.reframe(frames);
    this.#own.add(features);
  }

  /** The moments of all the batches so far, in the frames of the last. */
  gathered(): CoMoments {
    const frames = this.#frames;
    if (!frames || this.#helpers.size === 0) return this.#own;
    this.#own.reframe(frames);
    for (const helper of this.#helpers) {
      const share = helper.ask("takeShare", this.#id, frames);
      if (share) this.#own.merge(share);
    }
    this.#helpers.clear();
    return this.#own;
  }

  #helperFor({ length, columns, entries }: Features): Helper | undefined {
    const work = (length * (columns.length + entries.values.length / length) ** 2) / 2;
    if (!(work >= LEAST_BATCH)) return undefined;
    this.#work += work;
    if (this.#work >= LEAST_WORK) startHelpers();
    return idleHelper(Math.floor(MOST_BYTES / this.#own.totals.products.byteLength));
  }
}

/** `features` with its columns, which are only lent, copied to where `helper` sees them. */
function onTray(features: Features, helper: Helper): Features {
  const { length, sizes, columns, entries } = features;
  const bytes = length * Float64Array.BYTES_PER_ELEMENT;
  const tray = helper.tray(columns.length * bytes);
  const copies = columns.map(({ slot, values }, at) => {
    const copy = new Float64Array(tray, at * bytes, length);
    copy.set(values);
    return { slot, values: copy };
  });
  return { length, sizes, columns: copies, entries };
}
