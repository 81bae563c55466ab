// Sums of Gaussian kernels, by a fast Gauss transform. PySpark takes an exponential for each pair
// of a value and a point. Here the engine sorts the values into narrow cells, and adds up a few
// powers in each. With u a value's and z a point's distance from a cell's centre, in bandwidths,
//
//   exp(-(z - u)² / 2) = exp(-z² / 2) · Σ zᵏ / k! · uᵏ exp(-u² / 2)
//
// so those sums serve every point. What the series and the reach leave out is under 1e-12 of the
// height of a kernel.

import type { Task } from "../../plan/task.ts";
import { StructType } from "../../types/data-type.ts";
import { DOUBLE } from "../../types/standard-types.ts";
import { invoke } from "../functions/invoke.ts";
import { SERIES, VALUE } from "./distribution.ts";
import { double, named, type Query } from "./query.ts";

const TERMS = 10;
/** In bandwidths. */
const REACH = 8;

interface Request {
  readonly bandwidth: number;
  readonly points: readonly number[];
  /** The range of the values. */
  readonly min: number;
  readonly max: number;
}

/** A function that gives the sum of exp(-((point - value) / bandwidth)² / 2) over a series' `values`. */
export function* kernelSums(
  values: Query,
  { bandwidth, points, min, max }: Request,
): Task<(series: number, point: number) => number> {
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
  // However small the bandwidth, only the cells within reach of a point come back.
  const wanted = Float64Array.from(new Set(points.flatMap(centresNear)));
  const schema = new StructType().add("centre", DOUBLE);
  const batch = { length: wanted.length, columns: [wanted] };

  const [centre, u] = [named("centre"), named("u")];
  const nearest = invoke("rint", VALUE.divide(double(width))).multiply(double(width));
  const terms = [named("weight")];
  for (let term = named("weight"); terms.length < TERMS; terms.push(term)) term = term.multiply(u);
  const rows = yield* values
    .select(SERIES, VALUE, nearest.plus(double(0)).alias("centre"))
    .among({ kind: "local", schema, batch }, "centre")
    .select(SERIES, centre, VALUE.minus(centre).divide(double(bandwidth)).alias("u"))
    .select(SERIES, centre, u, invoke("exp", u.multiply(u).multiply(-0.5)).alias("weight"))
    .aggregate(
      [SERIES, centre],
      terms.map((term) => invoke("sum", term)),
    )
    .cells();
  const cells = new Map(rows.map(([series, at, ...sums]) => [`${series} ${at}`, sums.map(Number)]));

  return (series, point) =>
    centresNear(point).reduce((total, at) => {
      const z = (point - at) / bandwidth;
      const sums = cells.get(`${series} ${at}`) ?? [];
      const polynomial = sums.reduceRight((higher, sum, k) => sum + (higher * z) / (k + 1), 0);
      return total + Math.exp((-z * z) / 2) * polynomial;
    }, 0);
}
