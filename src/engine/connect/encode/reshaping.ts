import { notImplemented } from "../../../errors/conditions.ts";
import type { Expression } from "../../../plan/expression.ts";
import type { PlanOf } from "../../../plan/plan.ts";
import type { AggregateJson, RelationJson } from "../generated/spark/connect/relations_pb.ts";
import { encodeExpression } from "./expression.ts";
import { encodeLiteral } from "./literal.ts";

const GROUP_TYPES = { rollup: "GROUP_TYPE_ROLLUP", cube: "GROUP_TYPE_CUBE" } as const;

const encodeAll = (expressions: readonly Expression[] = []) => expressions.map(encodeExpression);

export function encodeAggregate(
  plan: PlanOf<"aggregate" | "pivot">,
  input: RelationJson,
): RelationJson {
  return {
    aggregate: {
      input,
      groupingExpressions: encodeAll(plan.keys),
      aggregateExpressions: encodeAll(plan.columns),
      ...groupingOf(plan),
    },
  };
}

function groupingOf(plan: PlanOf<"aggregate" | "pivot">): AggregateJson {
  if (plan.kind === "pivot") {
    const values = plan.values.map((value) => {
      if (value.kind === "literal") return encodeLiteral(value);
      throw notImplemented("A value of a pivot that is not a plain constant");
    });
    return { groupType: "GROUP_TYPE_PIVOT", pivot: { col: encodeExpression(plan.by), values } };
  }
  if (plan.form || !plan.sets)
    return { groupType: plan.form ? GROUP_TYPES[plan.form] : "GROUP_TYPE_GROUPBY" };
  return {
    groupType: "GROUP_TYPE_GROUPING_SETS",
    groupingSets: plan.sets.map((set) => ({ groupingSet: encodeAll(set) })),
  };
}

export function encodeUnpivot(
  { ids, values, variableName, valueNames }: PlanOf<"unpivot">,
  input: RelationJson,
): RelationJson {
  const listed = values && {
    values: { values: encodeAll(values.flatMap(({ columns }) => columns)) },
  };
  return {
    unpivot: {
      input,
      ids: encodeAll(ids),
      variableColumnName: variableName,
      valueColumnName: valueNames.join(),
      ...listed,
    },
  };
}

export function encodeRepartition(
  { count, by, shuffles }: PlanOf<"repartition">,
  input: RelationJson,
): RelationJson {
  const counted = count !== undefined && { numPartitions: count };
  if (by.length === 0 && counted) return { repartition: { input, ...counted, shuffle: shuffles } };
  return { repartitionByExpression: { input, partitionExprs: encodeAll(by), ...counted } };
}
