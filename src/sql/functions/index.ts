export * from "./by-name.ts";
export * from "./columns.ts";
export * from "./conditional.ts";
export * from "./grouped/index.ts";
export * from "./nested/index.ts";
export * from "./numeric/index.ts";
export * from "./temporal/index.ts";
export * from "./text/index.ts";
