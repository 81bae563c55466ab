import {
  expectEntries,
  expectList,
  expectNames,
  expectNumber,
  expectText,
  seedOf,
  wrongType,
} from "../../calls/arguments.ts";
import { readOptionals } from "../../calls/optionals.ts";
import { sparkError } from "../../errors/conditions.ts";
import type { Plan } from "../../plan/plan.ts";
import type { Task } from "../../plan/task.ts";
import { literalOf } from "../../types/literal.ts";
import { columnOrName } from "../contents.ts";
import type { Quantiles } from "../dataframe-options.ts";
import type { Frame } from "../frame.ts";

function pairOf(col1: unknown, col2: unknown): [string, string] {
  return [expectText(col1, "col1"), expectText(col2, "col2")];
}

export function* pairStatistic(
  frame: Frame,
  statistic: "cov" | "corr",
  col1: unknown,
  col2: unknown,
): Task<number> {
  const [row] = yield* frame.cells({
    kind: "pairStatistic",
    input: frame.plan,
    statistic,
    names: pairOf(col1, col2),
  });
  return Number(row?.[0]);
}

export function corr(
  frame: Frame,
  col1: unknown,
  col2: unknown,
  args: readonly unknown[],
): Task<number> {
  const { method = "pearson" } = readOptionals("corr", ["method"], args);
  if (method === "pearson") return pairStatistic(frame, "corr", col1, col2);
  const message = `corr has only the method "pearson", not "${method}". For Spearman's, use Correlation.corr in iskra/ml/stat.`;
  throw sparkError("VALUE_NOT_ALLOWED", message);
}

export function* approxQuantile<Names>(
  frame: Frame,
  col: Names,
  shares: unknown,
  error: unknown,
): Task<Quantiles<Names>> {
  const probabilities = expectList(shares, "probabilities").map((share) => {
    const probability = expectNumber(share, "probabilities");
    if (probability >= 0 && probability <= 1) return probability;
    throw wrongType("probabilities", "numbers from 0 to 1", share);
  });
  const relativeError = expectNumber(error, "relativeError");
  if (!(relativeError >= 0)) {
    throw sparkError(
      "NEGATIVE_VALUE",
      `\`relativeError\` should be 0 or more, not ${relativeError}.`,
    );
  }
  const names = expectNames(col, "col");
  const [[lists] = []] = yield* frame.cells({
    kind: "approxQuantile",
    input: frame.plan,
    names,
    probabilities,
    relativeError,
  });
  const quantiles = (Array.isArray(lists) ? lists : []).map((cell) =>
    Array.isArray(cell) ? cell.map(Number) : [],
  );
  return (typeof col === "string" ? quantiles.flat() : quantiles) as Quantiles<Names>;
}

export function crosstab(input: Plan, col1: unknown, col2: unknown): Plan {
  return { kind: "crosstab", input, names: pairOf(col1, col2) };
}

export function freqItems(input: Plan, cols: unknown, args: readonly unknown[]): Plan {
  const { support = 0 } = readOptionals("freqItems", ["support"], args);
  const names = expectNames(expectList(cols, "cols"), "cols");
  return { kind: "freqItems", input, names, support: expectNumber(support, "support") || 0.01 };
}

export function sampleBy(
  input: Plan,
  col: unknown,
  shares: unknown,
  args: readonly unknown[],
): Plan {
  const { seed } = readOptionals("sampleBy", ["seed"], args);
  const fractions = expectEntries(shares, "fractions").map(
    ([stratum, share]) => [literalOf(stratum), expectNumber(share, "fractions")] as const,
  );
  return { kind: "sampleBy", input, column: columnOrName(col), fractions, seed: seedOf(seed) };
}
