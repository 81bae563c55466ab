export * from "./math.ts";
export * from "./random.ts";
export * from "./round.ts";
