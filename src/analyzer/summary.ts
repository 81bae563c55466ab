import { sparkError } from "../errors/conditions.ts";
import { suggest } from "../errors/suggestions.ts";
import { explicitCast } from "../functions/cast-rules.ts";
import { literal } from "../functions/constants.ts";
import { callerOf, resolveCall } from "../functions/registry.ts";
import type { PlanOf } from "../plan/plan.ts";
import { compute, generate, keep, project, type Resolved, referenceTo } from "../plan/resolved.ts";
import type { Semantics, Typed } from "../plan/typed.ts";
import { DOUBLE, INTEGER, isNumeric, STRING } from "../types/standard-types.ts";
import type { Context } from "./context.ts";
import { Grouping } from "./grouping.ts";
import { resolveName } from "./scope.ts";

const DESCRIBED = ["count", "mean", "stddev", "min", "max"];
const SUMMARISED = ["count", "mean", "stddev", "min", "25%", "50%", "75%", "max"];

export function resolveDescribe(
  { names }: PlanOf<"describe">,
  input: Resolved,
  { semantics }: Context,
): Resolved {
  const chosen = names.map((name) => resolveName(name, input, semantics));
  return summarise(
    input,
    chosen.length > 0 ? chosen : input.output.map(referenceTo),
    DESCRIBED,
    semantics,
  );
}

export function resolveSummary(
  { statistics }: PlanOf<"summary">,
  input: Resolved,
  { semantics }: Context,
): Resolved {
  const wanted = statistics.length > 0 ? statistics : SUMMARISED;
  return summarise(input, input.output.map(referenceTo), wanted, semantics);
}

/** One aggregate of everything, laid out as a row of text for each statistic. */
function summarise(
  input: Resolved,
  candidates: readonly Typed[],
  statistics: readonly string[],
  semantics: Semantics,
): Resolved {
  const columns = candidates.filter(({ type }) => isNumeric(type) || type.kind === "string");
  const grouping = new Grouping(input, []);
  const cells = statistics.flatMap((statistic) => {
    const of = statisticCalled(statistic, semantics);
    const texts = columns.map((column) => explicitCast(of(column), STRING, false, semantics));
    return [
      literal({ type: STRING, cell: statistic }),
      ...texts.map((text) => grouping.rewrite(text)),
    ];
  });
  const names = ["summary", ...columns.map(({ name }) => name)];
  const blank = literal({ type: STRING, cell: null });
  const generated = names.map((name) => compute(blank, name).attribute);
  const height = literal({ type: INTEGER, cell: cells.length / names.length });
  const generator = callerOf(semantics)("stack", height, ...cells);
  const rows = project(generate(grouping.operator(), generator, generated), generated.map(keep));
  return { ...rows, isOpaque: true };
}

function statisticCalled(statistic: string, semantics: Semantics): (column: Typed) => Typed {
  const call = callerOf(semantics);
  const asNumber = (column: Typed) =>
    column.type.kind === "string" ? explicitCast(column, DOUBLE, true, semantics) : column;
  if (statistic.endsWith("%")) {
    const share = literal({ type: DOUBLE, cell: shareOf(statistic) });
    return (column) => {
      const value = call("percentile_approx", asNumber(column), share);
      return value.type.kind === "decimal" ? shortestText(value, semantics) : value;
    };
  }
  const name = statistic.toLowerCase();
  switch (name) {
    case "count":
    case "min":
    case "max":
      return (column) => call(name, column);
    case "mean":
    case "stddev":
      return (column) => resolveCall(name, [asNumber(column)], semantics);
    case "count_distinct":
      return (column) => resolveCall("count", [column], semantics, { isDistinct: true });
    case "approx_count_distinct":
      return (column) => resolveCall(name, [column], semantics);
  }
  const advice = suggest(statistic, [...SUMMARISED, "count_distinct"]);
  throw sparkError("UNRECOGNIZED_STATISTIC", `There is no statistic \`${statistic}\`. ${advice}`);
}

/** Spark's percentile of decimals has been a double, and shows the digits of that, not its scale. */
function shortestText(decimal: Typed, semantics: Semantics): Typed {
  const call = callerOf(semantics);
  const text = (cell: string) => literal({ type: STRING, cell });
  const double = explicitCast(decimal, DOUBLE, false, semantics);
  const spelt = explicitCast(double, STRING, false, semantics);
  const plain = call("regexp_replace", decimal, text(String.raw`\.0*$|(\.\d*?)0+$`), text("$1"));
  return call("when", call("contains", spelt, text("E")), plain, spelt);
}

function shareOf(percentile: string): number {
  const share =
    Number.parseFloat(percentile) === Number(percentile.slice(0, -1))
      ? Number.parseFloat(percentile) / 100
      : Number.NaN;
  if (share >= 0 && share <= 1) return share;
  throw sparkError(
    "UNRECOGNIZED_STATISTIC",
    `A percentile goes from 0% to 100%, unlike "${percentile}".`,
  );
}
