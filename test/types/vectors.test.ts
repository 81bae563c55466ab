import { inspect } from "node:util";
import fc from "fast-check";
import { float } from "iskra";
import { DenseVector, SparseVector, Vectors } from "iskra/ml/linalg";
import { expect, test } from "vitest";
import { conditionOf } from "../support/failure.ts";

const element = fc.oneof(fc.constant(0), fc.integer({ min: -99, max: 99 }));
const pairs = fc.array(fc.tuple(element, element));
const sparseOf = (values) =>
  Vectors.sparse(
    values.length,
    [...values.entries()].filter(([, value]) => value !== 0),
  );

test("a dense vector copies numbers of any kind", () => {
  const source = Float64Array.of(1, 2);
  const vector = new DenseVector(source);
  source[0] = 9;
  expect(vector.values).toEqual([1, 2]);
  expect(Vectors.dense(1n, float(2))).toEqual(vector);
  expect(Vectors.dense([1, 2])).toEqual(vector);
  expect(Vectors.dense(5).toArray()).toEqual([5]);
  expect([...Vectors.zeros(2)]).toEqual([0, 0]);
});

test("a sparse vector is made from lists, pairs, a Map or an object", () => {
  const entries = [
    [10, 3],
    [2, 1],
  ];
  for (const given of [entries, new Map(entries), { 10: 3, 2: 1 }]) {
    expect(Vectors.sparse(11, given)).toEqual(new SparseVector(11, [2, 10], [1, 3]));
  }
});

test.each([
  [() => Vectors.sparse(5, [4, 1], [3, 2]), "VALUE_NOT_ALLOWED"],
  [
    () =>
      Vectors.sparse(5, [
        [1, 1],
        [1, 2],
      ]),
    "VALUE_NOT_ALLOWED",
  ],
  [() => Vectors.sparse(5, [5], [3]), "INDEX_OUT_OF_RANGE"],
  [() => Vectors.sparse(5, [1], [3, 4]), "LENGTH_SHOULD_BE_THE_SAME"],
  [() => Vectors.sparse(5, [1, 2]), "NOT_EXPECTED_TYPE"],
  [() => Vectors.zeros(-1), "VALUE_OUT_OF_BOUNDS"],
  [() => Vectors.dense([1, null]), "NOT_EXPECTED_TYPE"],
  [() => Vectors.dense(1, 2).dot([1]), "LENGTH_SHOULD_BE_THE_SAME"],
  [() => Vectors.dense(1, 2).plus([1]), "LENGTH_SHOULD_BE_THE_SAME"],
  [() => Vectors.dense(1, 2).get(-3), "INDEX_OUT_OF_RANGE"],
])("bad input is refused: %#", (action, condition) => {
  expect(conditionOf(action)).toBe(condition);
});

test.prop([pairs])("dense and sparse vectors follow the same definitions", (rows) => {
  const [xs, ys] = [rows.map(([x]) => x), rows.map(([, y]) => y)];
  for (const a of [new DenseVector(xs), sparseOf(xs)]) {
    expect(a.toArray()).toEqual(xs);
    expect(xs.map((_, i) => a.get(i - xs.length))).toEqual(xs);
    expect(a.numNonzeros()).toBe(xs.filter(Boolean).length);
    expect(a.equals(new DenseVector(xs))).toBe(true);
    for (const b of [ys, new DenseVector(ys), sparseOf(ys)]) {
      expect(a.dot(b)).toBe(rows.reduce((sum, [x, y]) => sum + x * y, 0));
      expect(a.squared_distance(b)).toBe(rows.reduce((sum, [x, y]) => sum + (x - y) ** 2, 0));
    }
  }
});

test("norms of every order", () => {
  const norms = [0, 1, 2, Infinity, -Infinity].map((p) => Vectors.norm([3, -4], p));
  expect(norms).toEqual([2, 7, 5, 4, 3]);
  expect(Vectors.dense(3, 4, 5).norm(3)).toBeCloseTo(6, 12);
  expect(Vectors.squared_distance([1, 1], [4, 5])).toBe(25);
});

test("a stored zero tells two sparse vectors apart, as in PySpark", () => {
  const [stored, absent] = [Vectors.sparse(2, { 0: 0 }), Vectors.sparse(2, {})];
  expect([stored.equals(absent), stored.equals(Vectors.zeros(2))]).toEqual([false, true]);
  expect(Vectors.dense(1, 2).equals(Vectors.dense(1, 3))).toBe(false);
});

test("arithmetic goes element by element", () => {
  const v = Vectors.dense(6, -7);
  const results = [v.plus(1), v.minus([1, 2]), v.multiply(v), v.divide(2), v.mod(4), v.negate()];
  expect(results.map(String)).toEqual([
    "[7.0,-6.0]",
    "[5.0,-9.0]",
    "[36.0,49.0]",
    "[3.0,-3.5]",
    "[2.0,1.0]",
    "[-6.0,7.0]",
  ]);
});

test("String and console.log give Python's str and repr", () => {
  const sparse = Vectors.sparse(5, [1, 4], [2, 1 / 3]);
  expect(String(sparse)).toBe("(5,[1,4],[2.0,0.3333333333333333])");
  expect(inspect(sparse)).toBe("SparseVector(5, {1: 2.0, 4: 0.3333})");
});
