import { Histogram } from "../../../../kernels/histogram.ts";
import { distinctEstimator, observationOf } from "../../../../kernels/hyperloglog.ts";
import type { Cell } from "../../../../types/cell.ts";
import { decimalOfDouble, rescale } from "../../../../types/exact.ts";
import { cellHasher } from "../../../../types/hashing/cell-hasher.ts";
import { xxhash64 } from "../../../../types/hashing/xxhash64.ts";
import { isFloating, NULL } from "../../../../types/standard-types.ts";
import { eachRow, type HostAggregate, type HostFunction } from "../definition.ts";

const HASH_SEED = 42n;

/** What HyperLogLog learns from a value. */
export const observation: HostFunction<{ precision: number }> = (
  { precision },
  { args: [type = NULL] },
) => {
  const hash = cellHasher(type, xxhash64);
  return ({ columns: [cells = []] }) =>
    Int32Array.from(cells, (cell) => observationOf(hash(cell, HASH_SEED), precision));
};

export const distinctEstimate: HostFunction<{ precision: number }> = ({ precision }) => {
  const estimate = distinctEstimator(precision);
  return eachRow((observations: number[]) => BigInt(estimate(observations)));
};

/** The centre of a bin is computed as a double, and given in the type of the values. */
export const histogram: HostAggregate<{ size: number }> = ({ size }, { args: [type = NULL] }) => {
  const places = type.kind === "decimal" ? type.scale : 0;
  const cellOf = (centre: number, model: Cell): Cell => {
    if (isFloating(type)) return centre;
    if (type.kind !== "decimal")
      return typeof model === "bigint" ? BigInt(Math.trunc(centre)) : Math.trunc(centre);
    // Spark rounds twice: to the precision of the type, and then to its scale.
    const { unscaled, scale } = decimalOfDouble(centre);
    const excess = Math.max(String(unscaled).replace("-", "").length - type.precision, 0);
    return rescale(rescale(unscaled, excess, 0), scale - excess, places);
  };
  return () => {
    const state = new Histogram(size);
    let model: Cell = null;
    return {
      add({ columns: [cells = []] }) {
        for (const cell of cells) {
          if (cell === null) continue;
          model = cell;
          state.add(places > 0 ? Number(`${cell}e-${places}`) : Number(cell));
        }
      },
      finish: () =>
        model === null
          ? null
          : state.bins.map(({ centre, height }) => [cellOf(centre, model), height]),
    };
  };
};
