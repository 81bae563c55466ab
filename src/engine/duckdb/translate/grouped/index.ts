import { AGGREGATE } from "./aggregate.ts";
import { MOMENTS } from "./moments.ts";
import { QUANTILES } from "./quantiles.ts";

export const GROUPED = { ...AGGREGATE, ...MOMENTS, ...QUANTILES };
