import { SparkException } from "../../errors/exceptions.ts";
import { commonSize, type Features } from "../features.ts";

/**
 * What an estimator finds out in one pass over a column of vectors, and maybe their labels. It is
 * set up from plain data, holds state and not rows, and ends in some lists of numbers.
 */
export type Learner<Config> = (config: Config, size: number) => Learning;

export interface Learning {
  add(features: Features, labels: ArrayLike<number>): void;
  finish(): readonly ArrayLike<number>[];
}

/** A learning that starts once the size of the vectors is known, and holds them all to that size. */
export function onceSized(start: (size: number) => Learning): Learning {
  let [size, learning]: [number?, Learning?] = [];
  return {
    add(features, labels) {
      size = commonSize(features, size);
      if (size === undefined) return;
      learning ??= start(size);
      learning.add(features, labels);
    },
    finish() {
      if (learning) return learning.finish();
      throw new SparkException("There are no rows to learn from.");
    },
  };
}

export function forEachNonZero(
  { length, columns, entries }: Features,
  visit: (slot: number, value: number, row: number) => void,
): void {
  for (const { slot, values } of columns)
    for (let row = 0; row < length; row++) if (values[row] !== 0) visit(slot, values[row]!, row);
  const { starts, slots, values } = entries;
  for (let row = 0; row < length; row++)
    for (let at = starts[row]!; at < starts[row + 1]!; at++) visit(slots[at]!, values[at]!, row);
}
