import { MersenneTwister } from "./mersenne-twister.ts";

/** Python's `random.Random`, with which PySpark samples RDDs. */
export class PythonRandom {
  readonly #words: MersenneTwister;

  constructor(seed: bigint) {
    const size = seed < 0n ? -seed : seed;
    const [low, high] = [Number(BigInt.asUintN(32, size)), Number(size >> 32n)];
    this.#words = MersenneTwister.keyed(high === 0 ? [low] : [low, high]);
  }

  /** From 0 up to 1. */
  nextDouble(): number {
    return ((this.#words.nextWord() >>> 5) * 2 ** 26 + (this.#words.nextWord() >>> 6)) / 2 ** 53;
  }

  /** An integer from 0 up to `bound`, which has 32 bits at most. */
  nextBelow(bound: number): number {
    for (;;) {
      const draw = this.#words.nextWord() >>> Math.clz32(bound);
      if (draw < bound) return draw;
    }
  }

  /** An integer from 0 up to 2 ** 63. */
  nextSeed(): bigint {
    for (;;) {
      const [low, high] = [this.#words.nextWord(), this.#words.nextWord()];
      if (high < 2 ** 31) return (BigInt(high) << 32n) | BigInt(low);
    }
  }

  /** A count from Poisson's distribution, drawn as PySpark draws it. */
  nextPoisson(mean: number): number {
    let count = 0;
    if (mean < 20) {
      const limit = Math.exp(-mean);
      for (let product = this.nextDouble(); product > limit; count++) product *= this.nextDouble();
    } else {
      const gap = () => -Math.log(1 - this.nextDouble()) / mean;
      for (let time = gap(); time < 1; count++) time += gap();
    }
    return count;
  }

  shuffle<T>(items: T[]): T[] {
    for (let at = items.length - 1; at > 0; at--) {
      const other = this.nextBelow(at + 1);
      [items[at], items[other]] = [items[other]!, items[at]!];
    }
    return items;
  }
}
