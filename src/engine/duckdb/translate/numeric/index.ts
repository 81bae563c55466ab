import { BITS } from "./bits.ts";
import { MATH } from "./math.ts";
import { RANDOM } from "./random.ts";
import { ROUNDING } from "./round.ts";

export const NUMERIC = { ...BITS, ...MATH, ...RANDOM, ...ROUNDING };
