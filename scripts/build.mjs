// Bundles each module of the `exports`, `imports` and `bin` maps into dist/. Few files load much faster
// than many. With --clean, it first removes what earlier builds have left.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { generate } from "./generate.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const isWorker = ([name]) => name.endsWith("-worker");
const internals = Object.entries(manifest.imports);
// Threads share no modules, so a worker is built apart, and does not cut the others into more chunks.
const builds = [
  [
    ...Object.values(manifest.exports).flatMap((target) => target.default ?? []),
    `./${manifest.bin.iskra}`,
    ...internals.filter((entry) => !isWorker(entry)).map(([, path]) => path),
  ],
  ...internals.filter(isWorker).map(([, path]) => [path]),
];

const MODULES = { format: "esm", splitting: true, chunkNames: "chunks/[name]-[hash]" };
/** One file, which starts soonest. What it imports on first use is still run only then. */
const ONE_SCRIPT = {
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  // The workers use it only for `createRequire`, which takes a path too.
  define: { "import.meta.url": "__filename", "import.meta.resolve": "undefined" },
};

await generate(root);
if (process.argv.includes("--clean")) rmSync(join(root, "dist"), { recursive: true, force: true });

const bundle = (paths) =>
  build({
    write: false,
    absWorkingDir: root,
    entryPoints: paths.map((path) => path.replace("./dist", "./src").replace(/c?js$/, "ts")),
    outbase: "src",
    outdir: "dist",
    bundle: true,
    platform: "node",
    target: "node20.19",
    keepNames: true,
    external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
    logLevel: "warning",
    ...(paths[0].endsWith(".cjs") ? ONE_SCRIPT : MODULES),
  });
const outputFiles = (await Promise.all(builds.map(bundle))).flatMap((done) => done.outputFiles);

/** `keepNames` is for classes and exports. On a closure it costs a microsecond each time that one is made. */
function withQuickClosures(code) {
  return code.replace(/^ .*$/gm, (line) =>
    line.replaceAll("/* @__PURE__ */ __name(", "((f) => f)("),
  );
}

// A file that has not changed is left alone, as another suite of tests may be loading it.
for (const { path, text } of outputFiles) {
  const contents = Buffer.from(withQuickClosures(text));
  if (existsSync(path) && readFileSync(path).equals(contents)) continue;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents, { mode: contents[0] === "#".charCodeAt(0) ? 0o755 : 0o644 });
}
