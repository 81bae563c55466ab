export interface Bin {
  centre: number;
  height: number;
}

const MULTIPLIER = 0x5deece66dn;
const TIE_SEED = 31_183n;

/** The streaming histogram of Ben-Haim and Tom-Tov: when there is a bin too many, the two closest merge. */
export class Histogram {
  readonly bins: Bin[] = [];
  readonly #size: number;
  /** The state of the `java.util.Random` by which Spark chooses among gaps of one width. */
  #state = TIE_SEED ^ MULTIPLIER;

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
      else if (gapAfter(at) === gapAfter(closest) && this.#draw() <= 1 / ++ties) closest = at;
    }
    const [left, right] = [bins[closest]!, bins[closest + 1]!];
    const height = left.height + right.height;
    const centre = left.centre * (left.height / height) + (right.centre / height) * right.height;
    bins.splice(closest, 2, { centre, height });
  }

  #draw(): number {
    const next = (bits: bigint) => {
      this.#state = BigInt.asUintN(48, this.#state * MULTIPLIER + 11n);
      return Number(this.#state >> (48n - bits));
    };
    return (next(26n) * 2 ** 27 + next(27n)) / 2 ** 53;
  }
}
