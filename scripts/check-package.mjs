// Installs the package in empty folders, from its tarball and from git, as a user would. In each,
// the main example must run, and type-check as strict TypeScript. The tarball must also pass the
// linters of packages, and the checks in package-checks/.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { blocksOf } from "./manual.mjs";
import { checkFootprint } from "./package-checks/footprint.mjs";
import { checkManualTypes } from "./package-checks/manual-types.mjs";
import { checkWaysToRun } from "./package-checks/ways-to-run.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const scratch = mkdtempSync(join(tmpdir(), "iskra-package-"));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, {
    cwd,
    encoding: "utf8",
    shell: command === "npm" && process.platform === "win32",
  });

/** The README's first program, and an import of every module so that all declarations are checked. */
const [program] = blocksOf("README.md", "ts");
const imports = Object.keys(manifest.exports)
  .filter((name) => !name.endsWith(".json"))
  .map((name) => `import "iskra${name.slice(1)}";\n`);

/** The AWS SDK is an optional peer, so these folders lack it. */
const WITHOUT_SDK = `import("iskra").then(({ SparkSession }) => {
  const spark = SparkSession.builder.config("fs.s3a.endpoint", "http://127.0.0.1:1").getOrCreate();
  spark.conf.set("fs.s3a.access.key", "made-up-key");
  spark.conf.set("fs.s3a.secret.key", "made-up-secret");
  return spark.read.csvAsync("s3a://bucket/a.csv").catch((error) => console.log(error.message));
})`;

function check(name, specifier) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "main.ts"), imports.join("") + program.code);
  run(folder, "npm", "install", "--no-audit", "--no-fund", specifier);
  const penguins = "node_modules/iskra/examples/data/penguins.csv";
  copyFileSync(join(folder, penguins), join(folder, "penguins.csv"));
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  run(
    folder,
    process.execPath,
    tsc,
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "main.ts",
  );
  const output = run(folder, process.execPath, "main.js");
  if (output !== `${program.output}\n`)
    throw new Error(`From ${name}, the example printed:\n${output}`);
  if (!run(folder, process.execPath, "-e", WITHOUT_SDK).includes("npm install @aws-sdk/client-s3"))
    throw new Error(`From ${name}, a read from S3 did not say how to get the SDK.`);
  const count = ["exec", "--no", "--", "iskra", "sql", "from 'penguins.csv' select count(*)"];
  if (!run(folder, "npm", ...count).includes("344"))
    throw new Error(`From ${name}, the command did not count the penguins.`);
  console.log(`Installed from ${name}, the package type-checks and runs.`);
  return folder;
}

function lint(tarball) {
  run(root, "npm", "exec", "--no", "--", "publint", "run", tarball, "--strict");
  // The package has ES modules only, which `require` loads in every Node that it supports.
  run(root, "npm", "exec", "--no", "--", "attw", tarball, "--profile", "esm-only");
  console.log("publint and Are The Types Wrong pass.");
}

try {
  run(root, "npm", "pack", "--loglevel=warn", "--pack-destination", scratch);
  const tarball = join(scratch, `${manifest.name}-${manifest.version}.tgz`);
  lint(tarball);
  const folder = check("tarball", tarball);
  checkFootprint(folder);
  const node = (...args) => run(folder, process.execPath, ...args);
  checkWaysToRun(folder, node, join(root, "node_modules"));
  checkManualTypes(folder, node, join(root, "node_modules"));
  check("git", `git+${pathToFileURL(root).href.replace(/\/$/, "")}`);
} catch (error) {
  console.error(error.stdout || error);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
