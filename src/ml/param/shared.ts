import { textHash } from "../../types/hashing/scala-order.ts";
import { param } from "./declaration.ts";
import { between, TypeConverters, toLong } from "./type-converters.ts";

const { toString: toText, toListString } = TypeConverters;

export const inputCol = param(toText, "The column to read.");
export const inputCols = param(toListString, "The columns to read.");
export const outputCol = param(toText, "The column to add.", (uid) => `${uid}__output`);
export const outputCols = param(toListString, "The columns to add, one for each of inputCols.");
export const featuresCol = param(toText, "The column of feature vectors.", "features");
export const labelCol = param(toText, "The column of labels.", "label");
export const relativeError = param(
  between(0, 1, TypeConverters.toFloat),
  "How far the rank of a quantile may be off, as a share of the rows. With 0 it is exact.",
  0.001,
);

/** The seed of a class, such as "feature.Word2Vec". As on a cluster, its default is the hash of Spark's name for that. */
export function seedFor(className: string) {
  return param(
    toLong,
    "The seed of the random draws.",
    textHash(`org.apache.spark.ml.${className}`),
  );
}

/** PySpark's mixins of these names, to spread into the declaration of a stage of your own. */
export const HasInputCol = { inputCol };
export const HasInputCols = { inputCols };
export const HasOutputCol = { outputCol };
export const HasOutputCols = { outputCols };
