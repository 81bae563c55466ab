// Which rows of two results belong together, and the text that shows where they differ.
import { isNumber } from "../types/float.ts";
import { reprOf } from "../types/format/python.ts";
import { Row } from "../types/row.ts";
import { entriesOf, isDecimal, isDict } from "../types/value-guards.ts";
import { isClose, type Tolerance, valuesIn } from "./closeness.ts";

export interface RowPair {
  readonly actual: Row | null;
  readonly expected: Row | null;
  readonly isEqual: boolean;
}

type Rows = readonly Row[];

export function* pairsInOrder(
  actual: Rows,
  expected: Rows,
  tolerance: Tolerance,
): Generator<RowPair> {
  for (let at = 0; at < Math.max(actual.length, expected.length); at++)
    yield pairOf(actual[at], expected[at], tolerance);
}

/** As in PySpark, rows are sorted by their text, and merged where one side has more of them. */
export function* pairsInAnyOrder(
  actual: Rows,
  expected: Rows,
  tolerance: Tolerance,
): Generator<RowPair> {
  const [ours, theirs] = [sortedByText(actual), sortedByText(expected)];
  const isMerged = actual.length !== expected.length;
  for (let i = 0, j = 0; i < ours.length || j < theirs.length; ) {
    const [a, b] = [ours[i], theirs[j]];
    const pair = pairOf(a?.row, b?.row, tolerance);
    const order = a && b && isMerged && !pair.isEqual ? byText(a, b) : 0;
    yield order === 0 ? pair : { ...pair, [order < 0 ? "expected" : "actual"]: null };
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
}

/** A line for a pair of equal rows, and else one for each row and one that names the columns at fault. */
export function linesOf({ actual, expected, isEqual }: RowPair, tolerance: Tolerance): string[] {
  if (isEqual) return [`  ${actual}`];
  const lines = [actual && `- ${actual}`, expected && `+ ${expected}`].filter(
    (line) => line !== null,
  );
  const names = actual && expected ? differingNames(actual, expected, tolerance) : [];
  return names.length > 0 ? [...lines, `? differs in ${names.join(", ")}`] : lines;
}

function differingNames(actual: Row, expected: Row, tolerance: Tolerance): string[] {
  const names = Row.fieldsOf(actual) ?? Row.fieldsOf(expected) ?? [];
  const [ours, theirs] = [valuesIn(actual), valuesIn(expected)];
  if (ours.length !== theirs.length) return ["the number of values"];
  return names.filter(
    (_, at) => ours[at] && theirs[at] && !isClose(ours[at], theirs[at], tolerance),
  );
}

function pairOf(actual: Row | undefined, expected: Row | undefined, tolerance: Tolerance): RowPair {
  const isEqual = isClose({ value: actual }, { value: expected }, tolerance);
  return { actual: actual ?? null, expected: expected ?? null, isEqual };
}

function sortedByText(rows: Rows): { row: Row; text: string }[] {
  return rows.map((row) => ({ row, text: sortingText(row) })).sort(byText);
}

/** What is not compared is left out: names, the scale of a decimal, and the order of a map. */
function sortingText(value: unknown): string {
  if (value instanceof Row || Array.isArray(value))
    return `(${[...value].map(sortingText).join(", ")})`;
  if (isDict(value)) return `{${entriesOf(value).map(sortingText).sort().join(", ")}}`;
  return isNumber(value) || isDecimal(value) ? String(value.valueOf()) : reprOf(value);
}

function byText(a: { text: string }, b: { text: string }): number {
  return a.text < b.text ? -1 : Number(a.text > b.text);
}
