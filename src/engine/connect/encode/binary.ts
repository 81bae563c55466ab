import type { JoinType, Plan, SetOperator } from "../../../plan/plan.ts";
import type * as Proto from "../generated/spark/connect/relations_pb.ts";
import { encodeExpression } from "./expression.ts";

const JOIN_TYPES: Record<JoinType, Proto.Join_JoinTypeJson> = {
  inner: "JOIN_TYPE_INNER",
  cross: "JOIN_TYPE_CROSS",
  left: "JOIN_TYPE_LEFT_OUTER",
  right: "JOIN_TYPE_RIGHT_OUTER",
  full: "JOIN_TYPE_FULL_OUTER",
  semi: "JOIN_TYPE_LEFT_SEMI",
  anti: "JOIN_TYPE_LEFT_ANTI",
};

const SET_OPERATORS: Record<SetOperator, Proto.SetOperation_SetOpTypeJson> = {
  union: "SET_OP_TYPE_UNION",
  intersect: "SET_OP_TYPE_INTERSECT",
  except: "SET_OP_TYPE_EXCEPT",
};

type Binary = Exclude<Extract<Plan, { left: Plan }>, { kind: "naturalJoin" }>;

/** An operator over two inputs. */
export function encodeBinary(
  plan: Binary,
  left: Proto.RelationJson,
  right: Proto.RelationJson,
): Proto.RelationJson {
  switch (plan.kind) {
    case "join":
    case "lateralJoin": {
      const condition = plan.condition && { joinCondition: encodeExpression(plan.condition) };
      const join = { left, right, joinType: JOIN_TYPES[plan.type], ...condition };
      return plan.kind === "join"
        ? { join: { ...join, usingColumns: [...plan.using] } }
        : { lateralJoin: join };
    }
    case "nearestJoin": {
      const { ranking, count, type, mode, direction } = plan;
      const joinType = type === "left" ? "leftouter" : type;
      return {
        nearestByJoin: {
          left,
          right,
          rankingExpression: encodeExpression(ranking),
          numResults: count,
          joinType,
          mode,
          direction,
        },
      };
    }
    case "zip":
      return { zip: { left, right } };
    case "setOperation": {
      const matching = plan.byName && {
        byName: true,
        allowMissingColumns: plan.byName === "fillingGaps",
      };
      const setOpType = SET_OPERATORS[plan.operator];
      return {
        setOp: {
          leftInput: left,
          rightInput: right,
          setOpType,
          isAll: plan.keepsDuplicates,
          ...matching,
        },
      };
    }
  }
}
