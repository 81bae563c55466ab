import { expectBoolean, expectList, expectNumber, seedOf } from "../../calls/arguments.ts";
import { readOptionals } from "../../calls/optionals.ts";
import { sparkError } from "../../errors/conditions.ts";
import type { Plan } from "../../plan/plan.ts";
import { isNumber } from "../../types/float.ts";

export function sample(input: Plan, args: readonly unknown[]): Plan {
  // As in PySpark, the first parameter may be left out, and the others move up.
  const all = isNumber(args[0]) ? [undefined, ...args] : args;
  const {
    withReplacement = false,
    fraction,
    seed,
  } = readOptionals("sample", ["withReplacement", "fraction", "seed"], all);
  return {
    kind: "sample",
    input,
    from: 0,
    to: expectNumber(fraction, "fraction"),
    withReplacement: expectBoolean(withReplacement, "withReplacement"),
    seed: seedOf(seed),
    isOrderFixed: false,
  };
}

export function randomSplit(input: Plan, given: unknown, args: readonly unknown[]): Plan[] {
  const weights = expectList(given, "weights").map((weight) => expectNumber(weight, "weights"));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  if (weights.some((weight) => weight < 0) || !(total > 0 && Number.isFinite(total))) {
    throw sparkError(
      "VALUE_NOT_POSITIVE",
      `The weights should be 0 or more, and not all 0. They are [${weights.join(", ")}].`,
    );
  }
  const seed = seedOf(readOptionals("randomSplit", ["seed"], args).seed);
  const lastUsed = weights.findLastIndex((weight) => weight > 0);
  let to = 0;
  return weights.map((weight, at) => {
    const from = to;
    // The shares may add up to a hair under one, which would lose a row.
    to = at >= lastUsed ? 1 : from + weight / total;
    return { kind: "sample", input, from, to, withReplacement: false, seed, isOrderFixed: true };
  });
}
