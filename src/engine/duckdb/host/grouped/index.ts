export { overFrame } from "./frames.ts";
export { decimalQuotient, quantileRanks } from "./statistics.ts";
