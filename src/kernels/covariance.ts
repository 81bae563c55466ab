import { CoMoments } from "./co-moments.ts";
import type { Features } from "./features.ts";
import { VectorSummary } from "./vector-summary.ts";

/**
 * A slot with a smaller share of non-zeros is left uncentred, and so stays sparse. That loses no
 * digits, since the zeros keep its mean below its standard deviation.
 */
const DENSE_SHARE = 0.25;

/** How all pairs of slots of some vectors vary together. Its memory does not grow with the rows. */
export class Covariance {
  readonly summary = new VectorSummary();
  readonly moments: CoMoments;

  constructor(size: number) {
    this.moments = new CoMoments(size);
  }

  get count(): number {
    return this.summary.count;
  }

  add(features: Features): void {
    this.summary.add(features);
    this.#reframe();
    this.moments.add(features);
  }

  /** The sample covariance of two slots. */
  between(i: number, j: number): number {
    const { moments } = this;
    return (
      moments.centredProduct(i, j) / (this.count - 1) / moments.scaleOf(i) / moments.scaleOf(j)
    );
  }

  /** Centres dense slots on their means so far, and scales all so that no product overflows. */
  #reframe(): void {
    const { summary, moments } = this;
    const [mean, nonZeros] = [summary.read("mean"), summary.read("numNonZeros")];
    const [min, max] = [summary.read("min"), summary.read("max")];
    for (let slot = 0; slot < moments.size; slot++) {
      const scale = scaleFor(Math.max(-min[slot]!, max[slot]!));
      const isDense = nonZeros[slot]! >= summary.count * DENSE_SHARE;
      moments.reframe(slot, scale, isDense ? mean[slot]! * scale : 0);
    }
  }
}

/** A power of two, which scales without rounding, that takes `magnitude` within 2^±100. */
function scaleFor(magnitude: number): number {
  if (magnitude === 0 || (magnitude > 1e-30 && magnitude < 1e30)) return 1;
  return 2 ** Math.min(-Math.round(Math.log2(magnitude)), 1000);
}
