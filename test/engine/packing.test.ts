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

const nested = fc
  .letrec((tie) => ({
    any: fc.oneof({ maxDepth: 3 }, tie("plain"), tie("list"), tie("struct")),
    plain: fc.constantFrom(...CELLS).map(([name, cell]) => [{ kind: "plain", name }, cell]),
    list: tie("any").map(([element, cell]) => [
      { kind: "list", element },
      fc.array(fc.option(cell, { freq: 12 }), { maxLength: 4 }),
    ]),
    struct: fc.array(tie("any"), { maxLength: 3 }).map((fields) => [
      {
        kind: "struct",
        fields: fields.map(([storage]) => storage),
        isEmpty: fields.length === 0,
      },
      fc.tuple(...fields.map(([, cell]) => fc.option(cell))),
    ]),
  }))
  .any.chain(([storage, cell]) => fc.tuple(fc.constant(storage), fc.array(fc.option(cell))));

test.prop([nested])("lists and structs cross threads whole", ([storage, cells]) => {
  expect([...unpack(structuredClone(pack(cells, storage)))]).toEqual(cells);
});

test("a list of doubles crosses as one block", () => {
  const numbers = Array.from({ length: 2000 }, (_, at) => [-0, Number.NaN, at / 3][at % 3]);
  const cells = [numbers, null, [0.5], []];
  const packed = pack(cells, { kind: "list", element: { kind: "plain", name: "DOUBLE" } });
  expect(packed.items.values).toEqual(new Float64Array([...numbers, 0.5]));
  expect(unpack(structuredClone(packed))).toEqual(cells);
});
