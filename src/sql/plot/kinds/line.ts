// The three kinds that draw a sample of the rows on two axes.

import type { Task } from "../../../plan/task.ts";
import { isNumeric } from "../../../types/standard-types.ts";
import { encodingOf } from "../axis.ts";
import { type Chart, type Given, leftOut, TIPS } from "../chart.ts";
import { isPlaced, type Point, piles, pointsOf, type Roles, rolesOf, unplaced } from "../points.ts";
import { expectNumeric, type Source } from "../source.ts";

/** Up to this many points of a line show as dots. */
const MOST_DOTS = 60;

function* sample(source: Source, roles: Roles, seed: unknown) {
  const { points, key, value, color, notes } = yield* pointsOf(source, roles, (fields) =>
    source.sampledRows(fields, seed),
  );
  const placed = points.filter(isPlaced);
  return {
    points,
    placed,
    value,
    encoding: { x: encodingOf("x", key, key.title), y: encodingOf("y", value, value.title), color },
    notes: [...notes, ...unplaced(points.length - placed.length)],
  };
}

export function* line(source: Source, given: Given): Task<Chart> {
  const { points, encoding, notes } = yield* sample(source, rolesOf(source, given), given.seed);
  // A point without a value stays, as a gap in its line.
  const values = points
    .filter(({ key }) => key !== null)
    .map(({ key, value, series, tip }, order) => ({ x: key, y: value, series, order, tip }));
  const stands = (at: number, series: string) =>
    values[at]?.series === series && values[at].y !== null;
  const hasLoner = values.some(
    ({ series }, at) => !stands(at - 1, series) && !stands(at + 1, series),
  );
  const opacity = values.length <= MOST_DOTS || hasLoner ? 1 : 0;
  const layer = [
    { mark: { type: "line", strokeJoin: "round" }, encoding: { order: { field: "order" } } },
    {
      mark: { type: "circle", size: values.length <= MOST_DOTS ? 36 : 12, opacity },
      encoding: TIPS,
    },
  ];
  return { view: { data: { values }, encoding, layer }, notes };
}

export function* scatter(source: Source, given: Given): Task<Chart> {
  const roles = rolesOf(source, given);
  const { placed, encoding, notes } = yield* sample(source, roles, given.seed);
  const shading = roles.color && isNumeric(roles.color.type) ? roles.color : undefined;
  const shown = placed.filter(({ shade }) => !shading || shade !== null);
  const values = shown.map(({ key, value, series, shade, tip }) => ({
    x: key,
    y: value,
    series: shading ? shade : series,
    tip,
  }));
  const color = shading
    ? {
        field: "series",
        type: "quantitative",
        scale: { scheme: "viridis" },
        legend: { title: shading.name },
      }
    : encoding.color;
  const mark = { type: "circle", size: 44, opacity: 0.75 };
  return {
    view: { data: { values }, mark, encoding: { ...encoding, color, ...TIPS } },
    notes: [
      ...notes,
      ...leftOut(placed.length - shown.length, "point", "with no number to colour by"),
    ],
  };
}

export function* area(source: Source, given: Given): Task<Chart> {
  const roles = rolesOf(source, given);
  roles.values.forEach(expectNumeric);
  const { placed, value, encoding, notes } = yield* sample(source, roles, given.seed);
  const y = encodingOf("to", value, value.title, true);
  const layer = [
    { mark: { type: "area", opacity: 0.7 }, encoding: { y2: { field: "from" } } },
    { mark: { type: "line", strokeWidth: 1.5, strokeJoin: "round" } },
    { mark: { type: "circle", opacity: 0 }, encoding: TIPS },
  ];
  return {
    view: { data: { values: stacked(placed) }, encoding: { ...encoding, y }, layer },
    notes,
  };
}

/**
 * Each series upon those before it, and 0 where it has no point. Vega's own stack would add up
 * the points of one series that share an x.
 */
function stacked(points: readonly Point[]) {
  const repeats = piles();
  const places = new Map<string, Point["key"]>();
  const bySeries = new Map<string, Map<string, Point>>();
  for (const point of points) {
    const { key, series } = point;
    const place = `${repeats(JSON.stringify([key, series]), 1).from} ${key}`;
    places.set(place, key);
    bySeries.set(series, (bySeries.get(series) ?? new Map()).set(place, point));
  }
  const pile = piles();
  return [...bySeries].flatMap(([series, own]) =>
    Array.from(places, ([place, x]) => {
      const { value = 0, tip = `${series}: no value` } = own.get(place) ?? {};
      return { x, series, ...pile(place, Number(value)), tip };
    }),
  );
}
