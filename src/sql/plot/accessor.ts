import { expectText } from "../../calls/arguments.ts";
import { readOptionals, runTwin } from "../../calls/optionals.ts";
import { sparkError } from "../../errors/conditions.ts";
import { describeValue } from "../../errors/suggestions.ts";
import { runBlocking } from "../../plan/drivers.ts";
import type { Task } from "../../plan/task.ts";
import type { Frame } from "../frame.ts";
import { splitNamed } from "../option-values.ts";
import { type Chart, type Given, lookOf, specOf } from "./chart.ts";
import { bar, barh } from "./kinds/bar.ts";
import { box } from "./kinds/box.ts";
import { corr } from "./kinds/corr.ts";
import { hist } from "./kinds/hist.ts";
import { kde } from "./kinds/kde.ts";
import { area, line, scatter } from "./kinds/line.ts";
import { pie } from "./kinds/pie.ts";
import type { PlotAccessor, PlotKind } from "./options.ts";
import { Plot } from "./plot.ts";
import { Source } from "./source.ts";

type Drawer = readonly [draw: (source: Source, given: Given) => Task<Chart>, ...options: string[]];

const KINDS: Record<PlotKind, Drawer> = {
  area: [area, "x", "y", "color", "seed"],
  bar: [bar, "x", "y", "color"],
  barh: [barh, "x", "y", "color"],
  box: [box, "column", "whis", "precision", "boxpoints", "notched"],
  corr: [corr, "column", "method"],
  hist: [hist, "column", "bins"],
  kde: [kde, "bw_method", "column", "ind"],
  line: [line, "x", "y", "color", "seed"],
  pie: [pie, "x", "y", "subplots"],
  scatter: [scatter, "x", "y", "color", "seed"],
};
const NAMES = Object.keys(KINDS) as PlotKind[];

export function plotAccessor(frame: Frame): PlotAccessor {
  const methods = NAMES.flatMap((kind) => [
    [kind, (...args: unknown[]) => runBlocking(plot(frame, kind, args))],
    [`${kind}Async`, (...args: unknown[]) => runTwin(args, (rest) => plot(frame, kind, rest))],
  ]);
  const byKind = (...args: unknown[]) => runBlocking(plotByKind(frame, args));
  return Object.assign(byKind, Object.fromEntries(methods));
}

export function plotByKind(frame: Frame, args: readonly unknown[]): Task<Plot> {
  const [positional, { kind: namedKind, backend: namedBackend, ...options }] = splitNamed(args);
  const { kind = "line", backend = "plotly" } = readOptionals(
    "plot",
    ["kind", "backend"],
    [...positional, { kind: namedKind, backend: namedBackend }],
  );
  if (backend !== "plotly") {
    const message = `There is no backend ${describeValue(backend)}. Leave it out: Vega-Lite draws every plot.`;
    throw sparkError("UNSUPPORTED_PLOT_BACKEND", message);
  }
  const wanted = kind === "density" ? "kde" : expectText(kind, "kind");
  const found = NAMES.find((name) => name === wanted);
  if (found) return plot(frame, found, [options]);
  const message = `There is no plot of the kind "${wanted}". The kinds are ${NAMES.join(", ")}.`;
  throw sparkError("UNSUPPORTED_PLOT_KIND", message);
}

function* plot(frame: Frame, kind: PlotKind, args: readonly unknown[]): Task<Plot> {
  const [draw, ...names] = KINDS[kind];
  const given = readOptionals(`plot.${kind}`, [...names, "title", "width", "height"], args);
  const look = lookOf(given);
  const source = new Source(frame, yield* frame.core.engine.schemaOf(frame.plan));
  return new Plot(specOf(yield* draw(source, given), look));
}
