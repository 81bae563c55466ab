import { AGGREGATE } from "./aggregate.ts";
import { COLLECTING } from "./collecting.ts";
import { MOMENTS } from "./moments.ts";
import { QUANTILES } from "./quantiles.ts";
import { SELECTING } from "./selecting.ts";
import { SKETCHES } from "./sketches.ts";

export const GROUPED = {
  ...AGGREGATE,
  ...COLLECTING,
  ...MOMENTS,
  ...QUANTILES,
  ...SELECTING,
  ...SKETCHES,
};
