import { Leaders } from "../../../../kernels/leaders.ts";
import type { HostFunction } from "../definition.ts";
import { doublesOf } from "../vector-parts.ts";

/** From a row's first sort key and its partition's keys, none of them null, whether it may be within the first `places`. */
export const mayLead: HostFunction<{ places: number; isDescending: boolean }> = (
  { places, isDescending },
  { args },
) => {
  const leaders = new Leaders(args.length - 1, places);
  return ({ columns: [cells = [], ...keys] }) => {
    // Rounding to a double can make a tie, but never turns an order round.
    const scores = cells instanceof Int32Array ? new Float64Array(cells) : doublesOf(cells).slice();
    for (let row = 0; isDescending && row < scores.length; row++) scores[row] = -(scores[row] ?? 0);
    // The signature makes the keys bigints.
    return leaders.sift(keys as BigInt64Array[], scores);
  };
};
