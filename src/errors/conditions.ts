import { GENERAL } from "./catalogue/general.ts";
import { INTEROP } from "./catalogue/interop.ts";
import { NESTED } from "./catalogue/nested.ts";
import { PLOTTING } from "./catalogue/plotting.ts";
import { READING } from "./catalogue/reading.ts";
import { TEMPORAL } from "./catalogue/temporal.ts";
import { TESTING } from "./catalogue/testing.ts";
import { TEXT } from "./catalogue/text.ts";
import { WRITING } from "./catalogue/writing.ts";
import * as exceptions from "./exceptions.ts";

/** Spark's error conditions by subject, each under the class that PySpark raises it with. */
const CATALOGUE = [
  GENERAL,
  INTEROP,
  NESTED,
  PLOTTING,
  READING,
  TEMPORAL,
  TESTING,
  TEXT,
  WRITING,
] satisfies {
  [Name in ExceptionName]?: readonly string[];
}[];

const CLASSES = { ...exceptions };

export type ExceptionName = keyof typeof exceptions;
type ListsIn<Part> = Part extends unknown ? Part[keyof Part] : never;
type MainCondition = ListsIn<(typeof CATALOGUE)[number]>[number];
/** A condition of the catalogue, with or without one of Spark's sub-conditions. */
export type Condition = MainCondition | `${MainCondition}.${string}`;

export interface ErrorOptions {
  /** The class, for the few conditions that Spark raises with more than one. */
  readonly as?: ExceptionName | undefined;
  readonly cause?: unknown;
}

/** The class that `condition` is raised with. */
export function exceptionNameOf(condition: Condition): ExceptionName {
  const main = condition.replace(/\..*/, "");
  const entries = CATALOGUE.flatMap(Object.entries) as [ExceptionName, readonly string[]][];
  return entries.find(([, conditions]) => conditions.includes(main))?.[0] ?? "PySparkException";
}

/** An error with one of Spark's conditions. `message` says what came and what to try instead. */
export function sparkError(
  condition: Condition,
  message: string,
  { as = exceptionNameOf(condition), cause }: ErrorOptions = {},
): exceptions.PySparkException {
  return exceptionOf(as, message, { condition, cause });
}

/** An error of the class called `name`, for errors that arrive as data. */
export function exceptionOf(
  name: ExceptionName,
  message: string,
  details: exceptions.ExceptionDetails,
): exceptions.PySparkException {
  return new CLASSES[name](message, details);
}

/** The error for something that Spark does and Iskra cannot yet. */
export function notImplemented(feature: string, advice = ""): exceptions.PySparkException {
  return sparkError("NOT_IMPLEMENTED", `${feature} is not implemented yet. ${advice}`.trim());
}

/** Narrows away `undefined` where the code's own logic rules it out. */
export function present<T>(value: T | undefined, what = "A value"): T {
  if (value !== undefined) return value;
  throw missingInIskra(what);
}

/** The error for a state that the code's own logic rules out. */
export function missingInIskra(what: string): exceptions.PySparkException {
  return sparkError("INTERNAL_ERROR", `${what} is missing. This is a fault in Iskra.`);
}
