import { notImplemented } from "../errors/conditions.ts";

export type GroupingForm = "rollup" | "cube";
type Sets<Key> = readonly (readonly Key[])[];

const MOST_SETS = 4096;

/** The sets of keys that a rollup or a cube of `groups` stands for. */
export function groupingSetsOf<Key>(form: GroupingForm, groups: Sets<Key>): Sets<Key> {
  if (form === "cube") return productOf(groups.map((group) => [group, []]));
  return [...groups.map((_, dropped) => groups.slice(0, groups.length - dropped).flat()), []];
}

/** Every way to take one set from each of `factors`. */
export function productOf<Key>(factors: readonly Sets<Key>[]): Sets<Key> {
  if (factors.reduce((count, sets) => count * sets.length, 1) > MOST_SETS) {
    throw notImplemented(`Grouping by more than ${MOST_SETS} sets`);
  }
  return factors.reduce(
    (all, sets) => all.flatMap((start) => sets.map((set) => [...start, ...set])),
    [[]],
  );
}
