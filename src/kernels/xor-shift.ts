import { murmur3 } from "../types/hashing/murmur3.ts";

/** Spark's XORShiftRandom, with the methods of `java.util.Random` that its functions use. */
export class XorShift {
  /** The halves of the 64-bit state. */
  #high = 0;
  #low = 0;
  /** Normal values come in pairs. */
  #spare: number | undefined;

  static seeded(seed: bigint): XorShift {
    const bytes = new DataView(new ArrayBuffer(8));
    bytes.setBigInt64(0, seed);
    const source = new XorShift();
    source.#low = murmur3(bytes, 8, 0x3c074a61);
    source.#high = murmur3(bytes, 8, source.#low);
    return source;
  }

  copy(): XorShift {
    const twin = new XorShift();
    [twin.#high, twin.#low, twin.#spare] = [this.#high, this.#low, this.#spare];
    return twin;
  }

  /** One step of `x ^= x << 21; x ^= x >>> 35; x ^= x << 4`. */
  nextInt(): number {
    const high = this.#high ^ ((this.#high << 21) | (this.#low >>> 11));
    const low = this.#low ^ (this.#low << 21) ^ (high >>> 3);
    this.#high = high ^ ((high << 4) | (low >>> 28));
    this.#low = low ^ (low << 4);
    return this.#low;
  }

  nextDouble(): number {
    return (
      ((this.nextInt() & (2 ** 26 - 1)) * 2 ** 27 + (this.nextInt() & (2 ** 27 - 1))) / 2 ** 53
    );
  }

  /** Marsaglia's polar method. */
  nextGaussian(): number {
    const spare = this.#spare;
    this.#spare = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const [x, y] = [2 * this.nextDouble() - 1, 2 * this.nextDouble() - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const stretch = Math.sqrt((-2 * Math.log(square)) / square);
      this.#spare = y * stretch;
      return x * stretch;
    }
  }
}
