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
  const gaps = F.zip_with(a.values, b.values, (x, y) => x.minus(y));
  const areDense = a.indices.isNull().and(b.indices.isNull());
  return F.sqrt(
    F.when(areDense, F.aggregate(gaps, zero(), plusSquare)).otherwise(sparseSquares(a, b)),
  );
}

/** In the order of their slots, the entries of `a` and of minus `b` are summed into the gap of each slot. */
function sparseSquares(a: VectorParts, b: VectorParts): Column {
  const entry = (slot: Column, value: Column) => F.struct(slot.alias("slot"), value.alias("value"));
  const state = (slot: Column, gap: Column, sum: Column) =>
    F.struct(slot.alias("slot"), gap.alias("gap"), sum.alias("sum"));
  const total = (soFar: Column) => plusSquare(soFar.getField("sum"), soFar.getField("gap"));
  return F.aggregate(
    F.sort_array(
      F.concat(
        entriesOf(a, entry),
        entriesOf(b, (slot, value) => entry(slot, value.negate())),
      ),
    ),
    state(F.lit(-1), zero(), zero()),
    (soFar, next) => {
      const [slot, value] = [next.getField("slot"), next.getField("value")];
      const isSame = slot.eq(soFar.getField("slot"));
      return state(
        slot,
        F.when(isSame, soFar.getField("gap").plus(value)).otherwise(value),
        F.when(isSame, soFar.getField("sum")).otherwise(total(soFar)),
      );
    },
    total,
  );
}

function zero(): Column {
  return F.lit(float(0));
}

function plusSquare(sum: Column, gap: Column): Column {
  return sum.plus(gap.multiply(gap));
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
