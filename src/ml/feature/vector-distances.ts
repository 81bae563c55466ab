// Distances as plain expressions, which both engines run. A sparse vector costs what it stores.

import type { Column } from "../../sql/column.ts";
import * as F from "../../sql/functions/index.ts";
import { ArrayType } from "../../types/data-type.ts";
import { float } from "../../types/float.ts";
import type { VectorCell } from "../../types/linalg-cells.ts";
import { DOUBLE, INTEGER } from "../../types/standard-types.ts";
import { listConstant } from "../list-constant.ts";

/** The fields of a vector that matter here. `indices` is null for a dense one. */
export interface VectorParts {
  readonly indices: Column;
  readonly values: Column;
}

export function partsOf(vector: Column): VectorParts {
  const fields = F.unwrap_udt(vector);
  return { indices: fields.getField("indices"), values: fields.getField("values") };
}

export function constantParts([, , indices, values]: VectorCell): VectorParts {
  return {
    indices: indices ? listConstant(indices, INTEGER) : F.lit(null).cast(new ArrayType(INTEGER)),
    values: listConstant(values, DOUBLE),
  };
}

/** What `make` gives for each element that is stored. */
function entriesOf(
  { indices, values }: VectorParts,
  make: (slot: Column, value: Column) => Column,
): Column {
  const slots = F.coalesce(
    indices,
    F.transform(values, (_, at) => at),
  );
  return F.zip_with(slots, values, make);
}

/** The squares are added slot by slot, as Spark adds them. */
export function euclideanDistance(a: VectorParts, b: VectorParts): Column {
  const entry = (slot: Column, value: Column) => F.struct(slot.alias("slot"), value.alias("value"));
  const sorted = F.sort_array(
    F.concat(
      entriesOf(a, entry),
      entriesOf(b, (slot, value) => entry(slot, value.negate())),
    ),
  );
  // Where both vectors have a slot, its two entries are neighbours, and the first takes in the second.
  const sparseGaps = F.transform(F.array(sorted), (entries) =>
    F.transform(entries, (own, at) => {
      const [before, after] = [F.get(entries, at.minus(1)), F.get(entries, at.plus(1))];
      const shares = (other: Column) => other.getField("slot").eq(own.getField("slot"));
      return F.when(shares(before), 0)
        .when(shares(after), own.getField("value").plus(after.getField("value")))
        .otherwise(own.getField("value"));
    }),
  ).getItem(0);
  const gaps = F.when(
    a.indices.isNull().and(b.indices.isNull()),
    F.zip_with(a.values, b.values, (x, y) => x.minus(y)),
  ).otherwise(sparseGaps);
  return F.sqrt(F.aggregate(gaps, F.lit(float(0)), (sum, gap) => sum.plus(gap.multiply(gap))));
}

/** Of the slots that are not 0 in either vector, the share that are so in only one. */
export function jaccardDistance(a: VectorParts, b: VectorParts): Column {
  const membersOf = (parts: VectorParts) =>
    F.array_compact(entriesOf(parts, (slot, value) => F.when(value.neq(0), slot)));
  const [first, second] = [membersOf(a), membersOf(b)];
  return F.lit(1).minus(
    F.size(F.array_intersect(first, second)).divide(F.size(F.array_union(first, second))),
  );
}
