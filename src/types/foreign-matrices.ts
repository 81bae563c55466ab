// The matrices of mathjs and ml-matrix. They are told by their shape, so any copy of either will do.

import { sparkError } from "../errors/conditions.ts";
import { loadPeer } from "../errors/optional-peer.ts";
import { describeValue } from "../errors/suggestions.ts";
import { isNumber } from "./float.ts";
import { checkLength } from "./number-lists.ts";
import type { MathjsMatrix } from "./peer-types.ts";
import type { MatrixEntry } from "./sparse-entries.ts";
import { isDecimal, isList } from "./value-guards.ts";

interface OfMathjs {
  size(): number[];
  storage(): string;
  toArray(): unknown[];
  toJSON(): unknown;
}

interface OfMlMatrix {
  readonly columns: number;
  to2DArray(): number[][];
}

export type ForeignMatrix = OfMathjs | OfMlMatrix;

/** What mathjs saves of a sparse matrix. One without values has a 1 at each place. */
interface SparseJson {
  size: [rows: number, columns: number];
  ptr: number[];
  index: number[];
  values?: unknown[];
}

function hasMethod(value: unknown, name: string): boolean {
  return value instanceof Object && typeof Reflect.get(value, name) === "function";
}

const isOfMathjs = (value: unknown): value is OfMathjs =>
  hasMethod(value, "storage") && hasMethod(value, "toArray");
const isOfMlMatrix = (value: unknown): value is OfMlMatrix => hasMethod(value, "to2DArray");

export function isForeignMatrix(value: unknown): value is ForeignMatrix {
  return isOfMathjs(value) || isOfMlMatrix(value);
}

/** The rows of a matrix. One of a single dimension is a column. */
export function gridOf(matrix: unknown): { rows: number[][]; width: number } {
  const { rows, width } = rowsIn(matrix);
  const grid = rows.map((row, i) => {
    if (!isList(row)) throw notAMatrix(row);
    checkLength(row.length, width, `Row ${i} of the matrix`);
    return Array.from(row, (value, j) => exactDouble(value, i, j));
  });
  return { rows: grid, width };
}

function rowsIn(matrix: unknown): { rows: readonly unknown[]; width: number } {
  if (Array.isArray(matrix)) return { rows: matrix, width: matrix[0]?.length ?? 0 };
  if (isOfMlMatrix(matrix)) return { rows: matrix.to2DArray(), width: matrix.columns };
  if (!isOfMathjs(matrix)) throw notAMatrix(matrix);
  const [, width, depth] = matrix.size();
  if (width === undefined) return { rows: matrix.toArray().map((value) => [value]), width: 1 };
  if (depth === undefined) return { rows: matrix.toArray(), width };
  const message = `A matrix should have 1 or 2 dimensions, not ${matrix.size().length}.`;
  throw sparkError("INVALID_NDARRAY_DIMENSION", message);
}

function notAMatrix(value: unknown): Error {
  const message = `A matrix is one of mathjs or ml-matrix, or an array of rows. Found ${describeValue(value)}.`;
  return sparkError("NOT_EXPECTED_TYPE", message);
}

/** The arguments of `SparseMatrix`, if `matrix` is a sparse one of mathjs. */
export function sparsePartsOf(matrix: unknown) {
  if (!isOfMathjs(matrix) || matrix.storage() !== "sparse") return undefined;
  const { size, ptr, index, values } = matrix.toJSON() as SparseJson;
  // Products leave a column's rows in any order.
  const entries = ptr.slice(1).flatMap((end, column) => {
    const start = ptr[column] ?? 0;
    return index
      .slice(start, end)
      .map((row, at) => ({ row, value: values ? exactDouble(values[start + at], row, column) : 1 }))
      .sort((a, b) => a.row - b.row);
  });
  return [...size, ptr, entries.map(({ row }) => row), entries.map(({ value }) => value)] as const;
}

/** A matrix of mathjs: a sparse one of some entries, or a dense one of its rows. */
export function mathjsOf(
  size: [rows: number, columns: number],
  content: readonly MatrixEntry[] | { rows: number[][] },
): MathjsMatrix {
  const { reviver } = loadPeer<{ reviver(key: string, json: object): MathjsMatrix }>(
    "toMathjs",
    "mathjs",
  );
  if ("rows" in content) return reviver("", { mathjs: "DenseMatrix", data: content.rows, size });
  const entries = content.toSorted((a, b) => a.column - b.column || a.row - b.row);
  let end = 0;
  const ptr = Array.from({ length: size[1] + 1 }, (_, column) => {
    while ((entries[end]?.column ?? column) < column) end++;
    return end;
  });
  const [index, values] = [entries.map(({ row }) => row), entries.map(({ value }) => value)];
  return reviver("", { mathjs: "SparseMatrix", size, ptr, index, values });
}

/** An element as a double, which must read back as the same number. */
export function exactDouble(value: unknown, row: number, column: number | string): number {
  const double = isNumber(value) || isDecimal(value) ? Number(value) : undefined;
  const isSame = isDecimal(value)
    ? value.isNaN() || value.eq(Number(value))
    : typeof value !== "bigint" || (Number.isFinite(double) && BigInt(Number(value)) === value);
  if (double !== undefined && isSame) return double;
  const message = `Row ${row}, column ${column} has ${describeValue(value)}, which a double cannot hold. Fill in nulls, and convert other values to doubles first.`;
  throw sparkError("CANNOT_CONVERT_TYPE", message);
}
