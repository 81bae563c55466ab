import { AGGREGATE } from "./aggregate.ts";
import { STATISTICAL } from "./statistical.ts";
import { WINDOW } from "./window.ts";

export const GROUPED = { ...AGGREGATE, ...STATISTICAL, ...WINDOW };
