// Bundles each module of the `exports` and `imports` maps into dist/. Few files load much faster
// than many. With --clean, it first removes what earlier builds have left.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { generate } from "./generate.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const bundles = [
  ...Object.values(manifest.exports).flatMap((target) => target.default ?? []),
  ...Object.values(manifest.imports),
];

await generate(root);
if (process.argv.includes("--clean")) rmSync(join(root, "dist"), { recursive: true, force: true });

const { outputFiles } = await build({
  write: false,
  absWorkingDir: root,
  entryPoints: bundles.map((path) => path.replace("./dist", "./src").replace(/js$/, "ts")),
  outbase: "src",
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  keepNames: true,
  external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  logLevel: "warning",
});

// A file that has not changed is left alone, as another suite of tests may be loading it.
for (const { path, contents } of outputFiles) {
  if (existsSync(path) && readFileSync(path).equals(contents)) continue;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
}
