import { present } from "../../../errors/conditions.ts";
import type { JoinType, Plan, PlanOf, SetOperator } from "../../../plan/plan.ts";
import type { Task } from "../../../plan/task.ts";
import type * as Proto from "../generated/spark/connect/relations_pb.ts";
import { encodeExpression, planIdOf } from "./expression.ts";
import { encodeUnary } from "./unary.ts";

/** The plans whose relation refers to something that must first be put on the server. */
export interface Staging {
  local(plan: PlanOf<"local">): Task<Proto.RelationJson>;
  sql(plan: PlanOf<"sql">): Task<Proto.RelationJson>;
  transform(plan: PlanOf<"transform">, input: Proto.RelationJson): Task<Proto.RelationJson>;
}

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

/** Turns plans into the relations of one session. Each plan is encoded, and staged, once. */
export class RelationEncoder {
  readonly #staging: Staging;
  readonly #relations = new WeakMap<Plan, Proto.RelationJson>();

  constructor(staging: Staging) {
    this.#staging = staging;
  }

  *encode(plan: Plan): Task<Proto.RelationJson> {
    const relation = this.#relations.get(plan) ?? {
      ...(yield* this.#body(plan)),
      common: { planId: planIdOf(plan) },
    };
    this.#relations.set(plan, relation);
    return relation;
  }

  *#body(plan: Plan): Task<Proto.RelationJson> {
    switch (plan.kind) {
      case "local":
        return yield* this.#staging.local(plan);
      case "sql":
        return yield* this.#staging.sql(plan);
      case "transform":
        return yield* this.#staging.transform(plan, yield* this.encode(plan.input));
      case "range":
        return {
          range: { start: String(plan.start), end: String(plan.end), step: String(plan.step) },
        };
      case "read": {
        const { format, paths, options, schema } = plan;
        const given = { ...(format && { format }), ...(schema && { schema: schema.json() }) };
        return { read: { dataSource: { ...given, paths: [...paths], options } } };
      }
      case "join": {
        const [left, right] = [yield* this.encode(plan.left), yield* this.encode(plan.right)];
        const condition = plan.condition && { joinCondition: encodeExpression(plan.condition) };
        return {
          join: {
            left,
            right,
            joinType: JOIN_TYPES[plan.type],
            usingColumns: [...plan.using],
            ...condition,
          },
        };
      }
      case "setOperation": {
        const [leftInput, rightInput] = [
          yield* this.encode(plan.left),
          yield* this.encode(plan.right),
        ];
        return {
          setOp: {
            leftInput,
            rightInput,
            setOpType: SET_OPERATORS[plan.operator],
            isAll: plan.keepsDuplicates,
          },
        };
      }
      case "table":
      case "tableFunction":
      case "lateralJoin":
      case "pivot":
      case "unpivot":
      case "sample":
      case "repartition":
      case "oneRow":
      case "values":
      case "with":
      case "select":
      case "slice":
      case "naturalJoin":
      case "lateralView":
        return present<Proto.RelationJson>(
          undefined,
          `The relation for a plan of the kind ${plan.kind}`,
        );
      default:
        return encodeUnary(plan, yield* this.encode(plan.input));
    }
  }
}
