export * from "./arithmetic.ts";
export * from "./bits.ts";
export * from "./math.ts";
export * from "./random.ts";
export * from "./trigonometry.ts";
