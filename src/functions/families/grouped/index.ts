import { AGGREGATE } from "./aggregate.ts";
import { COLLECTING } from "./collecting.ts";
import { SELECTING } from "./selecting.ts";
import { SKETCHES } from "./sketches.ts";
import { STATISTICAL } from "./statistical.ts";
import { WINDOW } from "./window.ts";

export const GROUPED = {
  ...AGGREGATE,
  ...COLLECTING,
  ...SELECTING,
  ...SKETCHES,
  ...STATISTICAL,
  ...WINDOW,
};
