import { Leaders } from "../../../../kernels/leaders.ts";
import type { HostFunction } from "../definition.ts";
import { doublesOf } from "../vector-parts.ts";

/** From a row's first sort key and its partition's keys, none of them null, whether it may be within the first `places`. */
export const mayLead: HostFunction<{ places: number; isDescending: boolean }> = (
  { places, isDescending },
  { args },
) => {
  const leaders = new Leaders(args.length - 1, places, isDescending);
  return ({ columns: [cells = [], ...keys] }) => {
    // Rounding to a double can make a tie, but never turns an order round.
    const scores = cells instanceof Int32Array ? cells : doublesOf(cells);
    // The signature makes the keys bigints.
    return leaders.sift(keys as BigInt64Array[], scores);
  };
};
