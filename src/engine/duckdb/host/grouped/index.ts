export { overFrame } from "./frames.ts";
export { decimalMean, quantileRanks } from "./statistics.ts";
export { distinctEstimate, observation } from "./sketches.ts";
