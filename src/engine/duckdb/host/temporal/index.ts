export * from "./constructors.ts";
export * from "./intervals.ts";
export * from "./moves.ts";
export * from "./patterns.ts";
export * from "./time-of-day.ts";
export * from "./truncation.ts";
export * from "./zones.ts";
