import type { PlanOf } from "../../../plan/plan.ts";
import { ArrayType } from "../../../types/data-type.ts";
import { DOUBLE } from "../../../types/standard-types.ts";
import type { RelationJson } from "../generated/spark/connect/relations_pb.ts";
import { encodeExpression } from "./expression.ts";
import { encodeLiteral } from "./literal.ts";
import { helperCall } from "./stage.ts";

type Statistic = PlanOf<
  | "describe"
  | "summary"
  | "pairStatistic"
  | "approxQuantile"
  | "crosstab"
  | "freqItems"
  | "sampleBy"
  | "correlation"
  | "chiSquareTest"
  | "kolmogorovSmirnovTest"
>;

export function encodeStatistic(plan: Statistic, input: RelationJson): RelationJson {
  const texts = (...values: readonly string[]) => values.map((string) => ({ param: { string } }));
  switch (plan.kind) {
    case "describe":
      return { describe: { input, cols: [...plan.names] } };
    case "summary":
      return { summary: { input, statistics: [...plan.statistics] } };
    case "pairStatistic":
      return { [plan.statistic]: { input, col1: plan.names[0], col2: plan.names[1] } };
    case "crosstab":
      return { crosstab: { input, col1: plan.names[0], col2: plan.names[1] } };
    case "approxQuantile": {
      const { names, probabilities, relativeError } = plan;
      return {
        approxQuantile: {
          input,
          cols: [...names],
          probabilities: [...probabilities],
          relativeError,
        },
      };
    }
    case "freqItems":
      return { freqItems: { input, cols: [...plan.names], support: plan.support } };
    case "sampleBy": {
      const fractions = plan.fractions.map(([stratum, fraction]) => ({
        stratum: encodeLiteral(stratum),
        fraction,
      }));
      return {
        sampleBy: { input, col: encodeExpression(plan.column), fractions, seed: String(plan.seed) },
      };
    }
    case "correlation":
      return {
        mlRelation: {
          fetch: helperCall("correlation", [{ input }, ...texts(plan.name, plan.method)]),
        },
      };
    case "kolmogorovSmirnovTest": {
      const param = encodeLiteral({ type: new ArrayType(DOUBLE), cell: [...plan.params] });
      const args = [{ input }, ...texts(plan.name, plan.distName), { param }];
      return { mlRelation: { fetch: helperCall(plan.kind, args) } };
    }
    case "chiSquareTest": {
      const args = [{ input }, ...texts(...plan.names), { param: { boolean: plan.flatten } }];
      return { mlRelation: { fetch: helperCall("chiSquareTest", args) } };
    }
  }
}
