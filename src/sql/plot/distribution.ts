// What the plots of whole columns of numbers share. They pass over nulls, as PySpark's do, and
// over NaN and infinities, where its bins and points would all be NaN.

import { sparkError } from "../../errors/conditions.ts";
import type { Column } from "../column.ts";
import { when } from "../functions/conditional.ts";
import { invoke } from "../functions/invoke.ts";
import { leftOut } from "./chart.ts";
import { double, named, type Query } from "./query.ts";
import type { Field, Source } from "./source.ts";

export const VALUE: Column = named("value");

/** Spark holds NaN to be above infinity. */
export function isFiniteNumber(value: Column): Column {
  return invoke("abs", value).lt(double(Number.POSITIVE_INFINITY));
}

/** A field's values as doubles, with null for those that are not finite. */
export function finite({ column }: Field): Column {
  return when(isFiniteNumber(column.cast("double")), column.cast("double"));
}

/** A row for each finite `VALUE` of `field`. A query for each field is faster than one that explodes them all. */
export function valuesOf({ query }: Source, field: Field): Query {
  const value = field.column.cast("double");
  return query.where(isFiniteNumber(value)).select(value.alias("value"));
}

/** The range of all of `fields`, and how many values each has. */
export function* survey(source: Source, fields: readonly Field[]) {
  const summaries = yield* source.query.summaries(fields, (field) => [
    ...["count", "min", "max"].map((name) => invoke(name, finite(field))),
    invoke("count", field.column),
  ]);
  const filled = summaries.filter(([count]) => Number(count) > 0);
  if (filled.length === 0) throw noValues(fields);
  return {
    min: Math.min(...filled.map(([, min]) => Number(min))),
    max: Math.max(...filled.map(([, , max]) => Number(max))),
    counts: summaries.map(([count]) => Number(count)),
    notes: notFinite(
      summaries.reduce((sum, [count, , , all]) => sum + Number(all) - Number(count), 0),
    ),
  };
}

export function noValues(fields: readonly Field[]): Error {
  const names = fields.map(({ name }) => `\`${name}\``).join(", ");
  return sparkError("CANNOT_BE_EMPTY", `There is no finite value to plot in ${names}.`);
}

export function notFinite(count: number): string[] {
  return leftOut(count, "value", "of NaN or infinity");
}

/** `count` evenly spaced numbers, with the rounding that PySpark's have. */
export function evenlySpaced(start: number, stop: number, count: number): number[] {
  const step = count === 1 ? 0 : (stop - start) / (count - 1);
  if (Number.isFinite(step)) return Array.from({ length: count }, (_, at) => start + step * at);
  const message = `The range from ${start} to ${stop} is too wide for a double. Scale the values down.`;
  throw sparkError("VALUE_OUT_OF_BOUNDS", message);
}
