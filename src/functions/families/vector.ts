import { present, sparkError } from "../../errors/conditions.ts";
import type { Typed } from "../../plan/typed.ts";
import { ArrayType, StructField, StructType } from "../../types/data-type.ts";
import { sqlTypeName } from "../../types/schema-text.ts";
import * as T from "../../types/standard-types.ts";
import { constantListOf, constantOf } from "../constants.ts";
import { aggregate, scalar } from "../definition.ts";
import {
  ANY,
  applyParameters,
  type CallSite,
  constant,
  DOUBLES,
  oneOf,
  parameterOf,
  repeated,
} from "../parameters.ts";

const A_VECTOR = { ...parameterOf(T.VECTOR), expected: "a vector, such as VectorAssembler makes" };
const TEXTS = constant(new ArrayType(T.STRING));
const COUNTS = constant(new ArrayType(T.INTEGER));
const COUNT = constant(T.INTEGER);
const KEEPS_INVALID = constant(T.BOOLEAN);

/** Spark has the two conversions as Scala UDFs, and names their columns so. */
const udfText = ([operand]: readonly string[]) => `UDF(${operand})`;

function arrayTypeOf([vector, dtype]: readonly Typed[]): ArrayType {
  const name = constantOf(present(dtype));
  if (name !== "float64" && name !== "float32") {
    const message = `The dtype of vector_to_array is "float64" or "float32", not "${name}".`;
    throw sparkError("INVALID_PARAMETER_VALUE.DTYPE", message);
  }
  const { type, text } = present(vector);
  if (type.kind === "vector") return new ArrayType(name === "float64" ? T.DOUBLE : T.FLOAT, false);
  const message = `vector_to_array takes a vector, but "${text}" is "${sqlTypeName(type)}".`;
  throw sparkError("FAILED_EXECUTE_UDF", message);
}

function asDoubles(args: readonly Typed[], site: CallSite): Typed[] {
  const { type, text } = present(args[0]);
  const message = `array_to_vector takes an array of numbers, but "${text}" is "${sqlTypeName(type)}".`;
  if (type.kind !== "array")
    throw sparkError("UNSUPPORTED_DESERIALIZER.DATA_TYPE_MISMATCH", message);
  if (!T.isNumeric(type.elementType) && type.elementType.kind !== "void") {
    throw sparkError("CANNOT_UP_CAST_DATATYPE", message);
  }
  return applyParameters([parameterOf(DOUBLES)], args, site);
}

function summaryTypeOf([metrics]: readonly Typed[]): StructType {
  const names = constantListOf(present(metrics)).map(String);
  return new StructType(
    names.map((name) => new StructField(name, name === "count" ? T.LONG : T.VECTOR, false)),
  );
}

/** What ML stages and statistics come down to. */
export const VECTOR = {
  vector_to_array: scalar({
    args: [ANY, constant(T.STRING)],
    returns: arrayTypeOf,
    nullable: false,
    text: udfText,
  }),
  array_to_vector: scalar({
    args: [ANY],
    refine: asDoubles,
    returns: T.VECTOR,
    nullable: true,
    text: udfText,
  }),
  $vector_size: scalar({ args: [A_VECTOR], returns: T.INTEGER }),
  /** The vector, which must have the size. */
  $sized: scalar({ args: [A_VECTOR, COUNT], returns: T.VECTOR, nullable: true }),
  /** The inputs end to end. The counts are their sizes, for those that are null. */
  $assemble: scalar({
    args: [KEEPS_INVALID, COUNTS, repeated(oneOf(T.DOUBLE, T.VECTOR))],
    returns: T.VECTOR,
    nullable: true,
  }),
  /** From an index, the number of categories and the size of the result. */
  $one_hot: scalar({
    args: [T.DOUBLE, COUNT, COUNT, KEEPS_INVALID],
    returns: T.VECTOR,
    nullable: true,
  }),
  /** A text that is null or not among the labels is invalid. If kept, it comes after them all. */
  $label_index: scalar({
    args: [T.STRING, TEXTS, KEEPS_INVALID],
    returns: T.DOUBLE,
    nullable: false,
  }),

  aggregate_metrics: aggregate({
    args: [TEXTS, A_VECTOR, T.DOUBLE],
    returns: summaryTypeOf,
    nullable: false,
    text: ([, features, weight], name) => `${name}(${features}, ${weight})`,
  }),
  $pearson: aggregate({
    args: [A_VECTOR],
    returns: T.MATRIX,
    nullable: false,
    text: ([v]) => `pearson(${v})`,
  }),
  $spearman: aggregate({
    args: [A_VECTOR],
    returns: T.MATRIX,
    nullable: false,
    text: ([v]) => `spearman(${v})`,
  }),
  /** For each feature, a struct of the p-value, the degrees of freedom and the statistic. */
  $chi_square: aggregate({
    args: [A_VECTOR, T.DOUBLE],
    returns: new ArrayType(
      new StructType()
        .add("pValue", T.DOUBLE, false)
        .add("degreesOfFreedom", T.INTEGER, false)
        .add("statistic", T.DOUBLE, false),
    ),
  }),
};
