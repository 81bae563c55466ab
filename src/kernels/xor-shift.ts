import { murmur3 } from "../types/hashing/murmur3.ts";
import { RandomDraws } from "./java-random.ts";

/** Spark's XORShiftRandom. */
export class XorShift extends RandomDraws {
  /** The halves of the 64-bit state. */
  #high = 0;
  #low = 0;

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
    [twin.#high, twin.#low, twin.spare] = [this.#high, this.#low, this.spare];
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

  protected nextBits(count: number): number {
    return this.nextInt() & (-1 >>> (32 - count));
  }
}
