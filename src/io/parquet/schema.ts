import { notImplemented } from "../../errors/conditions.ts";
import type { ReadRequest, Source } from "../../plan/source.ts";
import { StructType } from "../../types/data-type.ts";
import type { TypeJson } from "../../types/type-json.ts";
import { noFilesToInferFrom } from "../failures.ts";
import { inNameOrder, type ListedFile } from "../listing.ts";
import { Options } from "../options.ts";
import type { Steps } from "../steps.ts";
import { structTypeOf } from "./column-types.ts";
import { type Footer, footerOf } from "./footer.ts";

/** Files that follow each other in a source and store the same columns. */
export interface ParquetRun {
  readonly files: string[];
  /** The columns as they are stored, where a vector is still a struct. */
  readonly stored: TypeJson;
  /** Whether early dates and times are in the Julian calendar, as Spark 2 wrote them. */
  readonly isJulian: boolean;
  /** Whether timestamps are stored as a day and its nanoseconds, which is Spark's default. */
  readonly hasInt96: boolean;
}

const SPARK = "org.apache.spark";

/** The given schema, or else that of the first file by name, as in Spark. */
export function* parquetSchemaOf(
  request: ReadRequest,
  files: readonly ListedFile[],
  given: StructType | undefined,
): Steps<StructType> {
  const options = new Options(request.options);
  for (const name of ["datetimeRebaseMode", "int96RebaseMode"]) {
    const mode = options.text(name)?.toUpperCase() ?? "CORRECTED";
    if (mode !== "CORRECTED") throw notImplemented(`The \`${name}\` ${mode}`);
  }
  if (given) return given;
  const [first, ...others] = inNameOrder(files);
  if (first === undefined) throw noFilesToInferFrom(request);
  const schema = schemaIn(footerOf(first));
  for (const file of options.flag("mergeSchema") ? others : []) {
    if (!schemaIn(footerOf(file)).equals(schema)) {
      throw notImplemented("Merging Parquet schemas that differ", "Give the schema of the whole.");
    }
    yield;
  }
  return schema;
}

/** What the files of a source store at this moment. */
export function* parquetRunsOf({ files }: Source): Steps<ParquetRun[]> {
  const runs: ParquetRun[] = [];
  let lastKey = "";
  for (const file of files) {
    const footer = footerOf(file);
    const layout = {
      stored: structTypeOf(footer.tree).jsonValue(),
      isJulian: isJulian(footer),
      hasInt96: hasInt96(footer.tree),
    };
    // One Spark type has several encodings, which DuckDB would cast to that of the first file.
    const key = JSON.stringify([layout.isJulian, encodingOf(footer.tree)]);
    if (key !== lastKey) runs.push({ files: [], ...layout });
    runs.at(-1)?.files.push(file);
    lastKey = key;
    yield;
  }
  return runs;
}

/** Spark notes its own schema in the files it writes, with vectors and column metadata. */
function schemaIn({ tree, notes }: Footer): StructType {
  const noted = notes.get(`${SPARK}.sql.parquet.row.metadata`);
  return (noted?.startsWith("{") ? StructType.fromJson(noted) : structTypeOf(tree)).toNullable();
}

function isJulian({ notes }: Footer): boolean {
  const version = notes.get(`${SPARK}.version`);
  if (version === undefined) return false;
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
