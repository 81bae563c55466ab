import { expectNumber } from "../../../calls/arguments.ts";
import { sparkError } from "../../../errors/conditions.ts";
import { describeValue } from "../../../errors/suggestions.ts";
import type { Task } from "../../../plan/task.ts";
import { when } from "../../functions/conditional.ts";
import { constant, invoke } from "../../functions/invoke.ts";
import { bandAxis } from "../axis.ts";
import {
  type Chart,
  colorOf,
  countText,
  expectPositive,
  figureText,
  type Given,
  INK,
  TIPS,
} from "../chart.ts";
import { finite, notFinite, noValues, VALUE } from "../distribution.ts";
import { double } from "../query.ts";
import { expectNumeric, type Field, type Source } from "../source.ts";

/** PySpark draws this many outliers of a column at most. */
const MOST_OUTLIERS = 1001;

export function* box(source: Source, given: Given): Task<Chart> {
  const { reach, accuracy, showsOutliers } = settingsOf(given);
  const fields = source.list(given.column, "column").map(expectNumeric);
  const { boxes, notes } = yield* boxesOf(source, fields, reach, accuracy);
  const values = [];
  const outliers = [];
  for (const { field, isInside, outlierCount, ...figures } of boxes) {
    const series = field.name;
    const facts = Object.entries(figures).map(([name, value]) => `${name}: ${figureText(value)}`);
    values.push({ series, ...figures, tip: [series, ...facts].join("\n") });
    if (outlierCount === 0) continue;
    const ofAll = `${countText(outlierCount)} outlier${outlierCount > 1 ? "s" : ""} of ${series}`;
    if (!showsOutliers) {
      notes.push(`Left out: ${ofAll}`);
      continue;
    }
    if (outlierCount > MOST_OUTLIERS)
      notes.push(`Only the farthest ${countText(MOST_OUTLIERS)} of the ${ofAll} are shown`);
    const farthest = yield* source.query
      .where(isInside.not())
      .select(finite(field).alias("value"))
      .sort(invoke("abs", VALUE.minus(double(figures.median))).desc(), VALUE.desc())
      .limit(MOST_OUTLIERS)
      .cells();
    for (const [value] of farthest)
      outliers.push({ series, value: Number(value), tip: `${series}: ${value}` });
  }
  const names = fields.map(({ name }) => name);
  const y = (field: string) => ({
    field,
    type: "quantitative",
    scale: { zero: false },
    axis: { title: "value" },
  });
  const color = { ...colorOf(names), legend: null };
  const width = Number(given.width ?? Math.min(Math.max(130 * names.length, 240), 650));
  const size = Math.min(56, (0.6 * width) / names.length);
  const tick = (field: string, mark: object) => ({
    mark: { type: "tick", color: INK, opacity: 1, aria: false, ...mark },
    encoding: { y: y(field) },
  });
  const layer = [
    {
      mark: { type: "rule", color: INK, aria: false },
      encoding: { y: y("lower"), y2: { field: "upper" } },
    },
    tick("lower", { size: size / 2 }),
    tick("upper", { size: size / 2 }),
    {
      mark: { type: "bar", size, cornerRadius: 2 },
      encoding: { y: y("q1"), y2: { field: "q3" }, color, ...TIPS },
    },
    tick("median", { size, thickness: 2 }),
    {
      mark: {
        type: "point",
        shape: "diamond",
        fill: "white",
        stroke: INK,
        strokeWidth: 1,
        opacity: 1,
        aria: false,
      },
      encoding: { y: y("mean") },
    },
    {
      data: { values: outliers },
      mark: { type: "circle", opacity: 0.6 },
      encoding: { y: y("value"), color, ...TIPS },
    },
  ];
  const axis = { title: null, ...bandAxis(names, true, width) };
  const x = { field: "series", type: "nominal", scale: { domain: names }, axis };
  return { view: { data: { values }, encoding: { x }, layer, width }, notes };
}

function settingsOf({ whis = 1.5, precision = 0.01, boxpoints, notched = false }: Given) {
  const refuse = (parameter: string, value: unknown, allowed: string) =>
    sparkError(
      "UNSUPPORTED_PLOT_BACKEND_PARAM",
      `\`${parameter}\` can be ${allowed}, not ${describeValue(value)}.`,
    );
  if (boxpoints !== undefined && boxpoints !== "suspectedoutliers" && boxpoints !== false)
    throw refuse("boxpoints", boxpoints, '"suspectedoutliers" or false');
  if (notched !== false) throw refuse("notched", notched, "false only");
  const reach = expectNumber(whis, "whis");
  if (!(reach >= 0))
    throw sparkError("NEGATIVE_VALUE", `\`whis\` should be 0 or more, not ${reach}.`);
  const accuracy = Math.trunc(1 / expectPositive(precision, "precision"));
  if (accuracy < 1 || accuracy >= 2 ** 31)
    throw sparkError(
      "VALUE_OUT_OF_BOUNDS",
      `\`precision\` should be from 1e-9 to 1, not ${precision}.`,
    );
  return { reach, accuracy, showsOutliers: boxpoints !== false };
}

/** One pass finds the quartiles, and another the last values within `reach` of them. */
function* boxesOf({ query }: Source, fields: readonly Field[], reach: number, accuracy: number) {
  const summaries = yield* query.summaries(fields, (field) => [
    invoke("percentile_approx", finite(field), constant([0.25, 0.5, 0.75]), constant(accuracy)),
    invoke("avg", finite(field)),
    invoke("count", field.column).minus(invoke("count", finite(field))),
  ]);
  const centres = fields.flatMap((field, at) => {
    const [quartiles, mean] = summaries[at] ?? [];
    if (!Array.isArray(quartiles)) return [];
    const [q1, median, q3] = quartiles as [number, number, number];
    const slack = reach * (q3 - q1) || 0;
    const isInside = finite(field).between(double(q1 - slack), double(q3 + slack));
    return [{ field, isInside, q1, median, q3, mean: Number(mean) }];
  });
  if (centres.length === 0) throw noValues(fields);
  const ends = yield* query.summaries(centres, ({ field, isInside }) => [
    invoke("min", when(isInside, finite(field))),
    invoke("max", when(isInside, finite(field))),
    invoke("count", when(isInside.not(), 1)),
  ]);
  const boxes = centres.map((centre, at) => {
    const [lower = 0, upper = 0, outlierCount = 0] = ends[at]?.map(Number) ?? [];
    return { ...centre, lower, upper, outlierCount };
  });
  return { boxes, notes: notFinite(summaries.reduce((sum, [, , odd]) => sum + Number(odd), 0)) };
}
