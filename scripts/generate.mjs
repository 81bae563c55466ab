// Makes the source files that are not kept in git, when what they are made from has changed.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { vegaScript } from "./vega-script.mjs";

export async function generate(root) {
  const lastChangeIn = (name) => {
    const folder = join(root, name);
    const files = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
    return Math.max(...files.map((file) => statSync(join(folder, file)).mtimeMs));
  };
  if (lastChangeIn("proto") > lastChangeIn("src/engine/connect/generated")) {
    const buf = [
      "node_modules/@bufbuild/buf/bin/buf",
      "generate",
      "--template",
      "proto/buf.gen.yaml",
    ];
    execFileSync(process.execPath, buf, { cwd: root, stdio: "inherit" });
  }
  if (lastChangeIn("grammar") > lastChangeIn("src/parser/generated")) {
    mkdirSync(join(root, "src/parser/generated"), { recursive: true });
    writeFileSync(
      join(root, "src/parser/generated/grammar.ts"),
      await parserOf(join(root, "grammar")),
    );
  }
  if (statSync(join(root, "package.json")).mtimeMs > lastChangeIn("src/sql/plot/generated")) {
    mkdirSync(join(root, "src/sql/plot/generated"), { recursive: true });
    writeFileSync(
      join(root, "src/sql/plot/generated/vega.ts"),
      `export const VEGA: string = ${JSON.stringify(vegaScript(root))};\n`,
    );
  }
  if (lastChangeIn("assembly") > lastChangeIn("src/kernels/generated")) {
    mkdirSync(join(root, "src/kernels/generated"), { recursive: true });
    for (const name of readdirSync(join(root, "assembly")).filter((name) => name.endsWith(".ts"))) {
      const base64 = await compile(join(root, "assembly"), name);
      writeFileSync(
        join(root, "src/kernels/generated", name),
        `export const WASM: string = "${base64}";\n`,
      );
    }
  }
}

/** The parser of Spark SQL. It remembers what each rule found, so no text takes more than linear time. */
async function parserOf(folder) {
  const { default: peggy } = await import("peggy");
  const sources = ["tokens", "expression", "query", "statement"].map((name) => ({
    source: `${name}.peggy`,
    text: readFileSync(join(folder, `${name}.peggy`), "utf8"),
  }));
  const allowedStartRules = ["LoneStatement", "LoneExpression"];
  const options = { allowedStartRules, cache: true, format: "es", output: "source" };
  return `// @ts-nocheck\n${peggy.generate(sources, options)}`;
}

/** An AssemblyScript file as WebAssembly, in base 64, so that it travels inside the bundle. */
async function compile(folder, name) {
  const { main } = await import("assemblyscript/asc");
  let binary;
  const flags = [
    "--baseDir",
    folder,
    "--outFile",
    "out.wasm",
    "-O3",
    "--enable",
    "simd",
    "--runtime",
    "stub",
  ];
  const { error, stderr } = await main([name, ...flags], {
    writeFile(_name, contents) {
      binary = contents;
    },
  });
  if (error) throw new Error(`${name} does not compile:\n${stderr}`);
  return Buffer.from(binary).toString("base64");
}
