// Any module from which a stage can be loaded imports this one.
import * as tidying from "./feature/formula/tidying.ts";
import * as feature from "./feature/stages.ts";
import { registerStages } from "./persistence/spark-classes.ts";
import { Pipeline, PipelineModel } from "./pipeline.ts";

registerStages("", { Pipeline, PipelineModel });
registerStages("feature.", { ...feature, ...tidying });
