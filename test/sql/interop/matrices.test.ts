import fc from "fast-check";
import { Matrices, SparseMatrix, Vectors } from "iskra/ml/linalg";
import * as math from "mathjs";
import { Matrix as MlMatrix } from "ml-matrix";
import { expect, test } from "vitest";
import { conditionOf, failureOf } from "../../support/failure.ts";
import { newSession, rowsOf } from "../../support/session.ts";

const spark = newSession();
const grids = fc
  .integer({ min: 1, max: 4 })
  .chain((width) =>
    fc.array(
      fc.array(fc.constantFrom(0, 0, 1, -2.5, 1e300), { minLength: width, maxLength: width }),
      { minLength: 1, maxLength: 4 },
    ),
  );

test.prop([grids])("a matrix keeps its elements and its sparseness, there and back", (grid) => {
  for (const foreign of [grid, new MlMatrix(grid), math.matrix(grid), math.sparse(grid)]) {
    const matrix = Matrices.from(foreign);
    const isSparse = math.isSparseMatrix(foreign);
    expect([matrix.toArray(), matrix instanceof SparseMatrix]).toEqual([grid, isSparse]);
    expect(matrix.toMlMatrix().to2DArray()).toEqual(grid);
    expect([matrix.toMathjs().toArray(), math.isSparseMatrix(matrix.toMathjs())]).toEqual([
      grid,
      isSparse,
    ]);
  }
});

test("compressed rows, and rows out of order, are read right", () => {
  const byRow = new SparseMatrix(2, 3, [0, 2, 3], [0, 2, 1], [1, 2, 3], true);
  expect(byRow.toMathjs().toArray()).toEqual([
    [1, 0, 2],
    [0, 3, 0],
  ]);
  const product = math.multiply(
    math.sparse([
      [0, 1],
      [2, 0],
    ]),
    math.sparse([[3], [4]]),
  );
  expect(product.toJSON().index).toEqual([1, 0]);
  expect(Matrices.from(product).toArray()).toEqual([[4], [6]]);
  expect(byRow.toMlMatrix()).toBeInstanceOf(MlMatrix);
});

test("a matrix is a DataFrame of doubles, named as a NumPy array's columns are", () => {
  const grid = [
    [1, 2],
    [3, 4],
  ];
  for (const matrix of [new MlMatrix(grid), math.sparse(grid), Matrices.from(grid)]) {
    const df = spark.createDataFrame(matrix);
    expect([df.schema.simpleString(), rowsOf(df)]).toEqual(["struct<_1:double,_2:double>", grid]);
  }
  expect(spark.createDataFrame(math.matrix([1, 2])).columns).toEqual(["value"]);
  expect(spark.createDataFrame(math.matrix(grid), "a int, b long").schema.simpleString()).toBe(
    "struct<a:int,b:bigint>",
  );
});

test("a DataFrame of numbers and vectors is a matrix", async () => {
  const df = spark.createDataFrame([
    [1, Vectors.dense(2, 3)],
    [2n ** 60n, Vectors.sparse(2, [1], [5])],
  ]);
  expect((await df.selectExpr("*", "0.1BD").toMatrixAsync()).toArray()).toEqual([
    [1, 2, 3, 0.1],
    [2 ** 60, 0, 5, 0.1],
  ]);
});

test.each([
  ["CANNOT_CONVERT_TYPE", () => spark.sql("SELECT 9007199254740993").toMatrix()],
  ["CANNOT_CONVERT_TYPE", () => spark.sql("SELECT 0.10000000000000000001").toMatrix()],
  ["CANNOT_CONVERT_TYPE", () => spark.sql("SELECT '1'").toMatrix()],
  ["CANNOT_CONVERT_TYPE", () => Matrices.from(math.matrix([[math.complex(1, 2)]]))],
  [
    "LENGTH_SHOULD_BE_THE_SAME",
    () => spark.createDataFrame([[Vectors.dense(1)], [Vectors.dense(1, 2)]]).toMatrix(),
  ],
  ["LENGTH_SHOULD_BE_THE_SAME", () => Matrices.from([[1], [1, 2]])],
  ["INVALID_NDARRAY_DIMENSION", () => spark.createDataFrame(math.matrix([[[1]]]))],
])("%s is raised by %s", (condition, action) => expect(conditionOf(action)).toBe(condition));

test("a null is named by its row and column", () => {
  const df = spark.createDataFrame([[1], [null]], ["pay"]);
  expect(failureOf(() => df.toMatrix()).message).toContain("Row 1, column `pay` has null");
});
