import { IllegalArgumentException } from "../../errors/exceptions.ts";
import type { Source } from "../../plan/source.ts";
import { StructType } from "../../types/data-type.ts";
import type { TypeJson } from "../../types/type-json.ts";
import { noFilesToInferFrom } from "../failures.ts";
import type { Describer } from "../format.ts";
import { Options } from "../options.ts";
import type { Steps } from "../steps.ts";
import { tolerating } from "../tolerance.ts";
import { structTypeOf } from "./column-types.ts";
import { type Footer, footerOf } from "./footer.ts";
import { mergeSchemas } from "./merge.ts";

/** Files that follow each other in a source and store the same columns. */
export interface ParquetRun {
  readonly files: string[];
  /** The place of the first among the source's files. */
  readonly firstNumber: number;
  /** The columns as they are stored, where a vector is still a struct. */
  readonly stored: TypeJson;
  /** Whether early dates and times are in the Julian calendar, as Spark 2 wrote them. */
  readonly isJulian: boolean;
  /** Whether timestamps are stored as a day and its nanoseconds, which is Spark's default. */
  readonly hasInt96: boolean;
}

const SPARK = "org.apache.spark";

/** The given schema, or else that of the first file, or with `mergeSchema` that of all. */
export const describeParquet: Describer = function* (request, files, given) {
  const options = new Options(request.options);
  mayBeJulian(request);
  if (given) return { schema: given, files };
  let schema: StructType | undefined;
  for (const { path } of files) {
    const footer = yield* footerIfSound(request, path);
    if (!footer) continue;
    const own = schemaIn(
      options.flag("binaryAsString") ? { ...footer, tree: withText(footer.tree) } : footer,
    );
    schema = schema ? mergeSchemas(schema, own, path, request.caseSensitive) : own;
    if (!options.flag("mergeSchema")) break;
  }
  if (!schema) throw noFilesToInferFrom(request);
  return { schema, files };
};

/** What the files of a source store at this moment. */
export function* parquetRunsOf(source: Source): Steps<ParquetRun[]> {
  const runs: ParquetRun[] = [];
  const otherwise = mayBeJulian(source);
  let lastKey = "";
  for (const [number, { path }] of source.files.entries()) {
    const footer = yield* footerIfSound(source, path);
    // One Spark type has several encodings, which DuckDB would cast to that of the first file.
    const key = footer
      ? JSON.stringify([isJulian(footer, otherwise), encodingOf(footer.tree)])
      : "";
    if (footer && key !== lastKey) {
      runs.push({
        files: [],
        firstNumber: number,
        stored: structTypeOf(footer.tree).jsonValue(),
        isJulian: isJulian(footer, otherwise),
        hasInt96: hasInt96(footer.tree),
      });
    }
    if (footer) runs.at(-1)?.files.push(path);
    lastKey = key;
  }
  return runs;
}

function footerIfSound(source: Pick<Source, "options">, file: string): Steps<Footer | undefined> {
  return tolerating(source, function* () {
    yield;
    return footerOf(file);
  });
}

/** Spark notes its own schema in the files it writes, with vectors and column metadata. */
function schemaIn({ tree, notes }: Footer): StructType {
  const noted = notes.get(`${SPARK}.sql.parquet.row.metadata`);
  return (noted?.startsWith("{") ? StructType.fromJson(noted) : structTypeOf(tree)).toNullable();
}

/** Some older writers store text as bytes, and do not say that it is text. */
function withText(node: Footer["tree"]): Footer["tree"] {
  const { element, children } = node;
  const isBare = element.type === "BYTE_ARRAY" && !element.logical_type && !element.converted_type;
  if (isBare) return { ...node, element: { ...element, converted_type: "UTF8" } };
  return { ...node, children: children.map(withText) };
}

/** Whether the user says that files which Spark did not write may be in the old calendar. */
function mayBeJulian(source: Pick<Source, "options">): boolean {
  const options = new Options(source.options);
  const modes = ["datetimeRebaseMode", "int96RebaseMode"].map((name) => {
    const mode = options.text(name)?.toUpperCase() ?? "CORRECTED";
    if (["CORRECTED", "LEGACY", "EXCEPTION"].includes(mode)) return mode;
    const message = `The option \`${name}\` takes CORRECTED, LEGACY or EXCEPTION, not "${mode}".`;
    throw new IllegalArgumentException(message);
  });
  return modes.some((mode) => mode !== "CORRECTED");
}

function isJulian({ notes }: Footer, otherwise: boolean): boolean {
  const version = notes.get(`${SPARK}.version`);
  if (version === undefined) return otherwise;
  return (
    version < "3.1" || notes.has(`${SPARK}.legacyDateTime`) || notes.has(`${SPARK}.legacyINT96`)
  );
}

function hasInt96({ element, children }: Footer["tree"]): boolean {
  return element.type === "INT96" || children.some(hasInt96);
}

function encodingOf({ element, children }: Footer["tree"]): unknown {
  return [element, children.map(encodingOf)];
}
