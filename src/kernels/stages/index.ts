// Every export here is a StageKernel.
export * from "./assembly.ts";
export * from "./bases.ts";
export * from "./buckets.ts";
export * from "./imputation.ts";
export * from "./interaction.ts";
export * from "./labels.ts";
export * from "./locality.ts";
export * from "./normal.ts";
export * from "./polynomial.ts";
export * from "./scaling.ts";
export * from "./slots.ts";
export * from "./term-frequencies.ts";
export * from "./words.ts";
