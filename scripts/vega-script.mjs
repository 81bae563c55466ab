// Vega's and Vega-Lite's own builds for browsers are 0.8 MB, where their packages install 24 MB. So
// the package carries those two files, to draw with and to put into pages.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const BUILDS = { vega: "build/vega.min.js", "vega-lite": "build/vega-lite.min.js" };
/** What only types and command lines need, and so is in neither build. */
const UNBUNDLED = /^(@types\/.*|vega-typings|yargs|commander|iconv-lite|rw)$/;

/** One script that defines `vega` and `vegaLite`, under the licences of all that it holds. */
export function vegaScript(root) {
  const read = (name, file) => readFileSync(join(root, "node_modules", name, file), "utf8");
  const names = new Set(Object.keys(BUILDS));
  const licences = new Map();
  for (const name of names) {
    const { dependencies = {} } = JSON.parse(read(name, "package.json"));
    for (const other of Object.keys(dependencies)) if (!UNBUNDLED.test(other)) names.add(other);
    const file = readdirSync(join(root, "node_modules", name)).find((it) =>
      /^licen[cs]e/i.test(it),
    );
    if (!file) throw new Error(`${name} has no licence file.`);
    const text = read(name, file).trim();
    licences.set(text, [...(licences.get(text) ?? []), name]);
  }
  const notice = Array.from(licences, ([text, owners]) => `${owners.join(", ")}\n\n${text}`)
    .join("\n\n\n")
    .replace(/^/gm, "// ");
  const builds = Object.entries(BUILDS).map(([name, file]) =>
    read(name, file).replace(/^\/\/# sourceMappingURL=.*$/m, ""),
  );
  const script = [notice, ...builds].join("\n;\n");
  if (/<\/script|<!--/i.test(script)) throw new Error("Vega's code cannot stand inside a page.");
  return script;
}
