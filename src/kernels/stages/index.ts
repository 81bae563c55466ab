// Every export here is a StageKernel.
export * from "./assembly.ts";
export * from "./interaction.ts";
export * from "./labels.ts";
export * from "./scaling.ts";
