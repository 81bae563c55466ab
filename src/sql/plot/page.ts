import { vegaScript } from "./vega.ts";

/** Vega compiles its expressions to functions. Nothing may be fetched. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'";

const STYLE = `
  body { display: grid; justify-content: safe center; margin: 2rem; background: white }
  #tip { position: fixed; padding: 6px 9px; border-radius: 4px; background: #1d2330; color: white;
    font: 12px/1.5 Helvetica, Arial, sans-serif; white-space: pre; pointer-events: none }`;

const START = `
  const spec = JSON.parse(document.getElementById("spec").textContent);
  const tip = document.getElementById("tip");
  const heading = spec.title?.subtitle ? spec.title.text : spec.title;
  if (typeof heading === "string") document.title = heading;
  function tooltip(handler, event, item, value) {
    tip.hidden = value == null;
    if (tip.hidden) return;
    tip.textContent = typeof value === "object" ? JSON.stringify(value, null, 1) : value;
    tip.style.left = Math.min(event.clientX + 14, innerWidth - tip.offsetWidth) + "px";
    tip.style.top = Math.min(event.clientY + 14, innerHeight - tip.offsetHeight) + "px";
  }
  const options = { renderer: "svg", container: "#plot", hover: true, tooltip };
  new vega.View(vega.parse(vegaLite.compile(spec).spec), options).runAsync();`;

/** A page that holds all it needs to draw a Vega-Lite specification. */
export function pageOf(spec: object): string {
  // With no "<" left in it, no text can end the element.
  const json = JSON.stringify(spec).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Plot</title>
<style>${STYLE}
</style>
<main id="plot"></main>
<div id="tip" role="tooltip" hidden></div>
<script id="spec" type="application/json">${json}</script>
<script>
${vegaScript()}
</script>
<script type="module">${START}
</script>
</html>
`;
}
