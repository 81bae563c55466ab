import * as T from "../../../types/standard-types.ts";
import { typeOfFirst, windowFunction } from "../../definition.ts";
import { ANY, applyParameters, constant, parameterOf } from "../../parameters.ts";

const ranking = (text: string) =>
  windowFunction({ args: [], returns: T.INTEGER, nullable: false, text: () => text });

const neighbour = windowFunction({
  args: [ANY, constant(T.INTEGER), ANY],
  refine: (args, site) => applyParameters([ANY, ANY, parameterOf(typeOfFirst(args))], args, site),
  returns: typeOfFirst,
  nullable: ([value, , fallback]) => Boolean(value?.nullable || fallback?.nullable),
});

export const WINDOW = {
  row_number: ranking("row_number()"),
  rank: ranking("RANK()"),
  dense_rank: ranking("DENSE_RANK()"),
  lag: neighbour,
  lead: neighbour,
};
