import { IllegalArgumentException } from "../errors/exceptions.ts";
import { literal } from "../functions/constants.ts";
import { callerOf, resolveCall } from "../functions/registry.ts";
import type { PlanOf } from "../plan/plan.ts";
import {
  attributesOf,
  compute,
  filter,
  generate,
  keep,
  project,
  type Resolved,
  referenceTo,
  sort,
} from "../plan/resolved.ts";
import type { Semantics, Typed } from "../plan/typed.ts";
import { StructType } from "../types/data-type.ts";
import { BOOLEAN, DOUBLE, INTEGER, isOrderable, LONG } from "../types/standard-types.ts";
import type { Context } from "./context.ts";

const ROUNDING = 1e-6;
const double = (cell: number) => literal({ type: DOUBLE, cell });

/** Each row has one draw for a seed, so ranges of draws that do not overlap share no row. */
export function resolveSample(
  node: PlanOf<"sample">,
  input: Resolved,
  { semantics }: Context,
): Resolved {
  const { from, to, withReplacement, seed } = node;
  if (!(to - from >= -ROUNDING) || (!withReplacement && to - from > 1 + ROUNDING)) {
    const range = withReplacement ? "0 or more" : "between 0 and 1, unless rows may repeat";
    throw new IllegalArgumentException(
      `The fraction of a sample should be ${range}, not ${to - from}.`,
    );
  }
  const call = callerOf(semantics);
  return withDraw(node.isOrderFixed ? sorted(input) : input, seed, semantics, (rows, draw) =>
    withReplacement
      ? repeated(rows, poisson(draw, to - from, semantics), semantics)
      : filter(rows, call("and", call(">=", draw, double(from)), call("<", draw, double(to)))),
  );
}

/** The columns of `input`, for the rows that `choose` makes of it when each has a number from 0 to 1. */
export function withDraw(
  input: Resolved,
  seed: bigint,
  semantics: Semantics,
  choose: (rows: Resolved, draw: Typed) => Resolved,
): Resolved {
  const draw = compute(callerOf(semantics)("rand", literal({ type: LONG, cell: seed })));
  const rows = project(input, [...input.output.map(keep), draw]);
  return project(choose(rows, referenceTo(draw.attribute)), input.output.map(keep));
}

/** The parts of a split are computed apart, so all must see the rows in one order. */
function sorted(input: Resolved): Resolved {
  const keys = input.output
    .filter(({ type }) => isOrderable(type))
    .map((column) => ({ value: referenceTo(column), isDescending: false, nullsFirst: true }));
  return sort(input, keys);
}

/** The count whose share of Poisson's distribution `draw` falls in. */
function poisson(draw: Typed, mean: number, semantics: Semantics): Typed {
  const call = callerOf(semantics);
  const spread = 9 * Math.sqrt(mean) + 12;
  const [least, most] = [Math.max(Math.floor(mean - spread), 0), Math.ceil(mean + spread)];
  const weights = [1];
  for (let count = least + 1; count <= most; count++)
    weights.push(((weights.at(-1) ?? 0) * mean) / count);
  const total = weights.reduce((sum, weight) => sum + weight);
  let below = 0;
  const branches = weights.flatMap((weight, at) => {
    below += weight / total;
    return [call("<", draw, double(below)), literal({ type: INTEGER, cell: least + at })];
  });
  return call("when", ...branches, literal({ type: INTEGER, cell: most }));
}

function repeated(input: Resolved, times: Typed, semantics: Semantics): Resolved {
  const copies = resolveCall(
    "array_repeat",
    [literal({ type: BOOLEAN, cell: true }), times],
    semantics,
  );
  const generated = attributesOf(new StructType().add("copy", BOOLEAN));
  return generate(input, callerOf(semantics)("explode", copies), generated);
}
