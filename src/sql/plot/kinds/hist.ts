import { expectInteger } from "../../../calls/arguments.ts";
import { present, sparkError } from "../../../errors/conditions.ts";
import type { Task } from "../../../plan/task.ts";
import type { Column } from "../../column.ts";
import { when } from "../../functions/conditional.ts";
import { constant, invoke } from "../../functions/invoke.ts";
import { type Chart, colorOf, countText, figureText, type Given, TIPS } from "../chart.ts";
import { evenlySpaced, survey, VALUE, valuesOf } from "../distribution.ts";
import { piles } from "../points.ts";
import { double, named } from "../query.ts";
import { expectNumeric, type Source } from "../source.ts";

export function* hist(source: Source, given: Given): Task<Chart> {
  const bins = expectInteger(given.bins ?? 10, "bins");
  if (bins < 2)
    throw sparkError("VALUE_OUT_OF_BOUNDS", `\`bins\` should be 2 or more, not ${bins}.`);
  const fields = source.list(given.column, "column").map(expectNumeric);
  const { min, max, notes } = yield* survey(source, fields);
  const margin = min === max ? 0.5 : 0;
  const edges = evenlySpaced(min - margin, max + margin, bins + 1);
  const bin = binOf(edges, 0, bins).alias("bin");
  const pile = piles();
  const values = [];
  for (const field of fields) {
    const found = yield* valuesOf(source, field)
      .select(bin)
      .aggregate([named("bin")], [invoke("count", constant(1))])
      .cells();
    const counts = new Map(found.map(([at, count]) => [Number(at), Number(count)]));
    for (let at = 0; at < bins; at++) {
      const [start, end, count] = [present(edges[at]), present(edges[at + 1]), counts.get(at) ?? 0];
      const range = `[${figureText(start)}, ${figureText(end)}${at === bins - 1 ? "]" : ")"}`;
      const tip = `${field.name} in ${range}: ${countText(count)}`;
      values.push({ series: field.name, start, end, count, ...pile(String(at), count), tip });
    }
  }
  const names = fields.map(({ name }) => name);
  const title = names.length === 1 ? present(names[0]) : "value";
  const encoding = {
    x: {
      field: "start",
      type: "quantitative",
      scale: { zero: false },
      axis: { title, grid: false },
    },
    x2: { field: "end" },
    y: { field: "to", type: "quantitative", axis: { title: "count", tickMinStep: 1 } },
    y2: { field: "from" },
    color: colorOf(names),
    ...TIPS,
  };
  const mark = { type: "rect", stroke: "white", strokeWidth: bins > 100 ? 0 : 0.5 };
  return { view: { data: { values }, mark, encoding }, notes };
}

/**
 * The bin of a value, among those from `first` to before `end`. It is a binary search, as dividing
 * by the width would put some values that lie on an edge into the wrong bin.
 */
function binOf(edges: readonly number[], first: number, end: number): Column {
  if (end - first === 1) return constant(first);
  const middle = (first + end) >> 1;
  const isBelow = VALUE.lt(double(present(edges[middle])));
  return when(isBelow, binOf(edges, first, middle)).otherwise(binOf(edges, middle, end));
}
