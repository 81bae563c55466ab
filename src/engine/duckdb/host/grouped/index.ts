export { overFrame } from "./frames.ts";
export { distinctEstimate, observation } from "./sketches.ts";
export { decimalMean, quantileRanks } from "./statistics.ts";
