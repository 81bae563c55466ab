import { decimalArithmetic, decimalQuotient } from "./arithmetic.ts";
import { cast } from "./cast.ts";
import { csvValue } from "./csv.ts";
import * as grouped from "./grouped/index.ts";
import * as nested from "./nested/index.ts";
import * as numeric from "./numeric/index.ts";
import { stageKernel } from "./stages.ts";
import * as temporal from "./temporal/index.ts";
import * as text from "./text/index.ts";
import { assembleVector, vectorElements } from "./vectors.ts";

export { AGGREGATES, type AggregateConfig, type AggregateName } from "./aggregates.ts";

export const FUNCTIONS = {
  ...grouped,
  ...nested,
  ...numeric,
  ...temporal,
  ...text,
  cast,
  csvValue,
  decimalArithmetic,
  decimalQuotient,
  vectorElements,
};

export const PACKED_FUNCTIONS = { assembleVector, stageKernel };

type Functions = typeof FUNCTIONS & typeof PACKED_FUNCTIONS;
export type FunctionName = keyof Functions;
export type FunctionConfig<Name extends FunctionName> = Parameters<Functions[Name]>[0];
