import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const MOST_MEGABYTES = 30;

/** What npm has installed in `folder` must have no install script, and be small but for DuckDB. */
export function checkFootprint(folder) {
  const { packages } = JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8"));
  const scripted = Object.keys(packages).filter((name) => packages[name].hasInstallScript);
  if (scripted.length > 0) throw new Error(`These have install scripts: ${scripted.join(", ")}`);
  const modules = join(folder, "node_modules");
  const bytes = readdirSync(modules, { recursive: true })
    .filter((path) => !path.startsWith("@duckdb"))
    .map((path) => lstatSync(join(modules, path)))
    .reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0);
  const report = `The install adds ${(bytes / 1e6).toFixed(1)} MB beside DuckDB`;
  if (bytes >= MOST_MEGABYTES * 1e6) throw new Error(`${report}, and may add ${MOST_MEGABYTES}.`);
  console.log(`${report}, and has no install script.`);
}
