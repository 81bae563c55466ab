import { JavaRandom } from "./java-random.ts";

export interface Bin {
  centre: number;
  height: number;
}

const TIE_SEED = 31_183n;

/** The streaming histogram of Ben-Haim and Tom-Tov: when there is a bin too many, the two closest merge. */
export class Histogram {
  readonly bins: Bin[] = [];
  readonly #size: number;
  /** Spark chooses at random among gaps of one width. */
  readonly #random = new JavaRandom(TIE_SEED);

  constructor(size: number) {
    this.#size = size;
  }

  add(value: number): void {
    const { bins } = this;
    let [low, high] = [0, bins.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const { centre } = bins[middle]!;
      if (centre > value) high = middle;
      else if (centre < value) low = middle + 1;
      else [low, high] = [middle, middle];
    }
    const bin = bins[low];
    if (bin?.centre === value) bin.height++;
    else bins.splice(low, 0, { centre: value, height: 1 });
    if (bins.length > this.#size) this.#mergeClosest();
  }

  #mergeClosest(): void {
    const { bins } = this;
    const gapAfter = (at: number) => bins[at + 1]!.centre - bins[at]!.centre;
    let [closest, ties] = [0, 1];
    for (let at = 1; at < bins.length - 1; at++) {
      if (gapAfter(at) < gapAfter(closest)) [closest, ties] = [at, 1];
      else if (gapAfter(at) === gapAfter(closest) && this.#random.nextDouble() <= 1 / ++ties)
        closest = at;
    }
    const [left, right] = [bins[closest]!, bins[closest + 1]!];
    const height = left.height + right.height;
    const centre = left.centre * (left.height / height) + (right.centre / height) * right.height;
    bins.splice(closest, 2, { centre, height });
  }
}
