import fc from "fast-check";
import { expect, test } from "vitest";
import { pack, unpack } from "../../src/engine/channel/packing.ts";

const columnOf = (cell) => fc.array(fc.option(cell));
const text = fc.string({ unit: fc.constantFrom("a", "é", "\0", "\ud83d", "\ude00") });

test.prop([
  fc.oneof(columnOf(text), columnOf(fc.double()), fc.array(fc.double()), columnOf(fc.bigInt())),
])("a column crosses threads whole", (cells) => {
  expect([...unpack(structuredClone(pack(cells)))]).toEqual(cells);
});
