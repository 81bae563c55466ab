import type { Task } from "../../../plan/task.ts";
import { isNumeric } from "../../../types/standard-types.ts";
import { bandAxis, encodingOf } from "../axis.ts";
import { type Chart, type Given, TIPS, WIDTH } from "../chart.ts";
import { isPlaced, piles, pointsOf, type Roles, rolesOf, unplaced } from "../points.ts";
import { expectNumeric, type Source } from "../source.ts";

export function* bar(source: Source, given: Given): Task<Chart> {
  const { data, labels, title, category, amount, rest, notes } = yield* bars(
    source,
    rolesOf(source, given),
  );
  const axis = { title, ...bandAxis(labels, true, Number(given.width ?? WIDTH)) };
  const encoding = { x: { ...category, axis }, y: amount, y2: { field: "from" }, ...rest };
  return { view: { data, mark: "bar", encoding }, notes };
}

export function* barh(source: Source, given: Given): Task<Chart> {
  // PySpark has the values in x. Where x cannot be values, it is the categories, as in pandas.
  const isSwapped = typeof given.x === "string" && !isNumeric(source.field(given.x, "x").type);
  const roles = rolesOf(source, given, isSwapped ? ["x", "y"] : ["y", "x"]);
  const { data, labels, title, category, amount, rest, notes } = yield* bars(source, roles);
  const height = Number(given.height ?? Math.min(Math.max(28 * labels.length, 120), 800));
  const axis = { title, ...bandAxis(labels, false, height) };
  const encoding = { x: amount, x2: { field: "from" }, y: { ...category, axis }, ...rest };
  return { view: { data, mark: "bar", encoding, height }, notes };
}

function* bars(source: Source, roles: Roles) {
  roles.values.forEach(expectNumeric);
  const { points, key, value, color, notes } = yield* pointsOf(source, roles, (fields) =>
    source.firstRows(fields),
  );
  const placed = points.filter(isPlaced);
  const pile = piles();
  const values = placed.map(({ keyLabel, value, series, tip }) => ({
    category: keyLabel,
    series,
    // Negative values pile up downwards from 0.
    ...pile(`${Number(value) < 0} ${keyLabel}`, Number(value)),
    tip,
  }));
  const keyed = points.filter((point) => point.key !== null);
  if (key.type !== "nominal") keyed.sort((a, b) => Number(a.key) - Number(b.key));
  const labels = [...new Set(keyed.map(({ keyLabel }) => keyLabel))];
  const category = {
    field: "category",
    type: "nominal",
    scale: { domain: labels, paddingInner: labels.length > 100 ? 0 : 0.2 },
  };
  return {
    data: { values },
    labels,
    title: key.title,
    category,
    amount: encodingOf("to", value, value.title, true),
    rest: { color, ...TIPS },
    notes: [...notes, ...unplaced(points.length - placed.length)],
  };
}
