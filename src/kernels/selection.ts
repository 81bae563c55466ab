import { WASM } from "./generated/selection.ts";
import { WasmModule } from "./wasm.ts";

const SELECTOR = new WasmModule<{
  count(from: number, to: number, shift: number, mask: number): void;
  keep(from: number, to: number, shift: number, mask: number, marks: number): number;
}>(WASM);

/** The widths of a double's digits. The first leaves few values: the sign, the exponent and eight bits more. */
const DIGIT_BITS = [20, 16, 14, 14];
/** Up to this many values are sorted sooner than a table of digits is gone through. */
const FEW = 8192;
/** The values that are in WebAssembly's memory at a time. */
const BLOCK = 4096;

/**
 * The values at `ranks`, from 1, among all those of `runs`, with NaN last. It is a radix selection:
 * each pass counts one digit, and keeps the values whose digit has a wanted rank.
 */
export function valuesAtRanks(runs: readonly Float64Array[], ranks: readonly number[]): number[] {
  return select(runs, ranks, DIGIT_BITS);
}

function select(
  runs: readonly Float64Array[],
  ranks: readonly number[],
  digitBits: readonly number[],
): number[] {
  const [bits, ...lower] = digitBits;
  if (bits === undefined) return ranks.map(() => runs[0]![0]!);
  if (runs.reduce((count, { length }) => count + length, 0) <= FEW) {
    const sorted = Float64Array.from(runs.flatMap((run) => [...run])).sort();
    return ranks.map((rank) => sorted[rank - 1]!);
  }
  const found = new Array<number>(ranks.length);
  const shift = lower.reduce((sum, width) => sum + width, 0);
  for (const { values, before } of bucketsOf(runs, ranks, shift, 2 ** bits)) {
    const own = [...ranks.keys()].filter(
      (at) => ranks[at]! > before && ranks[at]! <= before + values.length,
    );
    const within = own.map((at) => ranks[at]! - before);
    for (const [at, value] of select([values], within, lower).entries()) found[own[at]!] = value;
  }
  return found;
}

/** The values that share a digit, and how many have a lower one. */
interface Bucket {
  readonly values: Float64Array;
  readonly before: number;
}

/** The buckets that hold `ranks`. */
function bucketsOf(
  runs: readonly Float64Array[],
  ranks: readonly number[],
  shift: number,
  radix: number,
): Bucket[] {
  const { buffer } = SELECTOR.bytes(4 * radix + 12 * BLOCK);
  const table = new Uint32Array(buffer, 0, radix).fill(0);
  const block = new Float64Array(buffer, table.byteLength, BLOCK);
  const marks = new Uint32Array(buffer, block.byteOffset + block.byteLength, BLOCK);
  const eachBlock = (visit: (from: number, to: number) => void) => {
    for (const run of runs) {
      for (let first = 0; first < run.length; first += BLOCK) {
        const part = run.subarray(first, first + BLOCK);
        block.set(part);
        visit(block.byteOffset, block.byteOffset + part.byteLength);
      }
    }
  };
  const { count, keep } = SELECTOR.functions;
  eachBlock((from, to) => count(from, to, shift, radix - 1));

  // The table turns from counts into the numbers of the buckets, from 1.
  const [buckets, rising]: [Bucket[], Float64Array] = [[], Float64Array.from(ranks).sort()];
  for (let digit = 0, before = 0, next = 0; digit < radix; digit++) {
    const size = table[digit]!;
    const isWanted = next < rising.length && rising[next]! <= before + size;
    table[digit] = isWanted ? buckets.push({ values: new Float64Array(size), before }) : 0;
    before += size;
    while (next < rising.length && rising[next]! <= before) next++;
  }
  const filled = new Uint32Array(buckets.length);
  eachBlock((from, to) => {
    const kept = keep(from, to, shift, radix - 1, marks.byteOffset);
    for (let at = 0; at < kept; at++)
      buckets[marks[at]! - 1]!.values[filled[marks[at]! - 1]!++] = block[at]!;
  });
  return buckets;
}
