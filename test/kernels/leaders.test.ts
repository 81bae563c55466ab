import fc from "fast-check";
import { expect, test } from "vitest";
import { Leaders } from "../../src/kernels/leaders.ts";

const key = fc.constantFrom(0n, 1n, -1n, 2n ** 32n, 0x7ff0_0000_0000_0000n);
const score = fc.oneof(fc.nat(6), fc.constantFrom(NaN, Infinity, -Infinity));
const batches = fc.array(fc.array(fc.tuple(key, key, score), { size: "medium" }));

test.prop([batches, fc.integer({ min: 1, max: 4 })])(
  "a row is dropped just when enough better scores came before it in its partition",
  (batches, places) => {
    const leaders = new Leaders(2, places);
    const passes = batches.flatMap((rows) => {
      const keys = [0, 1].map((at) => BigInt64Array.from(rows, (row) => row[at]));
      return [
        ...leaders.sift(
          keys,
          Float64Array.from(rows, (row) => row[2]),
        ),
      ];
    });
    const rows = batches.flat();
    const expected = rows.map(([a, b, own], at) => {
      const better = rows
        .slice(0, at)
        .filter((row) => row[0] === a && row[1] === b && row[2] < own);
      return Number(new Set(better.map((row) => row[2])).size < places);
    });
    expect(passes).toEqual(expected);
  },
);

test("more partitions than it has room for lose no leader", () => {
  const keys = BigInt64Array.from({ length: 20_000 }, (_, at) => BigInt(at));
  const passes = new Leaders(1, 1).sift([keys], Float64Array.from(keys, Number));
  expect(passes.includes(0)).toBe(false);
});
