import { seedOf } from "../../../calls/arguments.ts";
import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, invoke } from "../invoke.ts";

/** A sketch of how often each value occurs, to within `eps` with the given confidence. Needs a cluster. */
export function count_min_sketch(
  col: ColumnOrName,
  eps: Column | Numeric,
  confidence: Column | Numeric,
  ...options: Optionals<{ seed?: Column | Numeric }, ["seed"]>
): Column {
  const { seed = seedOf(undefined) } = readOptionals("count_min_sketch", ["seed"], options);
  return invoke("count_min_sketch", col, ...[eps, confidence, seed].map(constant));
}
