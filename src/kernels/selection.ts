/** A double is read as four digits of 16 bits. DuckDB runs only where the lowest comes first. */
const DIGITS = 4;
const RADIX = 65_536;
const SIGN = RADIX / 2;
/** Up to this many values are sorted sooner than a table of digits is gone through. */
const FEW = 4096;

/**
 * The values at `ranks`, from 1, among all those of `runs`, with NaN last. It is a radix selection:
 * each pass counts one digit, and keeps the values whose digit has a wanted rank.
 */
export function valuesAtRanks(runs: readonly Float64Array[], ranks: readonly number[]): number[] {
  return select(runs, ranks, DIGITS - 1);
}

function select(runs: readonly Float64Array[], ranks: readonly number[], place: number): number[] {
  if (place < 0) return ranks.map(() => runs[0]![0]!);
  if (runs.reduce((count, { length }) => count + length, 0) <= FEW) {
    const sorted = Float64Array.from(runs.flatMap((run) => [...run])).sort();
    return ranks.map((rank) => sorted[rank - 1]!);
  }
  const ends = new Float64Array(RADIX);
  for (const run of runs) countDigits(run, place, ends);
  for (let digit = 1; digit < RADIX; digit++) ends[digit]! += ends[digit - 1]!;
  const startOf = (digit: number) => ends[digit - 1] ?? 0;

  const digits = ranks.map((rank) => firstReaching(ends, rank));
  const wanted = [...new Set(digits)];
  // The kept values lie end to end, after one place that all the others are written to.
  const [next, steps] = [new Uint32Array(RADIX), new Uint8Array(RADIX)];
  let count = 1;
  for (const digit of wanted) {
    [next[digit], steps[digit]] = [count, 1];
    count += ends[digit]! - startOf(digit);
  }
  const kept = new Float64Array(count);
  for (const run of runs) distribute(run, place, kept, next, steps);

  const found = new Array<number>(ranks.length);
  for (const digit of wanted) {
    const own = digits.flatMap((other, at) => (other === digit ? [at] : []));
    const run = kept.subarray(next[digit]! - (ends[digit]! - startOf(digit)), next[digit]);
    const within = own.map((at) => ranks[at]! - startOf(digit));
    for (const [at, value] of select([run], within, place - 1).entries()) found[own[at]!] = value;
  }
  return found;
}

function firstReaching(ends: Float64Array, rank: number): number {
  let digit = 0;
  for (let step = RADIX / 2; step > 0; step >>= 1)
    if (ends[digit + step - 1]! < rank) digit += step;
  return digit;
}

function countDigits(run: Float64Array, place: number, counts: Float64Array): void {
  const words = wordsOf(run);
  for (let at = 0; at < run.length; at++) counts[digitOf(run, words, at, place)]!++;
}

function distribute(
  run: Float64Array,
  place: number,
  kept: Float64Array,
  next: Uint32Array,
  steps: Uint8Array,
): void {
  const words = wordsOf(run);
  for (let at = 0; at < run.length; at++) {
    const digit = digitOf(run, words, at, place);
    kept[next[digit]!] = run[at]!;
    next[digit]! += steps[digit]!;
  }
}

/** Doubles sort as unsigned integers once negatives are inverted and the rest get the sign bit. */
function digitOf(run: Float64Array, words: Int16Array, at: number, place: number): number {
  if (Number.isNaN(run[at])) return RADIX - 1;
  const flip = (words[DIGITS * at + DIGITS - 1]! >> 15) | (place === DIGITS - 1 ? SIGN : 0);
  return (words[DIGITS * at + place]! ^ flip) & (RADIX - 1);
}

function wordsOf({ buffer, byteOffset, length }: Float64Array): Int16Array {
  return new Int16Array(buffer, byteOffset, DIGITS * length);
}
