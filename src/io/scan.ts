import { present } from "../errors/conditions.ts";
import { FILE_NUMBER, type Source, type SourceFormat } from "../plan/source.ts";
import type { Batch } from "../types/cell.ts";
import { batchesOf } from "./batches.ts";
import { scanCsv } from "./csv/scan.ts";
import type { Scanner } from "./format.ts";
import { scanJson } from "./json/scan.ts";
import { scanLibsvm } from "./libsvm.ts";
import { scanText } from "./text.ts";
import { tolerating } from "./tolerance.ts";

const SCANNERS: { readonly [Format in SourceFormat]?: Scanner } = {
  csv: scanCsv,
  json: scanJson,
  libsvm: scanLibsvm,
  text: scanText,
};

/**
 * The rows of a source of text, with the columns at `positions` of its schema. `FILE_NUMBER` may come
 * last. Files are read as the batches are taken, and `return()` closes the one that is open.
 */
export function* scanSource(source: Source, positions: readonly number[]): Generator<Batch, void> {
  const columns = positions.filter((position) => position !== FILE_NUMBER);
  const rowsOf = present(SCANNERS[source.format])(source, columns);
  for (const [number, file] of source.files.entries()) {
    for (const batch of tolerating(source, () => batchesOf(rowsOf(file), columns.length))) {
      yield columns.length === positions.length
        ? batch
        : { ...batch, columns: [...batch.columns, new Int32Array(batch.length).fill(number)] };
    }
  }
}
