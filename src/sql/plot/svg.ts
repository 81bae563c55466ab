import { type Context, createContext, runInContext } from "node:vm";
import { sparkError } from "../../errors/conditions.ts";
import { vegaScript } from "./vega.ts";

/**
 * Without a canvas, Vega takes every character to be as wide as a W nearly is, which leaves wide
 * gaps beside labels. These are rough widths of Helvetica, in ems.
 */
const SETUP = String.raw`
  const emsOf = (character) =>
    /[ !'(),./:;I[\]fijlrt|-]/.test(character) ? 0.3
      : /[%@MWmw]/.test(character) ? 0.9
      : /[A-Z]/.test(character) ? 0.72
      : character < "\u2e80" ? 0.58 : 1;
  vega.textMetrics.width = (item, text) => {
    const ems = [...String(text ?? "")].reduce((sum, character) => sum + emsOf(character), 0);
    return Math.min(ems * vega.fontSize(item) * (item.fontWeight >= 600 ? 1.08 : 1), item.limit || Infinity);
  };
  async function draw(json, outcome) {
    const logger = vega.logger(vega.None);
    logger.error = (error) => { outcome.error ??= error; };
    logger.warn = (text) => { if (text === "Loading failed") logger.error("its data must be inline."); };
    try {
      vega.resetSVGDefIds();
      const { spec } = vegaLite.compile(JSON.parse(json), { logger });
      outcome.svg = await new vega.View(vega.parse(spec), { renderer: "none", logger }).toSVG();
    } catch (error) {
      logger.error(error);
    }
  }`;

/** What XML cannot hold, even as an entity. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

let realm: Context | undefined;

/**
 * The picture of a Vega-Lite specification. Vega only gives promises, so it runs in a realm whose
 * promises are settled before `runInContext` returns. That realm has no files and no network.
 */
export function svgOf(spec: object): string {
  if (!realm) {
    const fresh = createContext({ structuredClone }, { microtaskMode: "afterEvaluate" });
    runInContext(`${vegaScript()}\n;${SETUP}`, fresh, { filename: "vega.js" });
    realm = fresh;
  }
  const outcome: { svg?: string; error?: unknown } = {};
  Object.assign(realm, { json: JSON.stringify(spec), outcome });
  runInContext("draw(json, outcome); json = outcome = undefined", realm);
  const { svg, error } = outcome;
  if (svg !== undefined && error === undefined) return svg.replace(NOT_XML, "\ufffd");
  const message = `Vega could not draw the specification: ${error ?? "it waits for something outside."}`;
  throw sparkError("VALUE_NOT_ALLOWED", message, { cause: error });
}
