import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { homedir, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";
import { ROOT } from "../support/programs.ts";

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "iskra-ci");

/** The node_modules of one release of a package, installed once. */
export function installed(name, version) {
  const folder = join(CACHE, `${name}-${version}`);
  if (!existsSync(join(folder, "node_modules/.package-lock.json"))) {
    mkdirSync(folder, { recursive: true });
    // danfo.js asks for xlsx by an address outside the registry.
    const manifest = { dependencies: { [name]: version }, overrides: { xlsx: "0.18.5" } };
    writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
    execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund"], {
      cwd: folder,
    });
  }
  return join(folder, "node_modules", name);
}

/** A user's project, with the built package and just these `peers`, each given by its folder. */
export function projectWith(peers) {
  const folder = mkdtempSync(join(tmpdir(), "iskra-project-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  for (const name of ["package.json", "dist"])
    cpSync(join(ROOT, name), join(folder, "node_modules/iskra", name), { recursive: true });
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const own = Object.keys(dependencies).map((name) => [name, join(ROOT, "node_modules", name)]);
  for (const [name, target] of [...own, ...Object.entries(peers)]) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(target, link);
  }
  return {
    require: createRequire(join(folder, "main.js")),
    /** What Node prints, given `args` and then a file called `name`. */
    run(name, text, ...args) {
      writeFileSync(join(folder, name), text);
      try {
        return execFileSync(process.execPath, [...args, name], { cwd: folder, encoding: "utf8" });
      } catch (error) {
        throw new Error(error.stdout + error.stderr);
      }
    },
  };
}
