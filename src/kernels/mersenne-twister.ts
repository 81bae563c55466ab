const SIZE = 624;
const SHIFT = 397;

/** MT19937, seeded by the two halves of a long, which Spark uses for UUIDs and to shuffle arrays. */
export class MersenneTwister {
  readonly #words: Uint32Array;
  #at: number;

  private constructor(words: Uint32Array, at: number) {
    this.#words = words;
    this.#at = at;
  }

  static seeded(seed: bigint): MersenneTwister {
    return MersenneTwister.keyed(
      [seed >> 32n, seed].map((half) => Number(BigInt.asUintN(32, half))),
    );
  }

  /** Seeded by a few words of 32 bits. */
  static keyed(key: readonly number[]): MersenneTwister {
    const words = new Uint32Array(SIZE);
    const spread = (at: number, factor: number) =>
      Math.imul(words[at - 1]! ^ (words[at - 1]! >>> 30), factor);
    words[0] = 19_650_218;
    for (let at = 1; at < SIZE; at++) words[at] = spread(at, 1_812_433_253) + at;
    for (let step = 0; step < 2 * SIZE - 1; step++) {
      const at = 1 + (step % (SIZE - 1));
      words[at] =
        step < SIZE
          ? (words[at]! ^ spread(at, 1_664_525)) + key[step % key.length]! + (step % key.length)
          : (words[at]! ^ spread(at, 1_566_083_941)) - at;
      if (at === SIZE - 1) words[0] = words[at]!;
    }
    words[0] = 2 ** 31;
    return new MersenneTwister(words, 0);
  }

  copy(): MersenneTwister {
    return new MersenneTwister(this.#words.slice(), this.#at);
  }

  /** 32 bits, without a sign. */
  nextWord(): number {
    const [words, at] = [this.#words, this.#at];
    this.#at = (at + 1) % SIZE;
    const joined = (words[at]! & 0x80000000) | (words[this.#at]! & 0x7fffffff);
    let word = words[(at + SHIFT) % SIZE]! ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
    words[at] = word;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 0;
  }

  /** An integer from 0 up to `bound`, chosen as Java chooses it. */
  nextBelow(bound: number): number {
    for (;;) {
      const bits = this.nextWord() >>> 1;
      if ((bound & -bound) === bound) return Math.floor((bits * bound) / 2 ** 31);
      if (bits - (bits % bound) + bound <= 2 ** 31) return bits % bound;
    }
  }
}
