export * from "./aggregate.ts";
export * from "./collecting.ts";
export * from "./selecting.ts";
export * from "./statistical.ts";
export * from "./window.ts";
