import fc from "fast-check";
import { expect, test } from "vitest";
import { unpack } from "../../src/engine/channel/packing.ts";
import { pack } from "../../src/engine/duckdb/pack.ts";

const textOf = (...units) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength: 40, size: "max" });
const CELLS = [
  ["VARCHAR", textOf("a", "b", "\0")],
  ["VARCHAR", fc.oneof(textOf("a", "b"), textOf("a", "é", "\ufeff", "😀"))],
  ["BLOB", fc.uint8Array()],
  ["BOOLEAN", fc.boolean()],
  ["INTEGER", fc.integer()],
  ["BIGINT", fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
  ["DOUBLE", fc.double()],
];
const column = fc.oneof(
  ...CELLS.map(([name, cell]) =>
    fc.tuple(
      fc.constant(name),
      fc.oneof(fc.array(cell), fc.array(fc.option(cell), { size: "large" })),
    ),
  ),
);
const crossed = (cells, name, areBrief) => [
  ...unpack(structuredClone(pack(cells, { kind: "plain", name })), areBrief),
];

test.prop([column, fc.boolean()])("a column crosses threads whole", ([name, cells], areBrief) => {
  expect(crossed(cells, name, areBrief)).toEqual(cells);
});

test("halves of a surrogate pair in neighbouring cells stay apart", () => {
  expect(crossed(["a\ud83d", "\ude00b", "c"], "VARCHAR")).toEqual(["a\ufffd", "\ufffdb", "c"]);
});

test("long lists within nested cells cross threads whole", () => {
  const numbers = Array.from({ length: 2000 }, (_, at) => [-0, Number.NaN, at / 3][at % 3]);
  const cells = [[1, numbers, [...numbers, null]], null, [2, [0.5], []]];
  const packed = pack(cells, { kind: "struct", fields: [], isEmpty: false });
  expect(packed.parts[0][1]).toBeInstanceOf(Float64Array);
  expect(unpack(structuredClone(packed))).toEqual(cells);
});
