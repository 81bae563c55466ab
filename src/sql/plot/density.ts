// Sums of Gaussian kernels, by a fast Gauss transform. PySpark takes an exponential for each pair
// of a value and a point. Here the engine sorts the values into narrow cells, and adds up a few
// powers in each. With u a value's and z a point's distance from a cell's centre, in bandwidths,
//
//   exp(-(z - u)² / 2) = exp(-z² / 2) · Σ Heₖ(z) uᵏ / k!    (He: Hermite's polynomials)
//
// so those sums serve every point. What the series and the reach leave out is under 1e-12 of the
// height of a kernel.

import type { Plan } from "../../plan/plan.ts";
import type { Task } from "../../plan/task.ts";
import { StructType } from "../../types/data-type.ts";
import { DOUBLE } from "../../types/standard-types.ts";
import { constant, invoke } from "../functions/invoke.ts";
import { VALUE } from "./distribution.ts";
import { double, named, type Query } from "./query.ts";

const TERMS = 10;
/** In bandwidths. */
const REACH = 8;
/** Where a small bandwidth makes more cells, only those within reach of a point are fetched. */
const MOST_CELLS = 20_000;

interface Request {
  readonly bandwidth: number;
  readonly points: readonly number[];
  /** The range of the values. */
  readonly min: number;
  readonly max: number;
}

/** A function that gives the sum of exp(-((point - value) / bandwidth)² / 2) over `values`. */
export function* kernelSums(
  values: Query,
  { bandwidth, points, min, max }: Request,
): Task<(point: number) => number> {
  // A power of two, so that centres and distances from them are exact.
  const width = 2 ** Math.floor(Math.log2(bandwidth / 4));
  const side = Math.ceil((REACH * bandwidth) / width);
  const centresNear = (point: number) => {
    const cells = Array.from(
      { length: 2 * side + 1 },
      (_, at) => Math.round(point / width) + at - side,
    );
    const centres = new Set(cells.map((cell) => cell * width));
    return [...centres].filter((centre) => centre >= min - width && centre <= max + width);
  };
  const [centre, u] = [named("centre"), named("u")];
  const nearest = invoke("rint", VALUE.divide(double(width))).multiply(double(width));
  const powers = [u];
  for (let power = u; powers.length < TERMS - 1; powers.push(power)) power = power.multiply(u);
  const all = values
    // Adding 0 makes one cell of 0.0 and -0.0.
    .select(VALUE, nearest.plus(double(0)).alias("centre"))
    .select(
      centre,
      VALUE.minus(centre)
        .multiply(double(1 / bandwidth))
        .alias("u"),
    )
    .aggregate(
      [centre],
      [invoke("count", constant(1)), ...powers.map((power) => invoke("sum", power))],
    );
  const isFew = (max - min) / width <= MOST_CELLS;
  const rows = yield* (
    isFew ? all : all.among(tableOf(points.flatMap(centresNear)), "centre")
  ).cells();
  const cells = new Map(rows.map(([at, ...sums]) => [at, sums.map(Number)]));

  return (point) => {
    let total = 0;
    for (const at of centresNear(point)) {
      const z = (point - at) / bandwidth;
      // Each is Heₖ(z) / k!, times the exponential.
      let [before, factor] = [0, Math.exp((-z * z) / 2)];
      cells.get(at)?.forEach((sum, k) => {
        total += factor * sum;
        [before, factor] = [factor, (z * factor - before) / (k + 1)];
      });
    }
    return total;
  };
}

function tableOf(centres: readonly number[]): Plan {
  const column = Float64Array.from(new Set(centres));
  const schema = new StructType().add("centre", DOUBLE);
  return { kind: "local", schema, batch: { length: column.length, columns: [column] } };
}
