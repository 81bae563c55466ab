type Numbers = readonly number[];

/** The cell of a vector: the fields of its `sqlType()`. */
export type VectorCell =
  | readonly [type: 0, size: number, indices: Numbers, values: Numbers]
  | readonly [type: 1, size: null, indices: null, values: Numbers];

/** The cell of a matrix: the fields of its `sqlType()`. */
export type MatrixCell =
  | MatrixFields<0, Numbers> // sparse
  | MatrixFields<1, null>; // dense

type MatrixFields<Type, Indices> = readonly [
  type: Type,
  numRows: number,
  numCols: number,
  colPtrs: Indices,
  rowIndices: Indices,
  values: Numbers,
  isTransposed: boolean,
];

/** `Array.from` would box each number on the way. */
export function numbersIn(values: ArrayLike<number>): number[] {
  const numbers: number[] = [];
  for (let at = 0; at < values.length; at++) numbers.push(values[at] ?? 0);
  return numbers;
}

export function denseVectorCell(values: ArrayLike<number>): VectorCell {
  return [1, null, null, numbersIn(values)];
}

export function sizeOf(vector: VectorCell): number {
  return vector[1] ?? vector[3].length;
}

/** All the elements of a vector, zeros included. */
export function elementsOf([, size, indices, values]: VectorCell): Numbers {
  if (!indices) return values;
  const elements = new Array<number>(size).fill(0);
  for (let at = 0; at < indices.length; at++) elements[indices[at] ?? 0] = values[at] ?? 0;
  return elements;
}

export function forEachStored(
  [, , indices, values]: VectorCell,
  visit: (slot: number, value: number) => void,
): void {
  for (let at = 0; at < values.length; at++) visit(indices?.[at] ?? at, values[at] ?? 0);
}

/** A vector of the same form, with each element that is stored replaced. */
export function mapStored(
  [, size, indices, values]: VectorCell,
  replace: (value: number, slot: number) => number,
): VectorCell {
  const replaced = values.slice();
  for (let at = 0; at < replaced.length; at++)
    replaced[at] = replace(values[at] ?? 0, indices ? (indices[at] ?? 0) : at);
  return indices ? [0, size, indices, replaced] : [1, null, null, replaced];
}

/** Spark picks the form that takes fewer bytes in the JVM. */
export function isSmallerDense(size: number, nonZeros: number): boolean {
  return 12 * nonZeros + 28 >= 8 * size + 12;
}

/** The vector in that form. A sparse one stores no zero. */
export function compressed(vector: VectorCell): VectorCell {
  const elements = vector[3];
  const size = sizeOf(vector);
  let nonZeros = 0;
  for (let at = 0; at < elements.length; at++) if (elements[at] !== 0) nonZeros++;
  if (isSmallerDense(size, nonZeros)) return [1, null, null, elementsOf(vector)];
  if (vector[2]?.length === nonZeros) return vector;
  const [indices, values]: [number[], number[]] = [[], []];
  forEachStored(vector, (slot, value) => {
    if (value === 0) return;
    indices.push(slot);
    values.push(value);
  });
  return [0, size, indices, values];
}
