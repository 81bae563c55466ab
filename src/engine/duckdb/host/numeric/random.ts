import { MersenneTwister } from "../../../../kernels/mersenne-twister.ts";
import { RandomStream } from "../../../../kernels/random-stream.ts";
import { XorShift } from "../../../../kernels/xor-shift.ts";
import type { Cell } from "../../../../types/cell.ts";
import { eachRow, type HostFunction } from "../definition.ts";

const CHARACTERS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

function textOf(source: XorShift, length: number): string {
  return Array.from({ length }, () => CHARACTERS[Math.abs(source.nextInt() % 62)]).join("");
}

const UUID = Buffer.alloc(16);

/** A UUID of version 4. */
function uuidOf(source: MersenneTwister): string {
  UUID.writeUInt32BE(source.nextWord(), 0);
  UUID.writeInt32BE((source.nextWord() & 0xffff0fff) | 0x4000, 4);
  UUID.writeInt32BE((source.nextWord() & 0x3fffffff) | 0x80000000, 8);
  UUID.writeUInt32BE(source.nextWord(), 12);
  const hex = UUID.toString("hex");
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20)}`;
}

const STREAMS = {
  rand: (seed) => new RandomStream(XorShift.seeded(seed), (source) => source.nextDouble()),
  randn: (seed) => new RandomStream(XorShift.seeded(seed), (source) => source.nextGaussian()),
  randstr: (seed, length) =>
    new RandomStream(XorShift.seeded(seed), (source) => textOf(source, length)),
  uuid: (seed) => new RandomStream(MersenneTwister.seeded(seed), uuidOf),
} satisfies Record<string, (seed: bigint, length: number) => { at(position: number): Cell }>;

export type Distribution = keyof typeof STREAMS;

/** From a row's position, counted from one, to its draw. */
export const draw: HostFunction<{ name: Distribution; seed: bigint; length: number }> = ({
  name,
  seed,
  length,
}) => {
  const stream = STREAMS[name](seed, length);
  return eachRow((position: bigint) => stream.at(Number(position) - 1));
};

/** Numbers the rows from one, as they reach it. It takes their positions only to have them come in order. */
export const arrival: HostFunction<null> = () => {
  let count = 0n;
  return ({ length }) => BigInt64Array.from({ length }, () => ++count);
};

/** How many draws an array takes depends on its length, so arrays are shuffled as they come. */
export const shuffled: HostFunction<{ seed: bigint }> = ({ seed }) => {
  const source = MersenneTwister.seeded(seed);
  return eachRow((_position: bigint, elements: Cell[]) => {
    const result: Cell[] = [];
    for (const [at, element] of elements.entries()) {
      const other = source.nextBelow(at + 1);
      result[at] = result[other] ?? null;
      result[other] = element;
    }
    return result;
  });
};
