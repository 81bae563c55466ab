import { notImplemented } from "../errors/conditions.ts";
import { WASM } from "./generated/ranks.ts";
import { WasmModule } from "./wasm.ts";

const RANKER = new WasmModule<{
  rank(records: number, spare: number, count: number, omittedZeros: number): void;
}>(WASM);
/** Room for a table at each depth of the sort, which settles at least five bits of a key. */
const TABLES_BYTES = 16 * 16_384;
const RECORD_BYTES = 12;
/** What WebAssembly's 4 GB hold. */
const MOST_VALUES = 175_000_000;

/**
 * Replaces `values` by their ranks, among themselves and `omittedZeros` further zeros. Ranks are
 * counted from that of zero, so that the omitted zeros can stay omitted. Ties share their average
 * rank. NaN ties with nothing: as in Spark, NaNs come last, in the order of their rows.
 */
export function rankInPlace(values: Float64Array, omittedZeros: number): void {
  const { length } = values;
  if (length > MOST_VALUES)
    throw notImplemented(`Ranking more than ${MOST_VALUES} values`, "Take a sample first.");
  const records = TABLES_BYTES + length * RECORD_BYTES;
  const { buffer } = RANKER.bytes(records + length * RECORD_BYTES);
  const spare = new Float64Array(buffer, TABLES_BYTES, length);
  spare.set(values);
  RANKER.functions.rank(records, TABLES_BYTES, length, omittedZeros);
  values.set(spare);
  RANKER.shrink();
}
