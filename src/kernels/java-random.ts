/** The draws of `java.util.Random`, from any source of bits. */
export abstract class RandomDraws {
  /** Normal values come in pairs. */
  protected spare: number | undefined;

  /** A number of `count` random bits, at most 31. */
  protected abstract nextBits(count: number): number;

  /** A whole number from 0 to below `bound`. */
  nextBelow(bound: number): number {
    if ((bound & (bound - 1)) === 0) return Math.floor(this.nextBits(31) * (bound / 2 ** 31));
    for (;;) {
      const bits = this.nextBits(31);
      const value = bits % bound;
      // The last run of values is incomplete, and would favour the small ones.
      if (bits - value + bound <= 2 ** 31) return value;
    }
  }

  nextFloat(): number {
    return this.nextBits(24) / 2 ** 24;
  }

  nextDouble(): number {
    return (this.nextBits(26) * 2 ** 27 + this.nextBits(27)) / 2 ** 53;
  }

  /** Marsaglia's polar method. */
  nextGaussian(): number {
    const { spare } = this;
    this.spare = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const [x, y] = [2 * this.nextDouble() - 1, 2 * this.nextDouble() - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const stretch = Math.sqrt((-2 * Math.log(square)) / square);
      this.spare = y * stretch;
      return x * stretch;
    }
  }
}

const MULTIPLIER = 0x5deece66dn;

/** `java.util.Random` itself: a linear congruence on 48 bits. */
export class JavaRandom extends RandomDraws {
  #state: bigint;

  constructor(seed: bigint) {
    super();
    this.#state = seed ^ MULTIPLIER;
  }

  protected nextBits(count: number): number {
    this.#state = BigInt.asUintN(48, this.#state * MULTIPLIER + 11n);
    return Math.floor(Number(this.#state) / 2 ** (48 - count));
  }
}
