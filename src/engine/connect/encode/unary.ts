import type { ParsedPlan, Plan } from "../../../plan/plan.ts";
import { encodeType } from "../data-types.ts";
import type { RelationJson } from "../generated/spark/connect/relations_pb.ts";
import { encodeAlias, encodeExpression, encodeSortOrder } from "./expression.ts";
import { encodeMissingValues } from "./missing-values.ts";
import { encodeAggregate, encodeRepartition, encodeUnpivot } from "./reshaping.ts";
import { encodeStatistic } from "./statistics.ts";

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
