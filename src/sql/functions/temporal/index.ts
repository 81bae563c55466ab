export * from "./clock.ts";
export * from "./constructors.ts";
export * from "./epoch.ts";
export * from "./fields.ts";
export * from "./moves.ts";
export * from "./patterns.ts";
export * from "./time-of-day.ts";
