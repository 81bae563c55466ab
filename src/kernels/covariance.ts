import type { CoMoments, Frames } from "./co-moments.ts";
import type { Features } from "./features.ts";
import { SharedMoments } from "./threads/shared-moments.ts";
import { VectorSummary } from "./vector-summary.ts";

/**
 * A slot with a smaller share of non-zeros is left uncentred, and so stays sparse. That loses no
 * digits, since the zeros keep its mean below its standard deviation.
 */
const DENSE_SHARE = 0.25;

/** How all pairs of slots of some vectors vary together. Its memory does not grow with the rows. */
export class Covariance {
  readonly summary = new VectorSummary();
  readonly size: number;
  readonly #moments: SharedMoments;

  constructor(size: number) {
    this.size = size;
    this.#moments = new SharedMoments(size);
  }

  get count(): number {
    return this.summary.count;
  }

  get moments(): CoMoments {
    return this.#moments.gathered();
  }

  /** It gives true only if the columns hold no NaN. */
  add(features: Features): boolean {
    const isClean = this.summary.add(features);
    this.#moments.add(features, this.#frames());
    return isClean;
  }

  /** The sample covariance of two slots. */
  between(i: number, j: number): number {
    const { moments } = this;
    return (
      moments.centredProduct(i, j) / (this.count - 1) / moments.scaleOf(i) / moments.scaleOf(j)
    );
  }

  /** Centres dense slots on their means so far, and scales all so that no product overflows. */
  #frames(): Frames {
    const { summary } = this;
    const [mean, nonZeros, max] = [
      summary.read("mean"),
      summary.read("numNonZeros"),
      summary.read("max"),
    ];
    const scales = summary.read("min").map((min, slot) => scaleFor(Math.max(-min, max[slot]!)));
    const isDense = (slot: number) => nonZeros[slot]! >= summary.count * DENSE_SHARE;
    return {
      scales,
      origins: scales.map((scale, slot) => (isDense(slot) ? mean[slot]! * scale : 0)),
    };
  }
}

/** A power of two, which scales without rounding, that takes `magnitude` within 2^±100. */
function scaleFor(magnitude: number): number {
  if (magnitude === 0 || (magnitude > 1e-30 && magnitude < 1e30)) return 1;
  return 2 ** Math.min(-Math.round(Math.log2(magnitude)), 1000);
}
