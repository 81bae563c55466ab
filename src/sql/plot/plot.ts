import { mkdirSync, writeFileSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, extname } from "node:path";
import { expectText, wrongType } from "../../calls/arguments.ts";
import { type Cancellation, runTwin } from "../../calls/optionals.ts";
import { notImplemented, sparkError } from "../../errors/conditions.ts";
import { declareNotImplemented } from "../../errors/not-implemented-members.ts";
import { runBlocking } from "../../plan/drivers.ts";
import { type Task, waitFor } from "../../plan/task.ts";
import { INSPECT } from "../../types/python-text.ts";
import { isPlainObject } from "../../types/value-guards.ts";
import { pageOf } from "./page.ts";
import { svgOf } from "./svg.ts";

const FORMATS = new Map<string, (spec: object) => string>([
  [".svg", svgOf],
  [".html", pageOf],
  [".json", (spec) => `${JSON.stringify(spec, null, 2)}\n`],
]);

/**
 * A chart, with the data that it shows. Drawing it runs no query.
 *
 * @example
 * const plot = birds.plot.hist("body_mass_g", 20);
 * new Plot({ ...plot.spec, background: "ivory" }).save("mass.html");
 */
export class Plot {
  /** The Vega-Lite specification. */
  readonly spec: Record<string, unknown>;

  /** The plot of any Vega-Lite specification that holds its own data. */
  constructor(spec: object) {
    if (!isPlainObject(spec)) throw wrongType("spec", "a Vega-Lite specification", spec);
    this.spec = spec;
  }

  /** The picture, as the text of an SVG file. */
  toSVG(): string {
    return svgOf(this.spec);
  }

  /** A whole page that draws the plot, with tooltips. It needs no network. */
  toHTML(): string {
    return pageOf(this.spec);
  }

  /** The specification, for `JSON.stringify`. */
  toJSON(): Record<string, unknown> {
    return this.spec;
  }

  /** Writes a local file that ends in `.svg`, `.html` or `.json`, in place of any that is there. */
  save(path: string): void {
    runBlocking(save(this.spec, path));
  }

  /** `save`, without blocking while the file is written. */
  saveAsync(path: string, signal?: Cancellation): Promise<void> {
    return runTwin([signal], () => save(this.spec, path));
  }

  toString(): string {
    return 'Plot: see it with .save("plot.html") or .save("plot.svg")';
  }

  [INSPECT](): string {
    return this.toString();
  }
}

declareNotImplemented(
  Plot,
  "show update_layout write_html write_image",
  'Use save("plot.html") or save("plot.svg"), and change `spec` to restyle it.',
);

function* save(spec: object, given: unknown): Task<void> {
  const path = expectText(given, "path");
  if (/^[a-z][a-z\d+]+:\/\//i.test(path))
    throw notImplemented("Saving a plot to a URL", "Give a local path.");
  const format = FORMATS.get(extname(path).toLowerCase());
  if (!format) throw wrongType("path", "a name that ends in .svg, .html or .json", path);
  const text = format(spec);
  try {
    yield* waitFor({
      block() {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, text);
      },
      start: () => mkdir(dirname(path), { recursive: true }).then(() => writeFile(path, text)),
    });
  } catch (cause) {
    throw sparkError("TASK_WRITE_FAILED", `Could not save the plot as ${path}. ${cause}`, {
      cause,
    });
  }
}
