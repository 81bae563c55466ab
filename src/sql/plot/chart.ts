// Users' text goes only into data and into the titles of axes, legends and the whole. Vega-Lite
// reads a field's name as a path, and writes a field's own title into expressions.

import { expectNumber, expectText } from "../../calls/arguments.ts";
import { sparkError } from "../../errors/conditions.ts";
import type { Look } from "./options.ts";

/** The options of a plot, not yet checked. */
export type Given = Readonly<Record<string, unknown>>;

/** A Vega-Lite specification, or a part of one. */
export type Spec = Record<string, unknown>;

export interface Chart {
  /** A Vega-Lite view. It may suggest its own width and height. */
  readonly view: Spec;
  /** What a reader must know of the data, such as that it is a sample. */
  readonly notes: readonly string[];
}

export const WIDTH = 600;
export const INK = "#343a46";

const GREY = "#667085";
const GUIDE = {
  labelColor: INK,
  labelFontSize: 11,
  labelLimit: 180,
  titleColor: INK,
  titleFontSize: 12,
  titleFontWeight: 600,
};
const THEME = {
  font: "Helvetica, Arial, sans-serif",
  background: "white",
  padding: 16,
  view: { stroke: null },
  title: {
    anchor: "start",
    color: INK,
    fontSize: 16,
    offset: 14,
    subtitleColor: GREY,
    subtitlePadding: 6,
  },
  axis: {
    ...GUIDE,
    domainColor: "#b6bcc8",
    gridColor: "#eceef2",
    labelPadding: 4,
    tickColor: "#b6bcc8",
    titlePadding: 10,
  },
  axisQuantitative: { tickCount: 8 },
  axisTemporal: { tickCount: 8 },
  axisY: { labelFlush: true },
  legend: { ...GUIDE, symbolOpacity: 1 },
  header: { labelColor: INK, labelFontSize: 12, labelFontWeight: 600 },
};

/** Each mark's `tip` is what a pointer and a screen reader are told of it. */
export const TIPS = { tooltip: { field: "tip" }, description: { field: "tip" } };

export function lookOf({ title, width, height }: Given): Look {
  return {
    ...(title !== undefined && { title: expectText(title, "title") }),
    ...(width !== undefined && { width: expectPositive(width, "width") }),
    ...(height !== undefined && { height: expectPositive(height, "height") }),
  };
}

export function specOf({ view, notes }: Chart, { title = "", ...size }: Look): Spec {
  const sized = (unit: Spec) => ({ width: WIDTH, height: 340, ...unit, ...size });
  const spec = {
    $schema: "https://vega.github.io/schema/vega-lite/v6.json",
    ...(title !== "" && { title: notes.length > 0 ? { text: title, subtitle: notes } : title }),
    // Vega-Lite draws no subtitle without a title.
    ...(title === "" &&
      notes.length > 0 && { title: { text: notes, color: GREY, fontSize: 12, fontWeight: 400 } }),
    ...("facet" in view ? { ...view, spec: sized(view.spec as Spec) } : sized(view)),
    config: THEME,
  };
  // Vega groups marks in plain objects, and so loses a series of this name. A space of no width saves it.
  return JSON.parse(JSON.stringify(spec), (_, value) =>
    value === "__proto__" ? `${value}\u200b` : value,
  );
}

/** A colour for each of `names`, by the field `series`. One series needs a legend only under a `title`. */
export function colorOf(names: readonly string[], title: string | null = null): Spec {
  const domain = [...new Set(names)];
  const scheme = domain.length > 10 ? "tableau20" : "tableau10";
  const legend = domain.length > 1 || title !== null ? { title } : null;
  return { field: "series", type: "nominal", scale: { domain, scheme }, legend };
}

export function expectPositive(value: unknown, parameter: string): number {
  const number = expectNumber(value, parameter);
  if (number > 0 && Number.isFinite(number)) return number;
  const message = `\`${parameter}\` should be a finite number above 0, not ${number}.`;
  throw sparkError("VALUE_NOT_POSITIVE", message);
}

export function countText(count: number): string {
  return count.toLocaleString("en-US");
}

/** A computed figure, without the digits that rounding leaves. */
export function figureText(figure: number): string {
  return String(Number(figure.toPrecision(12)));
}

/** The note that `count` things were not drawn, if any were not. */
export function leftOut(count: number, noun: string, reason: string): string[] {
  return count > 0
    ? [`Left out: ${countText(count)} ${noun}${count > 1 ? "s" : ""} ${reason}`]
    : [];
}
