export * from "./math.ts";
export * from "./random.ts";
