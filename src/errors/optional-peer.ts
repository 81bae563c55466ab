import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { sparkError } from "./conditions.ts";
import { systemCodeOf } from "./system-code.ts";

const require = createRequire(import.meta.url);

/** The first of some packages that Iskra does not install. With none, the error says how to get one. */
export function loadPeer<Module>(user: string, ...names: readonly string[]): Module {
  for (const name of names) {
    const path = pathOf(name);
    if (path === undefined) continue;
    // A package may have a copy for `require` and one for `import`, each with its own classes. A
    // program that has not required it gets those that it would import. A worker's bundle
    // is a script, which cannot ask what those are, and shares no classes with the program.
    const url = path in require.cache ? undefined : import.meta.resolve?.(name);
    return require(url ? fileURLToPath(url) : path);
  }
  const commands = names.map((name) => `npm install ${name}`).join(", or else: ");
  throw sparkError("PACKAGE_NOT_INSTALLED", `${user} needs another package. Run: ${commands}`);
}

function pathOf(name: string): string | undefined {
  try {
    return require.resolve(name);
  } catch (error) {
    if (systemCodeOf(error) === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}
