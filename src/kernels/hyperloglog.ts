import { BIASES } from "./hyperloglog-bias.ts";

/** By precision from 4, the count up to which linear counting is the better estimate. */
const THRESHOLDS = [
  10, 20, 40, 80, 220, 400, 900, 1800, 3100, 6500, 15500, 20000, 50000, 120000, 350000,
];
const SMALL_ALPHAS = [0.673, 0.697, 0.709];
const NEIGHBOURS = 6;
const RANK_BITS = 6;

/** What a hash of 64 bits tells: its register, and in the low bits the place of the first 1 after that. */
export function observationOf(hash: bigint, precision: number): number {
  const [high, low] = [Number(BigInt.asUintN(32, hash >> 32n)), Number(BigInt.asUintN(32, hash))];
  const rest = high << precision;
  const zeros = rest ? Math.clz32(rest) : 32 - precision + Math.clz32(low);
  return ((high >>> (32 - precision)) << RANK_BITS) | (zeros + 1);
}

/** HyperLogLog++ as Spark computes it: from observations to the number of different hashes. */
export function distinctEstimator(precision: number): (observations: readonly number[]) => number {
  const size = 2 ** precision;
  const alpha = SMALL_ALPHAS[precision - 4] ?? 0.7213 / (1 + 1.079 / size);
  const table = (BIASES[precision]?.match(/\S+/g) ?? []).map((pair) => pair.split(":").map(Number));
  return (observations) => {
    const ranks = new Map<number, number>();
    for (const observation of observations) {
      const register = observation >> RANK_BITS;
      ranks.set(register, Math.max(ranks.get(register) ?? 0, observation % 2 ** RANK_BITS));
    }
    const empty = size - ranks.size;
    const raw =
      (alpha * size * size) / [...ranks.values()].reduce((sum, rank) => sum + 2 ** -rank, empty);
    const linear = size * Math.log(size / empty);
    if (empty > 0 && (linear <= (THRESHOLDS[precision - 4] ?? 0) || raw <= 2.5 * size))
      return Math.round(linear);
    return Math.round(table.length > 0 && raw < 5 * size ? raw - biasNear(raw, table) : raw);
  };
}

/** The mean bias of the measured estimates that are nearest to `raw`. */
function biasNear(raw: number, table: readonly number[][]): number {
  const distance = (at: number) => Math.abs(raw - table[at]![0]!);
  const above = table.filter(([estimate]) => estimate! < raw).length;
  let low = Math.max(above - NEIGHBOURS + 1, 0);
  while (low + NEIGHBOURS < table.length && distance(low + NEIGHBOURS) < distance(low)) low++;
  const nearest = table.slice(low, low + NEIGHBOURS);
  return nearest.reduce((sum, [, bias]) => sum + bias!, 0) / nearest.length;
}
