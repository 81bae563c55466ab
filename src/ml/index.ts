import "./known-stages.ts";

export { Estimator } from "./estimator.ts";
export type { LoadOptions, MLReader } from "./persistence/reader.ts";
export type { MLWriter } from "./persistence/writer.ts";
export { Pipeline, PipelineModel, type PipelineStage } from "./pipeline.ts";
export { Model, Transformer } from "./transformer.ts";
