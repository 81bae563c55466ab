import fc from "fast-check";
import { expect, test } from "vitest";
import { unpack } from "../../src/engine/channel/packing.ts";
import { VectorPacker, vectorReader } from "../../src/engine/duckdb/host/vector-columns.ts";
import { pack } from "../../src/engine/duckdb/pack.ts";
import { storageOf } from "../../src/engine/duckdb/storage.ts";
import { FlatVector } from "../../src/kernels/flat-vector.ts";
import { elementsOf } from "../../src/types/linalg-cells.ts";
import { VECTOR } from "../../src/types/standard-types.ts";

const element = fc.oneof(fc.constant(0), fc.double({ min: 1e-9 }));
const cell = fc.oneof(
  fc.array(element, { maxLength: 60, size: "max" }).map((values) => [1, null, null, values]),
  fc
    .uniqueArray(fc.tuple(fc.nat(69), element), { selector: ([slot]) => slot, size: "large" })
    .map((entries) => entries.sort(([a], [b]) => a - b))
    .map((entries) => [0, 70, entries.map(([slot]) => slot), entries.map(([, value]) => value)]),
);

test.prop([fc.array(cell)])(
  "a vector keeps its elements in every form, whatever it held before",
  (cells) => {
    const vector = new FlatVector();
    for (const given of cells) {
      expect(vector.load(given).toCell()).toEqual(given);
      for (const change of ["densify", "dropZeros", "compress"])
        expect(elementsOf(vector.load(given)[change]().toCell())).toEqual(elementsOf(given));
      expect(vector.load(given).dropZeros().toCell()[3]).not.toContain(0);
    }
  },
);

test.prop([
  fc.array(fc.tuple(fc.nat(40), fc.double({ min: -1e9, max: 1e9, noNaN: true })), {
    size: "large",
  }),
])(
  "settle sorts entries, and adds those of one slot in the order in which they came",
  (entries) => {
    const vector = new FlatVector().sparse(41);
    const sums = new Map();
    for (const [slot, value] of entries) {
      vector.push(slot, value);
      sums.set(slot, sums.has(slot) ? sums.get(slot) + value : value);
    }
    const slots = [...sums.keys()].sort((a, b) => a - b);
    expect(vector.settle().toCell()).toEqual([0, 41, slots, slots.map((slot) => sums.get(slot))]);
  },
);

const packer = new VectorPacker();
function copied(cells) {
  const read = vectorReader(pack(cells, storageOf(VECTOR)), new FlatVector());
  packer.start();
  for (const row of cells.keys()) packer.push(read(row));
  return unpack(packer.finish());
}

test.prop([fc.array(fc.option(cell), { minLength: 1 })])(
  "a column of vectors is read and packed without change",
  (cells) => {
    expect(copied(cells)).toEqual(cells);
  },
);

test("a packer takes more vectors than a batch has rows", () => {
  const kinds = [null, [1, null, null, [1, 2]], [0, 9, [3, 4], [5, 6]]];
  const cells = Array.from({ length: 5000 }, (_, row) => kinds[row % 3]);
  expect(copied(cells)).toEqual(cells);
});
