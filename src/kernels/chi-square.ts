import { UnsupportedOperationException } from "../errors/exceptions.ts";
import { Categories } from "./categories.ts";
import { CodeCounter } from "./code-counts.ts";
import { chiSquareTail } from "./distributions.ts";
import { commonSize, type Features } from "./features.ts";

export interface ChiSquareResult {
  readonly statistic: number;
  readonly degreesOfFreedom: number;
  readonly pValue: number;
}

/** Pearson's test of independence between each slot of some vectors and a label. */
export class ChiSquare {
  #size: number | undefined;
  readonly #labels = new Categories("The label");
  readonly #labelTotals: number[] = [];
  readonly #tables: (ContingencyTable | undefined)[] = [];

  /** It gives true, as it has refused any NaN. */
  add(features: Features, labels: ArrayLike<number>): true {
    const { length, columns, entries } = features;
    this.#size = commonSize(features, this.#size);
    this.#tables.length = this.#size ?? 0;
    const labelIndices = this.#countLabels(labels, length);
    const { starts, slots, values: nonZeros } = entries;
    for (let row = 0; row < length && slots.length > 0; row++) {
      for (let at = starts[row]!; at < starts[row + 1]!; at++)
        this.#tableOf(slots[at]!).count(nonZeros[at]!, labelIndices[row]!, 1);
    }
    const width = this.#labelTotals.length;
    const counter = new CodeCounter(labelIndices, width);
    for (const { slot, values } of columns) {
      const [table, counts] = [this.#tableOf(slot), counter.count(values)];
      if (counts) table.countCodes(counts, width);
      else for (let row = 0; row < length; row++) table.count(values[row]!, labelIndices[row]!, 1);
    }
    return true;
  }

  /** The outcome of the test for each slot. */
  result(): ChiSquareResult[] {
    if (this.#size === undefined) {
      throw new UnsupportedOperationException("A chi-square test needs rows, and got none.");
    }
    return Array.from({ length: this.#size }, (_, slot) =>
      this.#tableOf(slot).test(this.#labelTotals),
    );
  }

  #countLabels(labels: ArrayLike<number>, length: number): Int32Array {
    const [categories, totals] = [this.#labels, this.#labelTotals];
    const indices = new Int32Array(length);
    for (let row = 0; row < length; row++) {
      const index = categories.indexOf(labels[row]!);
      indices[row] = index;
      if (index < totals.length) totals[index]!++;
      else totals.push(1);
    }
    return indices;
  }

  #tableOf(slot: number): ContingencyTable {
    this.#tables[slot] ??= new ContingencyTable(slot);
    return this.#tables[slot];
  }
}

/** How often each value of one slot came with each label. */
class ContingencyTable {
  readonly #values: Categories;
  /** By value, then by label. A pair that never came leaves a hole. */
  readonly #counts: (number | undefined)[][] = [];

  constructor(slot: number) {
    this.#values = new Categories(`Feature ${slot}`);
  }

  count(value: number, label: number, times: number): void {
    const index = this.#values.indexOf(value);
    this.#counts[index] ??= [];
    const counts = this.#counts[index];
    counts[label] = (counts[label] ?? 0) + times;
  }

  /** Takes in the table of a `CodeCounter`. */
  countCodes(counts: Int32Array, width: number): void {
    for (let at = 0; at < counts.length; at++)
      if (counts[at]! > 0) this.count(Math.floor(at / width), at % width, counts[at]!);
  }

  test(labelTotals: readonly number[]): ChiSquareResult {
    // Whatever the table lacks of a label's total are the zeros that the batches omitted.
    for (const [label, total] of labelTotals.entries()) {
      const omitted = total - sumOf(this.#counts.map((counts) => counts[label]));
      if (omitted > 0) this.count(0, label, omitted);
    }
    const degreesOfFreedom = (this.#counts.length - 1) * (labelTotals.length - 1);
    if (degreesOfFreedom === 0) return { statistic: 0, degreesOfFreedom, pValue: 1 };

    const total = sumOf(labelTotals);
    let statistic = 0;
    for (const counts of this.#counts) {
      const valueTotal = sumOf(counts);
      for (const [label, labelTotal] of labelTotals.entries()) {
        const expected = (valueTotal * labelTotal) / total;
        statistic += ((counts[label] ?? 0) - expected) ** 2 / expected;
      }
    }
    return { statistic, degreesOfFreedom, pValue: chiSquareTail(statistic, degreesOfFreedom) };
  }
}

function sumOf(counts: readonly (number | undefined)[]): number {
  return counts.reduce<number>((sum, count) => sum + (count ?? 0), 0);
}
