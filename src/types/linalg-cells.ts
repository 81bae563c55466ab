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

/** Having held NaN, it is an array of unboxed doubles to V8, and so are its copies. */
const BLANK = numbersIn(new Float64Array(1024).fill(Number.NaN)).fill(0);

/** An array to fill with doubles. V8 copies one much sooner than it grows one. */
export function zeros(length: number): number[] {
  return length <= BLANK.length ? BLANK.slice(0, length) : new Array<number>(length).fill(0);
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
  const elements = zeros(size);
  for (let at = 0; at < indices.length; at++) elements[indices[at] ?? 0] = values[at] ?? 0;
  return elements;
}
