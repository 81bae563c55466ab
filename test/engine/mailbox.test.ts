import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { Mailbox } from "../../src/engine/channel/mailbox.ts";
import { unpackBatch } from "../../src/engine/channel/packing.ts";
import { pack } from "../../src/engine/duckdb/pack.ts";

const CELLS = {
  VARCHAR: fc.string({ unit: "grapheme" }),
  BLOB: fc.uint8Array(),
  BOOLEAN: fc.boolean(),
  SMALLINT: fc.integer({ min: -99, max: 99 }),
  BIGINT: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  DOUBLE: fc.double(),
};
const column = (length) =>
  fc
    .constantFrom(...Object.keys(CELLS))
    .chain((name) =>
      fc.tuple(
        fc.constant(name),
        fc.array(fc.option(CELLS[name]), { minLength: length, maxLength: length }),
      ),
    );
const table = fc
  .integer({ min: 1, max: 20 })
  .chain((length) => fc.tuple(fc.constant(length), fc.array(column(length), { maxLength: 4 })));
const plain = (name, cells) => pack(cells, { kind: "plain", name });

const ours = new Mailbox();
const theirs = new Mailbox(ours.buffer);

test.prop([table])("a batch of numbers and strings arrives whole, once", ([length, columns]) => {
  expect(ours.put({ length, columns: columns.map(([name, cells]) => plain(name, cells)) })).toBe(
    true,
  );
  const taken = unpackBatch(theirs.take());
  expect(taken.length).toBe(length);
  expect(taken.columns.map((cells) => [...cells])).toEqual(columns.map(([, cells]) => cells));
  expect(ours.take()).toBeUndefined();
});

test.each([
  ["a large text", plain("VARCHAR", ["x".repeat(2 ** 20)])],
  ["a list", pack([[1]], { kind: "list", element: { kind: "plain", name: "DOUBLE" } })],
  ["a decimal", [1n]],
])("%s is left to a message", (_, column) => {
  expect(ours.put({ length: 1, columns: [plain("DOUBLE", [1]), column] })).toBe(false);
  expect(theirs.take()).toBeUndefined();
});

test("the bell rings only while somebody listens", () => {
  const answer = vi.fn();
  expect(theirs.ring(1)).toBe(false);
  expect(ours.listen(() => theirs.ring(2), answer)).toBe(true);
  expect(theirs.ring(3)).toBe(false);
  ours.listen(() => true, answer);
  expect(answer.mock.calls).toEqual([[2]]);
});

test("a ring is answered by the next listener, if the last was broken off", () => {
  const [wait, answer] = [vi.fn(), vi.fn()];
  expect(() => ours.listen(() => expect.unreachable("broken off"), answer)).toThrow("broken off");
  theirs.ring(4);
  ours.listen(wait, answer);
  expect([wait.mock.calls, answer.mock.calls]).toEqual([[], [[4]]]);
});
