/** The matrix U B Vᵀ, where B is upper bidiagonal. V is not kept. */
export interface Bidiagonal {
  readonly diagonal: number[];
  /** The elements just above the diagonal. */
  readonly above: number[];
  /** The columns of U. */
  readonly basis: Float64Array[];
}

/** Golub and Kahan's reduction: reflections clear a column and a row by turns. */
export function bidiagonalOf(matrix: readonly Float64Array[]): Bidiagonal {
  const size = matrix.length;
  let rows: Float64Array[] = matrix.map((row) => row.slice());
  const basisRows = rows.map((row, i) => row.map((_, j) => Number(i === j)));
  for (let at = 0; at < size; at++) {
    const columns = transposed(rows);
    reflect(columns[at]!, at, [...columns.slice(at + 1), ...basisRows]);
    rows = transposed(columns);
    if (at + 1 < size) reflect(rows[at]!, at + 1, rows.slice(at + 1));
  }
  return {
    diagonal: rows.map((row, at) => row[at]!),
    above: rows.slice(0, -1).map((row, at) => row[at + 1]!),
    basis: transposed(basisRows),
  };
}

function transposed(lines: readonly Float64Array[]): Float64Array[] {
  return lines.map((line, i) => line.map((_, j) => lines[j]![i]!));
}

/**
 * Clears `line` after `first` by a Householder reflection, which turns the sign at `first`, and
 * reflects `others` alike. A line that is clear already stays.
 */
function reflect(line: Float64Array, first: number, others: readonly Float64Array[]): void {
  const [head, tail] = [line[first]!, Math.hypot(...line.subarray(first + 1))];
  if (tail === 0) return;
  const image = (head < 0 ? 1 : -1) * Math.hypot(head, tail);
  const normal = line.slice(first).map((x, at) => (at === 0 ? 1 : x / (head - image)));
  for (const other of others) {
    const along = normal.reduce((sum, x, at) => sum + x * other[first + at]!, 0);
    const step = (along * (image - head)) / image;
    for (const [at, x] of normal.entries()) other[first + at]! -= step * x;
  }
  line.fill(0, first)[first] = image;
}
