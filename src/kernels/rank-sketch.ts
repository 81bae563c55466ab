import { countWhile } from "./count-while.ts";

/** Up to this many values are held as they are, as Spark holds them. */
const LEAST_CAPACITY = 50_000;
/** No count of rows needs more levels. */
const MOST_LEVELS = 40;

/**
 * Finds values by rank, to within `relativeError` of their count, in memory that grows with the
 * logarithm of the count. This is Munro and Paterson's method: two sorted runs of one weight are
 * merged, and every other value goes on with twice the weight. All the mergers of one level move
 * a rank by less than the count over the capacity.
 */
export class RankSketch {
  readonly #capacity: number;
  #fresh = new Float64Array(4);
  #length = 0;
  /** A sorted run or none for each level. A value at level `n` stands for 2ⁿ. */
  readonly #runs: (Float64Array | undefined)[] = [];

  constructor(relativeError: number) {
    this.#capacity = Math.max(LEAST_CAPACITY, Math.ceil(MOST_LEVELS / relativeError));
  }

  add(value: number): void {
    if (this.#length === this.#fresh.length) this.#makeRoom();
    this.#fresh[this.#length++] = value;
  }

  /** The values at `ranks`, from 1, among `count` values. Those that were not added are zeros. */
  valuesAt(ranks: readonly number[], count: number): number[] {
    const runs = [
      { values: this.#fresh.subarray(0, this.#length).sort(), weight: 1 },
      ...this.#runs.flatMap((values, level) => (values ? { values, weight: 2 ** level } : [])),
    ];
    const added = runs.reduce((sum, { values, weight }) => sum + values.length * weight, 0);
    runs.push({ values: Float64Array.of(0), weight: count - added });
    const lastRankOf = (value: number) =>
      runs.reduce(
        (sum, { values, weight }) => sum + weight * countWhile(values, (x) => x <= value),
        0,
      );
    return ranks.map((rank) => {
      const isShort = (value: number) => lastRankOf(value) < rank;
      return Math.min(...runs.map(({ values }) => values[countWhile(values, isShort)] ?? Infinity));
    });
  }

  #makeRoom(): void {
    if (this.#length < this.#capacity) {
      const larger = new Float64Array(Math.min(2 * this.#length, this.#capacity));
      larger.set(this.#fresh);
      this.#fresh = larger;
      return;
    }
    let [run, level]: [Float64Array, number] = [this.#fresh.slice().sort(), 0];
    for (let other = this.#runs[0]; other; other = this.#runs[++level]) {
      run = everyOther(run, other);
      this.#runs[level] = undefined;
    }
    this.#runs[level] = run;
    this.#length = 0;
  }
}

/** Every other value of the merger of two sorted runs of one length. */
function everyOther(a: Float64Array, b: Float64Array): Float64Array {
  const kept = new Float64Array(a.length);
  for (let i = 0, j = 0; i + j < 2 * a.length; ) {
    const place = (i + j) >> 1;
    kept[place] = j === b.length || (i < a.length && a[i]! <= b[j]!) ? a[i++]! : b[j++]!;
  }
  return kept;
}
