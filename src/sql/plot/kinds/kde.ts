import { expectInteger, expectList, expectNumber, wrongType } from "../../../calls/arguments.ts";
import { present, sparkError } from "../../../errors/conditions.ts";
import type { Task } from "../../../plan/task.ts";
import { isNumber } from "../../../types/float.ts";
import { type Chart, colorOf, expectPositive, type Given } from "../chart.ts";
import { kernelSums } from "../density.ts";
import { evenlySpaced, survey, valuesOf } from "../distribution.ts";
import { expectNumeric, type Source } from "../source.ts";

export function* kde(source: Source, given: Given): Task<Chart> {
  if (given.bw_method === undefined) {
    const message =
      "A density needs `bw_method`: the kernel's standard deviation, in the data's unit.";
    throw sparkError("ARGUMENT_REQUIRED", message);
  }
  const bandwidth = expectPositive(given.bw_method, "bw_method");
  const ind = pointsIn(given.ind ?? 1000);
  const fields = source.list(given.column, "column").map(expectNumeric);
  const { min, max, counts, notes } = yield* survey(source, fields);
  const margin = 0.5 * (max - min);
  const points = Array.isArray(ind) ? ind : evenlySpaced(min - margin, max + margin, ind);
  const values = [];
  for (const [at, field] of fields.entries()) {
    const scale = present(counts[at]) * bandwidth * Math.sqrt(2 * Math.PI);
    if (scale === 0) continue;
    const sumAt = yield* kernelSums(valuesOf(source, field), { bandwidth, points, min, max });
    for (const x of points) values.push({ series: field.name, x, density: sumAt(x) / scale });
  }
  const names = fields.map(({ name }) => name);
  const title = names.length === 1 ? present(names[0]) : "value";
  const encoding = {
    x: { field: "x", type: "quantitative", scale: { zero: false, nice: false }, axis: { title } },
    y: { field: "density", type: "quantitative", stack: null, axis: { title: "density" } },
    color: colorOf(names),
  };
  const layer = [{ mark: { type: "area", opacity: 0.15, aria: false } }, { mark: "line" }];
  return { view: { data: { values }, encoding, layer }, notes };
}

function pointsIn(ind: unknown): number | number[] {
  if (isNumber(ind)) return expectPositive(expectInteger(ind, "ind"), "ind");
  const points = expectList(ind, "ind").map((point) => expectNumber(point, "ind"));
  if (points.length > 0 && points.every(Number.isFinite)) return points;
  throw wrongType("ind", "a count, or some finite numbers", ind);
}
