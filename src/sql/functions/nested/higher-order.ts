import { wrongType } from "../../../calls/arguments.ts";
import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import { sparkError } from "../../../errors/conditions.ts";
import { describeValue } from "../../../errors/suggestions.ts";
import { Column, type ColumnOrName } from "../../column.ts";
import { expressionOf } from "../../contents.ts";
import { ifGiven, invoke } from "../invoke.ts";

type Merge = (state: Column, element: Column) => Column;
type Finish = Optionals<{ finish?: (state: Column) => Column }, ["finish"]>;

let lastVariable = 0;

/** Calls `f` once, on columns that stand for its parameters, to learn what it computes. */
function lambdaOf(f: unknown): Column {
  if (typeof f !== "function") throw wrongType("f", "a function, such as (x) => x.plus(1)", f);
  if (f.length < 1 || f.length > 3) {
    const message = `A lambda should declare 1 to 3 parameters without defaults, not ${f.length}.`;
    throw sparkError("WRONG_NUM_ARGS_FOR_HIGHER_ORDER_FUNCTION", message);
  }
  const parameters = Array.from({ length: f.length }, () => `x_${++lastVariable}`);
  const result: unknown = f(...parameters.map((name) => new Column({ kind: "variable", name })));
  if (result instanceof Column)
    return new Column({ kind: "lambda", parameters, body: expressionOf(result) });
  const message = `A lambda should return a Column, not ${describeValue(result)}. Use the methods of Column, or lit().`;
  throw sparkError("HIGHER_ORDER_FUNCTION_SHOULD_RETURN_COLUMN", message);
}

function fold(name: string, args: readonly ColumnOrName[], merge: Merge, options: Finish): Column {
  const { finish } = readOptionals(name, ["finish"], options);
  return invoke(name, ...args, lambdaOf(merge), ...ifGiven(finish, lambdaOf));
}

/**
 * `f` of each element of an array. A second parameter gets the index, from 0.
 *
 * @example
 * F.transform(F.lit([10, 20]), (x, i) => x.plus(i)); // => [10, 21]
 */
export function transform(
  col: ColumnOrName,
  f: (element: Column, index: Column) => Column,
): Column {
  return invoke("transform", col, lambdaOf(f));
}

/**
 * The elements for which `f` is true. A second parameter gets the index, from 0.
 *
 * @example
 * F.filter(F.lit([1, 5, 9]), (x) => x.gt(3)); // => [5, 9]
 */
export function filter(col: ColumnOrName, f: (element: Column, index: Column) => Column): Column {
  return invoke("filter", col, lambdaOf(f));
}

/** Whether `f` is true of some element. If of none, but null for one, it is null. */
export function exists(col: ColumnOrName, f: (element: Column) => Column): Column {
  return invoke("exists", col, lambdaOf(f));
}

/** Whether `f` is true of every element. If false of none, but null for one, it is null. */
export function forall(col: ColumnOrName, f: (element: Column) => Column): Column {
  return invoke("forall", col, lambdaOf(f));
}

/**
 * Merges each element into a state, which must keep the type of `initialValue`, and gives `finish` of that.
 *
 * @example
 * F.aggregate(F.lit([2, 3, 4]), F.lit(1), (product, x) => product.multiply(x)); // => 24
 */
export function aggregate(
  col: ColumnOrName,
  initialValue: ColumnOrName,
  merge: Merge,
  ...options: Finish
): Column {
  return fold("aggregate", [col, initialValue], merge, options);
}

/** Another name for `aggregate`. */
export function reduce(
  col: ColumnOrName,
  initialValue: ColumnOrName,
  merge: Merge,
  ...options: Finish
): Column {
  return fold("reduce", [col, initialValue], merge, options);
}

/**
 * An array in rising order with nulls last, or in that of a comparator, which gives a negative int to put `a` first.
 *
 * @example
 * F.array_sort(F.lit([2, 9, 4]), (a, b) => b.minus(a)); // => [9, 4, 2]
 */
export function array_sort(
  col: ColumnOrName,
  ...options: Optionals<{ comparator?: (a: Column, b: Column) => Column }, ["comparator"]>
): Column {
  const { comparator } = readOptionals("array_sort", ["comparator"], options);
  return invoke("array_sort", col, ...ifGiven(comparator, lambdaOf));
}

/** `f` of the elements at each position of two arrays. The shorter one gives nulls. */
export function zip_with(
  left: ColumnOrName,
  right: ColumnOrName,
  f: (left: Column, right: Column) => Column,
): Column {
  return invoke("zip_with", left, right, lambdaOf(f));
}

/** The entries of a map for which `f` is true. */
export function map_filter(col: ColumnOrName, f: (key: Column, value: Column) => Column): Column {
  return invoke("map_filter", col, lambdaOf(f));
}

/** A map with each key replaced by `f` of its entry. */
export function transform_keys(
  col: ColumnOrName,
  f: (key: Column, value: Column) => Column,
): Column {
  return invoke("transform_keys", col, lambdaOf(f));
}

/** A map with each value replaced by `f` of its entry. */
export function transform_values(
  col: ColumnOrName,
  f: (key: Column, value: Column) => Column,
): Column {
  return invoke("transform_values", col, lambdaOf(f));
}

/** A map with the keys of both, and `f` of the two values of each. A map that lacks the key gives null. */
export function map_zip_with(
  col1: ColumnOrName,
  col2: ColumnOrName,
  f: (key: Column, first: Column, second: Column) => Column,
): Column {
  return invoke("map_zip_with", col1, col2, lambdaOf(f));
}
