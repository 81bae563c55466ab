import { expectBoolean } from "../../../calls/arguments.ts";
import { sparkError } from "../../../errors/conditions.ts";
import type { Task } from "../../../plan/task.ts";
import { type Chart, colorOf, figureText, type Given, INK, leftOut, TIPS } from "../chart.ts";
import { type Point, pointsOf, rolesOf } from "../points.ts";
import { expectNumeric, type Source } from "../source.ts";

/** A slice with less than this share has no room for its figure. */
const LEAST_LABELLED = 0.025;

export function* pie(source: Source, given: Given): Task<Chart> {
  const hasSubplots = expectBoolean(given.subplots ?? false, "subplots");
  if (given.y === undefined && !hasSubplots) {
    const message = "A pie needs a column `y`, or `subplots: true` for one of each numeric column.";
    throw sparkError("UNSUPPORTED_PIE_PLOT_PARAM", message);
  }
  const numeric = source.list(given.y, "y").map(expectNumeric);
  const fields = hasSubplots ? numeric : numeric.slice(0, 1);
  const roles = { ...rolesOf(source, given), values: fields };
  const { points, key, notes } = yield* pointsOf(source, roles, (all) => source.firstRows(all));
  const counted = points.filter(({ value }) => value !== null && Number(value) >= 0);
  const values = fields.flatMap(({ name }, place) =>
    slicesOf(counted.filter(({ series }) => series === name)).map((slice) => ({
      column: name,
      place,
      ...slice,
    })),
  );
  const names = values.map(({ series }) => series);
  const radius = (inset: number) => ({
    expr: `min(${hasSubplots ? "child_width, child_height" : "width, height"}) / 2 - ${inset}`,
  });
  const angle = (field: string) => ({ field, type: "quantitative", scale: null });
  const layer = [
    {
      mark: {
        type: "arc",
        radius: radius(34),
        stroke: "white",
        strokeWidth: names.length > 100 ? 0 : 1,
      },
      encoding: {
        theta: angle("from"),
        theta2: { field: "to" },
        color: colorOf(names, key.title),
        ...TIPS,
      },
    },
    {
      mark: { type: "text", radius: radius(14), color: INK, aria: false },
      encoding: { theta: angle("middle"), text: { field: "label" } },
    },
  ];
  const facet = { field: "column", title: null, sort: { field: "place", op: "min" } };
  return {
    view: hasSubplots
      ? { data: { values }, facet, columns: 3, spec: { layer, width: 260, height: 260 } }
      : { data: { values }, layer, width: 340 },
    notes: [
      ...notes,
      ...leftOut(numeric.length - fields.length, "column", "of y, for want of subplots"),
      ...leftOut(
        points.length - counted.length,
        "value",
        "that a pie cannot show: null, NaN, infinite or negative",
      ),
    ],
  };
}

/** A slice for each name, the largest first, clockwise from the top. */
function slicesOf(points: readonly Point[]) {
  const sums = new Map<string, number>();
  for (const { keyLabel, value } of points)
    sums.set(keyLabel, (sums.get(keyLabel) ?? 0) + Number(value));
  const total = [...sums.values()].reduce((a, b) => a + b, 0);
  let to = 0;
  return [...sums]
    .sort(([, a], [, b]) => b - a)
    .map(([series, value]) => {
      const [share, from] = [value / total || 0, to];
      const percent = `${(100 * share).toFixed(1)}%`;
      to += 2 * Math.PI * share;
      return {
        series,
        value,
        from,
        middle: (from + to) / 2,
        to,
        label: share < LEAST_LABELLED ? "" : percent,
        tip: `${series}: ${figureText(value)} (${percent})`,
      };
    });
}
