// The manual's TypeScript must compile, strictly, against the installed package.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { blocksOf, PAGES } from "../manual.mjs";

/** What a block may name without an import, unless it is a whole program. */
const AMBIENT = `
declare const spark: import("iskra").SparkSession;
declare const F: typeof import("iskra/sql/functions");
declare const SparkSession: typeof import("iskra").SparkSession;
declare const Pipeline: typeof import("iskra/ml").Pipeline;
declare const PipelineModel: typeof import("iskra/ml").PipelineModel;
declare const OneHotEncoder: typeof import("iskra/ml/feature").OneHotEncoder;
declare const StandardScaler: typeof import("iskra/ml/feature").StandardScaler;
declare const StringIndexer: typeof import("iskra/ml/feature").StringIndexer;
declare const VectorAssembler: typeof import("iskra/ml/feature").VectorAssembler;
type DataFrame = import("iskra").DataFrame;
declare const birds: DataFrame, sales: DataFrame, staff: DataFrame, teams: DataFrame;
`;

/** `node` runs Node in `folder`, where the package is installed. `tools` holds TypeScript. */
export function checkManualTypes(folder, node, tools) {
  const blocks = PAGES.flatMap((page) =>
    blocksOf(page, "ts").map(({ code, line }) => [
      `manual/${page.replace("/", "-")}-${line}.mts`,
      code,
    ]),
  );
  const files = [...blocks, ["manual/ambient.d.ts", AMBIENT]];
  mkdirSync(join(folder, "manual"), { recursive: true });
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  const compilerOptions = { strict: true, module: "nodenext", noEmit: true, skipLibCheck: true };
  writeFileSync(join(folder, "manual/tsconfig.json"), JSON.stringify({ compilerOptions }));
  node(join(tools, "typescript/bin/tsc"), "--project", "manual");
  console.log(`The manual's ${blocks.length} blocks of TypeScript compile.`);
}
