import "../known-stages.ts";

export * from "./stages.ts";
