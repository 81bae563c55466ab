export { overFrame } from "./frames.ts";
export { mayLead } from "./leaders.ts";
export { distinctEstimate, observation } from "./sketches.ts";
export { decimalMean, quantileRanks } from "./statistics.ts";
