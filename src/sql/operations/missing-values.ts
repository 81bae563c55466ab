import {
  expectEntries,
  expectInteger,
  expectNames,
  expectText,
  wrongType,
} from "../../calls/arguments.ts";
import { readOptionals } from "../../calls/optionals.ts";
import { sparkError } from "../../errors/conditions.ts";
import type { Plan } from "../../plan/plan.ts";
import type { TypedCell } from "../../types/cell.ts";
import { isNumber } from "../../types/float.ts";
import { literalOf } from "../../types/literal.ts";
import { DOUBLE } from "../../types/standard-types.ts";
import { isDict, isPlainObject } from "../../types/value-guards.ts";

export function dropNulls(input: Plan, args: readonly unknown[]): Plan {
  const {
    how = "any",
    thresh,
    subset,
  } = readOptionals("dropna", ["how", "thresh", "subset"], args);
  if (how !== "any" && how !== "all") {
    throw sparkError("VALUE_NOT_ALLOWED", `\`how\` should be "any" or "all", not "${how}".`);
  }
  const minNonNulls =
    thresh === undefined ? (how === "all" ? 1 : undefined) : expectInteger(thresh, "thresh");
  return { kind: "dropNulls", input, names: namesOf(subset), minNonNulls };
}

export function fillNulls(input: Plan, value: unknown, args: readonly unknown[]): Plan {
  const { subset } = readOptionals("fillna", ["subset"], args);
  if (!isDict(value))
    return { kind: "fillNulls", input, names: namesOf(subset), value: asDouble(value, "value") };
  const values = expectEntries(value, "value").map(
    ([name, filler]) => [expectText(name, "value"), scalarOf(filler, "value")] as const,
  );
  return { kind: "fillNullsByName", input, values };
}

export function replace(input: Plan, target: unknown, args: readonly unknown[]): Plan {
  const { value = null, subset } = readOptionals("replace", ["value", "subset"], args);
  const [first] = args;
  const hasValue = isPlainObject(first) ? "value" in first : args.length > 0;
  if (!hasValue && !isDict(target)) {
    throw sparkError(
      "ARGUMENT_REQUIRED",
      "replace needs the new value, or null, unless it is given a dictionary.",
    );
  }
  const entries = isDict(target)
    ? expectEntries(target, "to_replace")
    : paired([target].flat(), value);
  const pairs = entries.map(
    ([from, to]) =>
      [
        asDouble(from, "to_replace"),
        to === null ? literalOf(null) : asDouble(to, "value"),
      ] as const,
  );
  const kinds = new Set(
    pairs.flat().flatMap(({ type }) => (type.kind === "void" ? [] : type.kind)),
  );
  if (kinds.size > 1) {
    const message =
      "Old and new values should be all numbers, all strings or all booleans. For numbers as keys, use a Map.";
    throw sparkError("MIXED_TYPE_REPLACEMENT", message);
  }
  return { kind: "replace", input, names: namesOf(subset), pairs };
}

function paired(targets: readonly unknown[], value: unknown): [unknown, unknown][] {
  if (Array.isArray(value) && value.length !== targets.length) {
    const message = `replace got ${targets.length} old values and ${value.length} new ones.`;
    throw sparkError("LENGTH_SHOULD_BE_THE_SAME", message);
  }
  return [
    ...new Map(targets.map((target, at) => [target, Array.isArray(value) ? value[at] : value])),
  ];
}

function namesOf(subset: unknown): string[] | undefined {
  return subset === undefined ? undefined : expectNames(subset, "subset");
}

function scalarOf(value: unknown, parameter: string): TypedCell {
  if (isNumber(value) || typeof value === "string" || typeof value === "boolean")
    return literalOf(value);
  throw wrongType(parameter, "a number, a string or a boolean", value);
}

/** Spark takes these numbers as doubles, whatever the column's type. */
function asDouble(value: unknown, parameter: string): TypedCell {
  return isNumber(value) ? { type: DOUBLE, cell: Number(value) } : scalarOf(value, parameter);
}
