import { expectInteger, expectText, restOf } from "../../calls/arguments.ts";
import { sparkError } from "../../errors/conditions.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { asSortOrder, type Expression } from "../../plan/expression.ts";
import type { Plan } from "../../plan/plan.ts";
import { isNumber } from "../../types/float.ts";
import { columnOrName, columnOrValue } from "../contents.ts";

export function repartition(
  input: Plan,
  args: readonly unknown[],
  form: (key: Expression) => Expression = (key) => key,
): Plan {
  const [first, ...rest] = args;
  const by = restOf(isNumber(first) ? rest : args).map((col) => form(columnOrName(col, "cols")));
  if (by.length === 0 && !isNumber(first))
    throw sparkError("CANNOT_BE_EMPTY", "Give a number of partitions, or columns.");
  return {
    kind: "repartition",
    input,
    count: isNumber(first) ? countOf(first) : undefined,
    by,
    shuffles: true,
  };
}

export function repartitionByRange(input: Plan, args: readonly unknown[]): Plan {
  if (args.every(isNumber))
    throw sparkError("CANNOT_BE_EMPTY", "Give at least one column to partition by.");
  return repartition(input, args, asSortOrder);
}

export function coalesce(input: Plan, count: unknown): Plan {
  return { kind: "repartition", input, count: countOf(count), by: [], shuffles: false };
}

export function hint(input: Plan, name: unknown, parameters: readonly unknown[]): Plan {
  return {
    kind: "hint",
    input,
    name: expectText(name, "name"),
    parameters: restOf(parameters).map(columnOrValue),
  };
}

function countOf(given: unknown): number {
  const count = expectInteger(given, "numPartitions");
  if (count > 0) return count;
  throw new IllegalArgumentException(`The number of partitions should be 1 or more, not ${count}.`);
}
