import { createRequire } from "node:module";
import { sparkError } from "../errors/conditions.ts";
import type { Numeric } from "./float.ts";
import { type ForeignMatrix, gridOf, mathjsOf, sparsePartsOf } from "./foreign-matrices.ts";
import { gridText, roundedText } from "./format/numpy.ts";
import {
  checkIndex,
  checkLength,
  checkSparseIndices,
  numbersOf,
  searchSorted,
  sizeOf,
} from "./number-lists.ts";
import type { MathjsMatrix, MlMatrix } from "./peer-types.ts";
import { INSPECT, pythonRepr, REPR } from "./python-text.ts";
import { type MatrixEntry, storedEntries } from "./sparse-entries.ts";

type Numbers = Iterable<Numeric>;
type Transposed = boolean | { isTransposed?: boolean } | null;

const MOST_SHOWN = 16;

/** The base class of dense and sparse matrices of doubles. */
export abstract class Matrix {
  readonly numRows: number;
  readonly numCols: number;
  /** The elements that are stored. */
  readonly values: readonly number[];
  /** Whether the elements are stored row by row, and not column by column. */
  readonly isTransposed: boolean;

  constructor(numRows: Numeric, numCols: Numeric, values: Numbers, isTransposed?: Transposed) {
    this.numRows = sizeOf(numRows, "numRows");
    this.numCols = sizeOf(numCols, "numCols");
    this.values = numbersOf(values, "A matrix's values");
    this.isTransposed = Boolean(
      typeof isTransposed === "object" ? isTransposed?.isTransposed : isTransposed,
    );
  }

  /** Where in `values` an element is, or -1. A line is a column, or a row if transposed. */
  protected abstract positionOf(line: number, offset: number): number;

  abstract [REPR](): string;

  /** The element in row `i` and column `j`: PySpark's `matrix[i, j]`. */
  get(i: number, j: number): number {
    checkIndex(i, this.numRows, "A row index");
    checkIndex(j, this.numCols, "A column index");
    return this.values[this.isTransposed ? this.positionOf(i, j) : this.positionOf(j, i)] ?? 0;
  }

  /** All the elements, as an array of rows. */
  toArray(): number[][] {
    return Array.from({ length: this.numRows }, (_, i) =>
      Array.from({ length: this.numCols }, (_, j) => this.get(i, j)),
    );
  }

  /** A copy as a matrix of the package `mathjs`, which is sparse if this is. */
  toMathjs(): MathjsMatrix {
    return mathjsOf(
      [this.numRows, this.numCols],
      this instanceof SparseMatrix ? storedEntries(this) : { rows: this.toArray() },
    );
  }

  /** A copy as a matrix of the package `ml-matrix`. */
  toMlMatrix(): MlMatrix {
    const ml: typeof import("ml-matrix") = createRequire(import.meta.url)("ml-matrix");
    return ml.Matrix.from1DArray(this.numRows, this.numCols, this.toArray().flat());
  }

  /** Whether `other` has the same shape and equal elements, however it stores them. */
  equals(other: unknown): boolean {
    if (!(other instanceof Matrix)) return false;
    if (other.numRows !== this.numRows || other.numCols !== this.numCols) return false;
    return this.toArray().every((row, i) => row.every((value, j) => value === other.get(i, j)));
  }

  [INSPECT](): string {
    return this[REPR]();
  }
}

/** A matrix that stores every element, column by column unless it is transposed. */
export class DenseMatrix extends Matrix {
  constructor(numRows: Numeric, numCols: Numeric, values: Numbers, isTransposed?: Transposed) {
    super(numRows, numCols, values, isTransposed);
    const what = `The values of a ${this.numRows} by ${this.numCols} matrix`;
    checkLength(this.values.length, this.numRows * this.numCols, what);
  }

  protected positionOf(line: number, offset: number): number {
    return line * (this.isTransposed ? this.numCols : this.numRows) + offset;
  }

  /** The same matrix with only its non-zero elements stored. */
  toSparse(): SparseMatrix {
    const colPtrs = [0];
    const rowIndices = [];
    const values = [];
    for (let j = 0; j < this.numCols; j++) {
      for (let i = 0; i < this.numRows; i++) {
        const value = this.get(i, j);
        if (value === 0) continue;
        rowIndices.push(i);
        values.push(value);
      }
      colPtrs.push(values.length);
    }
    return new SparseMatrix(this.numRows, this.numCols, colPtrs, rowIndices, values);
  }

  override toString(): string {
    const [first, ...rest] = gridText(this.toArray(), this.numCols).split("\n");
    const below = rest.map((line) => `      ${line}`).join("\n");
    return `${first?.replace("array", "DenseMatrix")}\n${below}`;
  }

  /** As Python prints it: the grid when it stands alone, and one line inside something else. */
  override [INSPECT](depth?: number | null, options?: { depth?: number | null }): string {
    return depth === options?.depth && this.values.length > 0 ? String(this) : this[REPR]();
  }

  [REPR](): string {
    const values = shortList(this.values, roundedText);
    const transposed = pythonRepr(this.isTransposed);
    return `DenseMatrix(${this.numRows}, ${this.numCols}, ${values}, ${transposed})`;
  }
}

/** A matrix in compressed sparse columns, or in compressed sparse rows if it is transposed. */
export class SparseMatrix extends Matrix {
  /** Where each column starts in `values`, and where the last one ends. */
  readonly colPtrs: readonly number[];
  /** The row of each stored element. */
  readonly rowIndices: readonly number[];

  constructor(
    numRows: Numeric,
    numCols: Numeric,
    colPtrs: Numbers,
    rowIndices: Numbers,
    values: Numbers,
    isTransposed?: Transposed,
  ) {
    super(numRows, numCols, values, isTransposed);
    this.colPtrs = numbersOf(colPtrs, "colPtrs");
    this.rowIndices = numbersOf(rowIndices, "rowIndices");
    this.#checkStorage();
  }

  #checkStorage(): void {
    const { colPtrs, rowIndices, numRows, numCols } = this;
    const [lines, lineLength] = this.isTransposed ? [numRows, numCols] : [numCols, numRows];
    checkLength(colPtrs.length, lines + 1, "colPtrs");
    checkLength(rowIndices.length, this.values.length, "rowIndices");
    const rises = colPtrs.every(
      (end, at) => Number.isInteger(end) && end >= (colPtrs[at - 1] ?? 0),
    );
    if (!rises || colPtrs[0] !== 0 || colPtrs[lines] !== rowIndices.length) {
      const message = `colPtrs should rise from 0 to the number of values, ${rowIndices.length}.`;
      throw sparkError("VALUE_NOT_ALLOWED", message);
    }
    for (let line = 0; line < lines; line++) {
      const indices = rowIndices.slice(colPtrs[line], colPtrs[line + 1]);
      checkSparseIndices(indices, lineLength, "a column's rowIndices");
    }
  }

  protected positionOf(line: number, offset: number): number {
    return searchSorted(this.rowIndices, offset, this.colPtrs[line], this.colPtrs[line + 1]);
  }

  /** The same matrix with every element stored. */
  toDense(): DenseMatrix {
    const values = new Float64Array(this.numRows * this.numCols);
    for (const { row, column, value } of storedEntries(this)) {
      values[column * this.numRows + row] = value;
    }
    return new DenseMatrix(this.numRows, this.numCols, values);
  }

  override toString(): string {
    const line = ({ row, column, value }: MatrixEntry) =>
      `(${row},${column}) ${roundedText(value)}`;
    const lines = storedEntries(this).slice(0, MOST_SHOWN).map(line);
    if (this.values.length > MOST_SHOWN) lines.push("..", "..");
    const format = this.isTransposed ? "CSR" : "CSC";
    return `${this.numRows} X ${this.numCols} ${format}Matrix\n${lines.join("\n")}`;
  }

  [REPR](): string {
    const lists = [shortList(this.colPtrs, String), shortList(this.rowIndices, String)];
    const rest = [...lists, shortList(this.values, roundedText), pythonRepr(this.isTransposed)];
    return `SparseMatrix(${this.numRows}, ${this.numCols}, ${rest.join(", ")})`;
  }
}

/** Ways to make matrices. */
export const Matrices = {
  /**
   * A copy of an array of rows, or of a matrix of mathjs or ml-matrix. A sparse one stays sparse.
   *
   * @example
   * Matrices.from([[1, 2], [3, 4]]).get(0, 1); // => 2
   */
  from(matrix: ForeignMatrix | readonly ArrayLike<Numeric>[]): Matrix {
    const sparse = sparsePartsOf(matrix);
    if (sparse) return new SparseMatrix(...sparse);
    const { rows, width } = gridOf(matrix);
    return new DenseMatrix(rows.length, width, rows.flat(), true);
  },

  /** A dense matrix from its elements, column by column. */
  dense(numRows: Numeric, numCols: Numeric, values: Numbers): DenseMatrix {
    return new DenseMatrix(numRows, numCols, values);
  },

  /** A sparse matrix from its compressed columns. */
  sparse(
    numRows: Numeric,
    numCols: Numeric,
    colPtrs: Numbers,
    rowIndices: Numbers,
    values: Numbers,
  ): SparseMatrix {
    return new SparseMatrix(numRows, numCols, colPtrs, rowIndices, values);
  },
};

function shortList(values: readonly number[], text: (value: number) => string): string {
  const half = MOST_SHOWN / 2;
  const shown =
    values.length > MOST_SHOWN
      ? [...values.slice(0, half).map(text), "...", ...values.slice(-half).map(text)]
      : values.map(text);
  return `[${shown.join(", ")}]`;
}
