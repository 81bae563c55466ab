import { sparkError } from "../errors/conditions.ts";
import type { Clauses, Semantics, Typed } from "../plan/typed.ts";
import type { Cell, TypedCell } from "../types/cell.ts";
import { ArrayType, DataType } from "../types/data-type.ts";
import { sqlTypeName } from "../types/schema-text.ts";
import * as T from "../types/standard-types.ts";
import { coerce } from "./cast-rules.ts";
import { commonType, isAtomic } from "./coercion.ts";
import { isFoldable } from "./constants.ts";

/** What a function accepts in one position. */
export interface Parameter {
  /** For a message: `"DOUBLE"`, `an array`. */
  readonly expected: string;
  /** The type that an argument of type `given` is converted to, if it is accepted. */
  readonly target: (given: DataType) => DataType | undefined;
  readonly arity?: "optional" | "repeated";
  readonly isConstant?: boolean;
  /** What stands in, in the column's name too, for an optional argument that is left out. */
  readonly fallback?: TypedCell | undefined;
  /** For a lambda: what it may be given, from the arguments before it. `target` checks its result. */
  readonly offers?: (earlier: readonly Typed[], semantics: Semantics) => readonly Offer[];
  /** Whether the argument is the call of a generator. */
  readonly isGenerator?: boolean;
}

/** A value that a higher-order function passes to its lambda. */
export interface Offer extends Pick<Typed, "type" | "nullable"> {
  readonly isOptional?: boolean;
}

/** The call being checked. */
export interface CallSite {
  readonly name: string;
  /** The call as it would name a column. */
  readonly text: string;
  readonly semantics: Semantics;
  readonly clauses: Clauses;
  /** Another call under the same settings. */
  readonly call: (name: string, ...args: Typed[]) => Typed;
  /** Computes an argument that does not depend on the row. */
  readonly evaluate: (value: Typed) => Cell;
}

/** Spark's implicit casts: from text, to text, among numbers, and among dates, times and timestamps. */
function castsImplicitly(from: DataType, to: DataType): boolean {
  if (from.kind === "void" || T.isSameShape(from, to)) return true;
  if (from.kind === "array" && to.kind === "array") {
    return castsImplicitly(from.elementType, to.elementType);
  }
  if (from.kind === "string" || to.kind === "string") return isAtomic(from) && isAtomic(to);
  return (T.isNumeric(from) && T.isNumeric(to)) || [from, to].every(T.isMoment);
}

export function parameterOf(parameter: Parameter | DataType): Parameter {
  if (!(parameter instanceof DataType)) return parameter;
  return {
    expected: `"${sqlTypeName(parameter)}"`,
    target: (given) => (castsImplicitly(given, parameter) ? parameter : undefined),
  };
}

/** Accepts the types that pass `test` as they are, and those that convert to `fallback`. */
export function family(
  expected: string,
  test: (type: DataType) => boolean,
  fallback?: DataType,
): Parameter {
  return {
    expected,
    target: (given) => (test(given) ? given : fallback && parameterOf(fallback).target(given)),
  };
}

/** Accepts what one of `choices` takes as it is, or else what the first can convert. */
export function oneOf(...choices: (Parameter | DataType)[]): Parameter {
  const parameters = choices.map(parameterOf);
  return {
    expected: parameters.map(({ expected }) => expected).join(" or "),
    target(given) {
      const targets = parameters.flatMap((parameter) => parameter.target(given) ?? []);
      return targets.find((target) => T.isSameShape(target, given)) ?? targets[0];
    },
  };
}

export function optional(parameter: Parameter | DataType, fallback?: TypedCell): Parameter {
  return { ...parameterOf(parameter), arity: "optional", fallback };
}

/** Any number of arguments, none included. Only the last parameter may repeat. */
export function repeated(parameter: Parameter | DataType): Parameter {
  return { ...parameterOf(parameter), arity: "repeated" };
}

/** An argument that must not depend on the row. It is computed first, so `constantOf` can read it. */
export function constant(parameter: Parameter | DataType): Parameter {
  return { ...parameterOf(parameter), isConstant: true };
}

/** Accepts the kind of `type` alone. Only a bare null is converted to it. */
export function exactly(type: DataType): Parameter {
  const fits = (given: DataType) => given.kind === "void" || given.kind === type.kind;
  return { ...parameterOf(type), target: (given) => (fits(given) ? type : undefined) };
}

export const ANY = family("any type", () => true);
export const NUMBER = family("a number", T.isNumeric, T.DOUBLE);
export const ORDERABLE = family("a type that can be sorted, which a map cannot", T.isOrderable);
export const ARRAY = family("an array", (type) => type.kind === "array");
export const DOUBLES = new ArrayType(T.DOUBLE);

/** Spark's error for arguments whose types do not fit the call. */
export function mismatch(site: CallSite, subCondition: string, reason: string): Error {
  return sparkError(
    `DATATYPE_MISMATCH.${subCondition}`,
    `Cannot resolve "${site.text}": ${reason}`,
  );
}

/** `args`, checked against `parameters` and converted to their types. */
export function applyParameters(
  parameters: readonly Parameter[],
  args: readonly Typed[],
  site: CallSite,
): Typed[] {
  checkArity(parameters, args.length, site);
  // Spark converts all that it can before it checks any, so a cast that it refuses comes first.
  const attempts = args.map((arg, index) => {
    const parameter = parameters[Math.min(index, parameters.length - 1)] ?? ANY;
    const target = parameter.target(arg.type);
    return { arg, parameter, converted: target && coerce(arg, target, site.semantics) };
  });
  return attempts.map(({ arg, parameter, converted }, index) => {
    if (!converted) {
      throw mismatch(
        site,
        parameter === ORDERABLE ? "INVALID_ORDERING_TYPE" : "UNEXPECTED_INPUT_TYPE",
        `argument ${index + 1} should be ${parameter.expected}, but "${arg.text}" is ` +
          `"${sqlTypeName(arg.type)}". Use another column, or convert this one with cast().`,
      );
    }
    if (parameter.isConstant && !isFoldable(arg)) {
      const reason = `argument ${index + 1} should be a constant, not "${arg.text}".`;
      throw mismatch(site, "NON_FOLDABLE_INPUT", reason);
    }
    return converted;
  });
}

/** `values` converted to the type that they have in common. */
export function unify(
  values: readonly Typed[],
  site: CallSite,
  subCondition = "DATA_DIFF_TYPES",
): Typed[] {
  const type = commonType(
    values.map((value) => value.type),
    site.semantics,
  );
  if (type) return values.map((value) => ({ ...coerce(value, type, site.semantics), type }));
  const types = [...new Set(values.map((value) => `"${sqlTypeName(value.type)}"`))].join(" and ");
  throw mismatch(site, subCondition, `${types} have no type in common. Convert one with cast().`);
}

/** `values`, which have one type by now. Spark asks whether it can be sorted only then. */
export function orderable(values: readonly Typed[], site: CallSite): Typed[] {
  return applyParameters([ORDERABLE], values.slice(0, 1), site).concat(values.slice(1));
}

function checkArity(parameters: readonly Parameter[], given: number, site: CallSite): void {
  const least = parameters.filter(({ arity }) => !arity).length;
  const isOpen = parameters.at(-1)?.arity === "repeated";
  if (given >= least && (isOpen || given <= parameters.length)) return;
  const range = least === parameters.length ? least : `${least} to ${parameters.length}`;
  throw sparkError(
    "WRONG_NUM_ARGS.WITHOUT_SUGGESTION",
    `\`${site.name}\` takes ${isOpen ? `at least ${least}` : range} arguments, not ${given}.`,
  );
}

/** Refuses a constant argument that is null, or not from `least` to `most`. */
export function expectWithin(
  value: Typed,
  [least, most]: readonly [number, number],
  site: CallSite,
): void {
  const cell = site.evaluate(value);
  if (cell !== null && Number(cell) >= least && Number(cell) <= most) return;
  throw mismatch(site, "VALUE_OUT_OF_RANGE", `"${value.text}" should be from ${least} to ${most}.`);
}
