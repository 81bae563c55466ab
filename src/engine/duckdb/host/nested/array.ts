import { type Cell, cellKey } from "../../../../types/cell.ts";
import { splitText } from "../../../../types/regex/operations.ts";
import { compilePattern } from "../../../../types/regex/pattern.ts";
import { eachRow, type HostFunction } from "../definition.ts";
import { remembered } from "../remembered.ts";

function distinct(elements: readonly Cell[]): Map<string, Cell> {
  return new Map(elements.map((element) => [cellKey(element), element]));
}

export const distinctElements: HostFunction<null> = () =>
  eachRow((elements: Cell[]) => [...distinct(elements).values()]);

/** The different elements of one array that another has, or that it lacks. */
export const siftedElements: HostFunction<{ isShared: boolean }> = ({ isShared }) =>
  eachRow((elements: Cell[], others: Cell[]) => {
    const known = new Set(others.map(cellKey));
    return [...distinct(elements)].flatMap(([key, cell]) =>
      known.has(key) === isShared ? [cell] : [],
    );
  });

export const joinTexts: HostFunction<null> = () =>
  eachRow((texts: Cell[], separator: string) =>
    texts.filter((text) => text !== null).join(separator),
  );

export const reverseBytes: HostFunction<null> = () =>
  eachRow((bytes: Uint8Array) => bytes.toReversed());

/** The keys and the values of text such as `a:1,b:2`, in which both separators are patterns. */
export const splitPairs: HostFunction<null> = () => {
  const [between, within] = [remembered(compilePattern), remembered(compilePattern)];
  return eachRow((text: string, ofPairs: string, ofSides: string) => {
    const pairs = splitText(text, between(ofPairs), -1).map((pair) =>
      splitText(pair, within(ofSides), 2),
    );
    return [0, 1].map((side) => pairs.map((pair) => pair[side] ?? null));
  });
};
