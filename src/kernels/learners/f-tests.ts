// Both tests give one list: the p-value of each slot. They keep Spark's arithmetic, which decides
// the rank of a slot that is constant, or that explains the label in full.
import { SparkException } from "../../errors/exceptions.ts";
import { fisherTail } from "../fisher-distribution.ts";
import { forEachNonZero, type Learner } from "./learner.ts";

/** The one-way analysis of variance of each slot, with a class for each label. */
export const anova: Learner<null> = (_, size) => {
  const classes = new Map<number, { count: number; sums: Float64Array }>();
  const [sums, squares] = [new Float64Array(size), new Float64Array(size)];
  let rows = 0;
  const counted = (label: number) => {
    const found = classes.get(label) ?? { count: 0, sums: new Float64Array(size) };
    if (found.count++ === 0) classes.set(label, found);
    return found.sums;
  };
  return {
    add(features, labels) {
      rows += features.length;
      const classSums = Array.from(labels, counted);
      forEachNonZero(features, (slot, value, row) => {
        sums[slot]! += value;
        squares[slot]! += value * value;
        classSums[row]![slot]! += value;
      });
    },
    finish() {
      const [between, within] = [classes.size - 1, rows - classes.size];
      if (between < 1 || within < 1) {
        throw new SparkException(
          `An analysis of variance needs two labels or more, and more rows than labels. It got ${classes.size} labels in ${rows} rows.`,
        );
      }
      const pValueOf = (sum: number, slot: number) => {
        const ofMean = (sum * sum) / rows;
        let ofClasses = 0;
        for (const own of classes.values()) ofClasses += own.sums[slot]! ** 2 / own.count;
        const explained = ofClasses - ofMean;
        const rest = squares[slot]! - ofMean - explained;
        return fisherTail(explained / between / (rest / within), between, within);
      };
      return [sums.map(pValueOf)];
    },
  };
};

interface Moments {
  readonly means: readonly number[];
  readonly stds: readonly number[];
  readonly labelMean: number;
  readonly labelStd: number;
}

/** The F-test of a straight line through each slot and the label, whose moments are known. */
export const regression: Learner<Moments> = ({ means, stds, labelMean, labelStd }, size) => {
  const products = new Float64Array(size);
  // The label's deviations, summed over all rows, and over those in which a slot is not zero.
  const atNonZeros = new Float64Array(size);
  let [rows, deviations] = [0, 0];
  return {
    add(features, labels) {
      rows += features.length;
      for (let row = 0; row < features.length; row++) deviations += labels[row]! - labelMean;
      forEachNonZero(features, (slot, value, row) => {
        const deviation = labels[row]! - labelMean;
        products[slot]! += deviation * (value - means[slot]!);
        atNonZeros[slot]! += deviation;
      });
    },
    finish() {
      if (rows < 3)
        throw new SparkException(`An F-test needs three rows or more, and got ${rows}.`);
      const pValueOf = (product: number, slot: number) => {
        const covariance = (product - means[slot]! * (deviations - atNonZeros[slot]!)) / (rows - 1);
        const explained = (covariance / (labelStd * stds[slot]!)) ** 2;
        return fisherTail((explained / (1 - explained)) * (rows - 2), 1, rows - 2);
      };
      return [products.map(pValueOf)];
    },
  };
};
