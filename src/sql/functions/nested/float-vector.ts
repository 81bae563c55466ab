import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { ifGiven, invoke } from "../invoke.ts";

type Degree = Optionals<{ degree?: ColumnOrName }, ["degree"]>;

/** The dot product of two arrays of floats. Like the other `vector_` functions, it is null if an element is. */
export function vector_inner_product(left: ColumnOrName, right: ColumnOrName): Column {
  return invoke("vector_inner_product", left, right);
}

/** The cosine of the angle between two arrays of floats, or null if one is all zeros. */
export function vector_cosine_similarity(left: ColumnOrName, right: ColumnOrName): Column {
  return invoke("vector_cosine_similarity", left, right);
}

/** The Euclidean distance between two arrays of floats. */
export function vector_l2_distance(left: ColumnOrName, right: ColumnOrName): Column {
  return invoke("vector_l2_distance", left, right);
}

/** The norm of an array of floats. `degree` is a float: 1, 2 (unless given) or infinity. */
export function vector_norm(vector: ColumnOrName, ...options: Degree): Column {
  const { degree } = readOptionals("vector_norm", ["degree"], options);
  return invoke("vector_norm", vector, ...ifGiven(degree));
}

/** An array of floats divided by its `vector_norm`, or null if that is 0. */
export function vector_normalize(vector: ColumnOrName, ...options: Degree): Column {
  const { degree } = readOptionals("vector_normalize", ["degree"], options);
  return invoke("vector_normalize", vector, ...ifGiven(degree));
}
