/** How many products there are of at most `degree` of some `variables`, the empty one included. */
export function monomialCount(variables: number, degree: number): number {
  const more = Math.max(variables, degree);
  let count = 1;
  for (let k = 1; k <= Math.min(variables, degree); k++) count = (count * (more + k)) / k;
  return count;
}

/** A product, as an earlier one times one variable. */
interface Step {
  /** The place of the earlier product, or -1 for the empty one. */
  readonly parent: number;
  readonly variable: number;
  /** How many more factors the earlier product could take. */
  readonly room: number;
}

/**
 * The products of 1 to `degree` variables, ordered by the power of the last variable, then of the
 * one before. Those of fewer variables thus come first, and one list serves any number of them.
 */
export class Monomials {
  readonly #degree: number;
  readonly #steps: Step[] = [];
  #variables = 0;
  /** V8 copies an array of doubles much sooner than it grows one. */
  #blank: number[] = [];

  constructor(degree: number) {
    this.#degree = degree;
  }

  /** The value of each product. As in Spark, one that has reached 0 stays 0, even times NaN. */
  valuesAt(values: readonly number[]): number[] {
    const count = this.#countFor(values.length);
    if (this.#blank.length !== count) this.#blank = Array.from({ length: count }, () => Number.NaN);
    const products = this.#blank.slice();
    const steps = this.#steps;
    for (let at = 0; at < count; at++) {
      const { parent, variable } = steps[at]!;
      const before = parent < 0 ? 1 : products[parent]!;
      // Adding 0 turns -0 into 0.
      products[at] = before === 0 ? 0 : before * values[variable]! + 0;
    }
    return products;
  }

  /** Where the products of the variables at the rising `slots` stand among those of all variables. */
  placesAmong(slots: readonly number[]): number[] {
    const count = this.#countFor(slots.length);
    const places: number[] = [];
    for (let at = 0; at < count; at++) {
      const { parent, variable, room } = this.#steps[at]!;
      places.push((parent < 0 ? -1 : places[parent]!) + monomialCount(slots[variable]!, room));
    }
    return places;
  }

  #countFor(variables: number): number {
    while (this.#variables < variables) this.#addPowers(-1, this.#variables++, this.#degree);
    return monomialCount(variables, this.#degree) - 1;
  }

  /** Lists `start` times each power of `variable`, each followed by its multiples by earlier variables. */
  #addPowers(start: number, variable: number, most: number): void {
    for (let parent = start, room = most; room > 0; room--) {
      parent = this.#steps.push({ parent, variable, room }) - 1;
      for (let other = 0; other < variable && room > 1; other++)
        this.#addPowers(parent, other, room - 1);
    }
  }
}
