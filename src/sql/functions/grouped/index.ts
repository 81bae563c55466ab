export * from "./aggregate.ts";
export * from "./statistical.ts";
export * from "./window.ts";
