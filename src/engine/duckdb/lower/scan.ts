import { isCopy } from "../../../io/storage/addresses.ts";
import type { ResolvedOf } from "../../../plan/resolved.ts";
import { type Task, waitFor } from "../../../plan/task.ts";
import type { Lowering } from "./context.ts";
import { tokenizedRows } from "./files.ts";
import { leafRelation } from "./leaves.ts";
import { parquetRows } from "./parquet.ts";
import { plainCsvRows } from "./plain-csv.ts";
import type { Relation } from "./relation.ts";

/** Files are looked at anew for each query, as they may have changed since they were listed. */
export function* lowerScan(
  { source, output }: ResolvedOf<"scan">,
  { worker }: Lowering,
): Task<Relation> {
  if (source.files.some(isCopy)) yield* waitFor(worker.call("fetchFiles", source.files));
  if (source.format === "parquet") {
    const runs = yield* waitFor(worker.call("parquetRuns", source));
    return leafRelation(output, (columns) => parquetRows(runs, columns, source.caseSensitive));
  }
  const plain = source.format === "csv" && (yield* waitFor(worker.call("provePlain", source)));
  return leafRelation(output, (columns) => {
    const isTrusted = plain && columns.every(({ position }) => plain.trust[position] !== "nothing");
    return isTrusted ? plainCsvRows(source, plain, columns) : tokenizedRows(source, columns);
  });
}
