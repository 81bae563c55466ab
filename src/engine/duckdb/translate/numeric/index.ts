import { MATH } from "./math.ts";

export const NUMERIC = { ...MATH };
