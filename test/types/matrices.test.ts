import { inspect } from "node:util";
import fc from "fast-check";
import { DenseMatrix, Matrices, SparseMatrix } from "iskra/ml/linalg";
import { expect, test } from "vitest";
import { conditionOf } from "../support/failure.ts";

const range = (length) => Array.from({ length }, (_, index) => index);

test("elements are stored by column, or by row if transposed", () => {
  expect(Matrices.dense(2, 3, range(6)).toArray()).toEqual([
    [0, 2, 4],
    [1, 3, 5],
  ]);
  expect(new DenseMatrix(2, 3, range(6), { isTransposed: true }).get(1, 0)).toBe(3);
  expect(Matrices.sparse(2, 3, [0, 1, 1, 3], [1, 0, 1], [7, 8, 9]).toArray()).toEqual([
    [0, 0, 8],
    [7, 0, 9],
  ]);
  expect(new SparseMatrix(2, 3, [0, 1, 3], [2, 0, 1], [1, 2, 3], true).toDense().values).toEqual([
    0, 2, 0, 3, 1, 0,
  ]);
});

test.prop([fc.array(fc.nat(2), { minLength: 12, maxLength: 12 }), fc.boolean()])(
  "a matrix survives the trip through its sparse form",
  (values, isTransposed) => {
    const dense = new DenseMatrix(3, 4, values, isTransposed);
    expect(dense.toSparse().values).not.toContain(0);
    expect(dense.toSparse().toDense().toArray()).toEqual(dense.toArray());
    expect(dense.equals(dense.toSparse())).toBe(true);
    expect(dense.equals(Matrices.dense(4, 3, values))).toBe(false);
  },
);

test.each([
  [() => Matrices.dense(2, 2, [1]), "LENGTH_SHOULD_BE_THE_SAME"],
  [() => Matrices.dense(1, 1, [1]).get(0, 1), "INDEX_OUT_OF_RANGE"],
  [() => Matrices.sparse(2, 2, [0, 1], [0], [1]), "LENGTH_SHOULD_BE_THE_SAME"],
  [() => Matrices.sparse(2, 2, [0, 2, 1], [0], [1]), "VALUE_NOT_ALLOWED"],
  [() => Matrices.sparse(2, 1, [0, 1], [2], [1]), "INDEX_OUT_OF_RANGE"],
])("bad input is refused: %#", (action, condition) => {
  expect(conditionOf(action)).toBe(condition);
});

test("a dense matrix prints as NumPy prints it", () => {
  expect(String(Matrices.dense(2, 2, [1, 2.5, -3, Number.NaN]))).toBe(
    "DenseMatrix([[ 1. , -3. ],\n             [ 2.5,  nan]])",
  );
  expect(String(Matrices.dense(2, 0, []))).toBe("DenseMatrix([], shape=(2, 0), dtype=float64)\n");
  const sevenths = Matrices.dense(
    3,
    7,
    range(21).map((i) => i / 7),
  );
  expect(String(sevenths).split("\n").slice(0, 2)).toEqual([
    "DenseMatrix([[0.        , 0.42857143, 0.85714286, 1.28571429, 1.71428571,",
    "              2.14285714, 2.57142857],",
  ]);
});

test("far-flung values get exponents, and a large matrix shows its corners", () => {
  expect(String(Matrices.dense(2, 2, [1e-5, 2.5, -3, 1e120])).split("\n")).toEqual([
    "DenseMatrix([[ 1.0e-005, -3.0e+000],",
    "             [ 2.5e+000,  1.0e+120]])",
  ]);
  expect(String(Matrices.dense(40, 30, range(1200))).split("\n")).toEqual([
    "DenseMatrix([[0.000e+00, 4.000e+01, 8.000e+01, ..., 1.080e+03, 1.120e+03,",
    "              1.160e+03],",
    "             [1.000e+00, 4.100e+01, 8.100e+01, ..., 1.081e+03, 1.121e+03,",
    "              1.161e+03],",
    "             [2.000e+00, 4.200e+01, 8.200e+01, ..., 1.082e+03, 1.122e+03,",
    "              1.162e+03],",
    "             ...,",
    "             [3.700e+01, 7.700e+01, 1.170e+02, ..., 1.117e+03, 1.157e+03,",
    "              1.197e+03],",
    "             [3.800e+01, 7.800e+01, 1.180e+02, ..., 1.118e+03, 1.158e+03,",
    "              1.198e+03],",
    "             [3.900e+01, 7.900e+01, 1.190e+02, ..., 1.119e+03, 1.159e+03,",
    "              1.199e+03]], shape=(40, 30))",
  ]);
});

test("a sparse matrix prints its first sixteen entries", () => {
  const byRow = new SparseMatrix(2, 3, [0, 1, 3], [2, 0, 1], [1, 2, 3], true);
  expect(String(byRow)).toBe("2 X 3 CSRMatrix\n(0,2) 1.0\n(1,0) 2.0\n(1,1) 3.0");
  expect(inspect(byRow)).toBe("SparseMatrix(2, 3, [0, 1, 3], [2, 0, 1], [1.0, 2.0, 3.0], True)");
  const full = Matrices.dense(11, 11, Array(121).fill(1)).toSparse();
  expect(String(full).split("\n").slice(-3)).toEqual(["(4,1) 1.0", "..", ".."]);
});

test("an entry after an empty column prints in its own column", () => {
  expect(String(Matrices.sparse(2, 3, [0, 1, 1, 2], [0, 1], [1, 2]))).toContain("(1,2) 2.0");
});
