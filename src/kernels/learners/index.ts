// Every export here is a Learner.

export * from "./document-frequencies.ts";
export * from "./f-tests.ts";
export * from "./principal-components.ts";
export * from "./slot-categories.ts";
export * from "./slot-quantiles.ts";
