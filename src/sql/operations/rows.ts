import {
  expectBoolean,
  expectList,
  expectNames,
  restOf,
  wrongType,
} from "../../calls/arguments.ts";
import { readOptionals } from "../../calls/optionals.ts";
import { sparkError } from "../../errors/conditions.ts";
import { asSortOrder } from "../../plan/expression.ts";
import type { Plan } from "../../plan/plan.ts";
import { isNumber } from "../../types/float.ts";
import { expressionOf } from "../contents.ts";
import type { Frame } from "../frame.ts";
import { splitNamed } from "../option-values.ts";
import { keyColumn } from "./columns.ts";

export function filter(input: Plan, condition: unknown): Plan {
  if (typeof condition === "string")
    return { kind: "filter", input, condition: { kind: "sqlText", text: condition } };
  return { kind: "filter", input, condition: expressionOf(condition, "condition") };
}

export function sort(frame: Frame, args: readonly unknown[], isWithinPartitions = false): Plan {
  const [positional, named] = splitNamed(args);
  const cols = restOf(positional);
  if (cols.length === 0)
    throw sparkError("CANNOT_BE_EMPTY", "Give at least one column to sort by.");
  const { ascending = true } = readOptionals("sort", ["ascending"], [named]);
  const flags = Array.isArray(ascending) ? ascending : cols.map(() => ascending);
  // As in PySpark, columns beyond the last flag are left out.
  const keys = cols.slice(0, flags.length).map((col, at) => {
    const flag: unknown = flags[at];
    if (typeof flag !== "boolean" && !isNumber(flag))
      throw wrongType("ascending", "true, false or an array of them", flag);
    const key = asSortOrder(keyColumn(frame, col));
    const isReversed = !Number(flag) || (isNumber(col) && Number(col) < 0);
    return isReversed ? { ...key, isDescending: true, nullsFirst: false } : key;
  });
  return { kind: "sort", input: frame.plan, keys, isWithinPartitions };
}

export function dropDuplicates(input: Plan, args: readonly unknown[]): Plan {
  const { subset } = readOptionals("dropDuplicates", ["subset"], args);
  const names =
    subset === undefined ? undefined : expectNames(expectList(subset, "subset"), "subset");
  return { kind: "deduplicate", input, names };
}

export function unionByName(left: Plan, right: Plan, args: readonly unknown[]): Plan {
  const { allowMissingColumns = false } = readOptionals(
    "unionByName",
    ["allowMissingColumns"],
    args,
  );
  const byName = expectBoolean(allowMissingColumns, "allowMissingColumns")
    ? "fillingGaps"
    : "strictly";
  return { kind: "setOperation", left, right, operator: "union", keepsDuplicates: true, byName };
}
