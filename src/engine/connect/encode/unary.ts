import type { ParsedPlan, Plan, PlanOf } from "../../../plan/plan.ts";
import { ArrayType } from "../../../types/data-type.ts";
import { DOUBLE } from "../../../types/standard-types.ts";
import { encodeType } from "../data-types.ts";
import type { RelationJson } from "../generated/spark/connect/relations_pb.ts";
import { encodeAlias, encodeExpression, encodeSortOrder } from "./expression.ts";
import { encodeLiteral } from "./literal.ts";
import { encodeAggregate, encodeRepartition, encodeUnpivot } from "./reshaping.ts";
import { helperCall } from "./stage.ts";

type Unary = Exclude<
  Extract<Plan, { input: Plan }>,
  { kind: "parse" | "transform" | "createView" | "checkpoint" } | ParsedPlan
>;

/** An operator over one input. To the server, an empty list of columns means all of them. */
export function encodeUnary(plan: Unary, input: RelationJson): RelationJson {
  switch (plan.kind) {
    case "project":
      return { project: { input, expressions: plan.columns.map(encodeExpression) } };
    case "withColumns":
      return { withColumns: { input, aliases: plan.columns.map(encodeAlias) } };
    case "rename":
      return {
        withColumnsRenamed: {
          input,
          renames: plan.renames.map(([colName, newColName]) => ({ colName, newColName })),
        },
      };
    case "toDF":
      return { toDf: { input, columnNames: [...plan.names] } };
    case "drop":
      return {
        drop: { input, columnNames: [...plan.names], columns: plan.columns.map(encodeExpression) },
      };
    case "alias":
      return { subqueryAlias: { input, alias: plan.name } };
    case "filter":
      return { filter: { input, condition: encodeExpression(plan.condition) } };
    case "sort":
      return {
        sort: { input, order: plan.keys.map(encodeSortOrder), isGlobal: !plan.isWithinPartitions },
      };
    case "limit":
      return { limit: { input, limit: plan.count } };
    case "offset":
      return { offset: { input, offset: plan.count } };
    case "deduplicate":
      if (plan.names?.length === 0) return { limit: { input, limit: 1 } };
      return {
        deduplicate: { input, columnNames: [...(plan.names ?? [])], allColumnsAsKeys: !plan.names },
      };
    case "aggregate":
    case "pivot":
      return encodeAggregate(plan, input);
    case "unpivot":
      return encodeUnpivot(plan, input);
    case "repartition":
      return encodeRepartition(plan, input);
    case "transpose":
      return {
        transpose: { input, indexColumns: plan.index ? [encodeExpression(plan.index)] : [] },
      };
    case "toSchema":
      return { toSchema: { input, schema: encodeType(plan.schema) } };
    case "tail":
      return { tail: { input, limit: plan.count } };
    case "hint":
      return {
        hint: { input, name: plan.name, parameters: plan.parameters.map(encodeExpression) },
      };
    case "sample": {
      const { from, to, withReplacement, seed, isOrderFixed } = plan;
      return {
        sample: {
          input,
          lowerBound: from,
          upperBound: to,
          withReplacement,
          seed: String(seed),
          deterministicOrder: isOrderFixed,
        },
      };
    }
    case "dropNulls":
    case "fillNulls":
    case "fillNullsByName":
    case "replace":
      return encodeMissingValues(plan, input);
    default:
      return encodeStatistic(plan, input);
  }
}

type MissingValues = PlanOf<"dropNulls" | "fillNulls" | "fillNullsByName" | "replace">;

function encodeMissingValues(plan: MissingValues, input: RelationJson): RelationJson {
  const keepIf = (boolean: boolean) => ({ filter: { input, condition: { literal: { boolean } } } });
  if (plan.kind === "fillNullsByName") {
    // The server would take one value as one for all columns of its type, so it is sent twice.
    const entries = plan.values.length === 1 ? [...plan.values, ...plan.values] : plan.values;
    const [cols, values] = [
      entries.map(([name]) => name),
      entries.map(([, value]) => encodeLiteral(value)),
    ];
    return entries.length > 0 ? { fillNa: { input, cols, values } } : keepIf(true);
  }
  if (plan.names?.length === 0)
    return keepIf(plan.kind !== "dropNulls" || (plan.minNonNulls ?? 0) <= 0);
  const cols = [...(plan.names ?? [])];
  switch (plan.kind) {
    case "dropNulls":
      return {
        dropNa: {
          input,
          cols,
          ...(plan.minNonNulls !== undefined && { minNonNulls: plan.minNonNulls }),
        },
      };
    case "fillNulls":
      return { fillNa: { input, cols, values: [encodeLiteral(plan.value)] } };
    case "replace": {
      const replacements = plan.pairs.map(([from, to]) => ({
        oldValue: encodeLiteral(from),
        newValue: encodeLiteral(to),
      }));
      return { replace: { input, cols, replacements } };
    }
  }
}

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

function encodeStatistic(plan: Statistic, input: RelationJson): RelationJson {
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
