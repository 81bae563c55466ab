// Fails if a folder of src/ imports from one that comes after it. Biome checks for cycles.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, normalize, sep } from "node:path";

const LAYERS =
  "errors types plan catalog parser functions analyzer commands kernels io engine calls rdd sql ml testing cli";
const IMPORT = /(?:\bfrom|\bimport)\s*\(?\s*["'](\.[^"']*)["']/g;

const layers = LAYERS.split(" ");
const root = process.argv[2] ?? "src";
/** The entry point at the top of src/ may import from all. */
const rankOf = (path) => (path.includes(sep) ? layers.indexOf(path.split(sep)[0]) : layers.length);

const faults = readdirSync(root, { recursive: true })
  .filter((path) => path.endsWith(".ts"))
  .flatMap((path) => {
    if (rankOf(path) < 0) return `${path} is in a folder that has no place in the order.`;
    return [...readFileSync(join(root, path), "utf8").matchAll(IMPORT)]
      .map(([, specifier]) => normalize(join(dirname(path), specifier)))
      .filter((target) => rankOf(target) < 0 || rankOf(target) > rankOf(path))
      .map((target) => `${path} must not import ${target}.`);
  });

for (const fault of faults) console.error(fault);
if (faults.length > 0) console.error(`A folder imports only from those before it: ${LAYERS}`);
process.exitCode = faults.length > 0 ? 1 : 0;
