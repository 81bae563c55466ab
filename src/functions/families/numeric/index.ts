import { MATH } from "./math.ts";
import { RANDOM } from "./random.ts";

export const NUMERIC = { ...MATH, ...RANDOM };
