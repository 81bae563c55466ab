import { present, sparkError } from "../../errors/conditions.ts";
import type { Task } from "../../plan/task.ts";
import { LONG } from "../../types/standard-types.ts";
import { type Axis, axisOf, type Position } from "./axis.ts";
import { colorOf, type Given, leftOut, type Spec } from "./chart.ts";
import type { Excerpt, Field, Source } from "./source.ts";

/** The part that each column plays. Without a `key`, the rows are numbered from 0. */
export interface Roles {
  readonly key: Field | undefined;
  readonly values: readonly Field[];
  readonly color: Field | undefined;
}

/** One value of one row. */
export interface Point {
  readonly key: Position | null;
  readonly keyLabel: string;
  readonly value: Position | null;
  readonly series: string;
  /** Its place on a scale of colours, if the `color` column has numbers. */
  readonly shade: Position | null;
  readonly tip: string;
}

export interface Points {
  readonly points: readonly Point[];
  readonly key: Axis & { readonly title: string };
  readonly value: Axis & { readonly title: string };
  readonly color: Spec;
  readonly notes: readonly string[];
}

export function rolesOf(
  source: Source,
  given: Given,
  [keys, values]: readonly [string, string] = ["x", "y"],
): Roles {
  const optional = (name: string) =>
    given[name] === undefined ? undefined : source.field(given[name], name);
  const [key, color] = [optional(keys), optional("color")];
  const fields = source.list(given[values], values, [key, color]);
  if (!color || fields.length === 1) return { key, values: fields, color };
  const message = `Colours tell the columns of \`${values}\` apart, so \`color\` needs just one there.`;
  throw sparkError("CANNOT_SET_TOGETHER", message);
}

/** The points of the rows that `take` picks, a column of values after another. */
export function* pointsOf(
  source: Source,
  { key, values, color }: Roles,
  take: (fields: readonly Field[]) => Task<Excerpt>,
): Task<Points> {
  const timeZone = yield* source.setting("spark.sql.session.timeZone");
  const keyAxis = { ...axisOf(key?.type ?? LONG, timeZone), title: key?.name ?? "index" };
  const colorAxis = color && axisOf(color.type, timeZone);
  const axes = values.map(({ type }) => axisOf(type, timeZone));
  if (new Set(axes.map(({ type }) => type)).size > 1) {
    const names = values.map(({ name, type }) => `\`${name}\` (${type.simpleString()})`);
    throw sparkError("PLOT_INVALID_TYPE_COLUMN", `${names.join(", ")} cannot share an axis.`);
  }
  const fields = [...values, key, color].filter((field) => field !== undefined);
  const { rows, notes } = yield* take(fields);
  const points = values.flatMap(({ name }, at) =>
    rows.map((row, index): Point => {
      const keyCell = key ? (row[values.length] ?? null) : BigInt(index);
      const [axis, cell, colorCell] = [present(axes[at]), row[at] ?? null, row.at(-1) ?? null];
      const [keyLabel, series] = [keyAxis.label(keyCell), colorAxis?.label(colorCell) ?? name];
      const facts = [`${keyAxis.title}: ${keyLabel}`, `${name}: ${axis.label(cell)}`];
      return {
        key: keyAxis.position(keyCell),
        keyLabel,
        value: axis.position(cell),
        series,
        shade: colorAxis?.position(colorCell) ?? null,
        tip: [...facts, ...(color ? [`${color.name}: ${series}`] : [])].join("\n"),
      };
    }),
  );
  const title = values.length === 1 ? present(values[0]).name : "value";
  return {
    points,
    key: keyAxis,
    value: { ...present(axes[0]), title },
    color: colorOf(
      points.map(({ series }) => series),
      color?.name,
    ),
    notes,
  };
}

export function isPlaced({ key, value }: Point): boolean {
  return key !== null && value !== null;
}

export function unplaced(count: number): string[] {
  return leftOut(count, "point", "with a null, NaN or infinite value");
}

/** Gives the total of what was piled at a place so far, and adds to it. */
export function piles(): (place: string, amount: number) => { from: number; to: number } {
  const heights = new Map<string, number>();
  return (place, amount) => {
    const from = heights.get(place) ?? 0;
    heights.set(place, from + amount);
    return { from, to: from + amount };
  };
}
