import { missingInIskra, present } from "../../../errors/conditions.ts";
import { joinName } from "../../../plan/names.ts";
import { subqueryPlansOf } from "../../../plan/parts.ts";
import { isParsed, type Plan, type PlanOf } from "../../../plan/plan.ts";
import type { Task } from "../../../plan/task.ts";
import { encodeType } from "../data-types.ts";
import type { CommandJson } from "../generated/spark/connect/commands_pb.ts";
import type * as Proto from "../generated/spark/connect/relations_pb.ts";
import type { ExecutePlanResponseJson } from "../generated/spark/connect/service_pb.ts";
import { encodeBinary } from "./binary.ts";
import { encodeExpression, planIdOf } from "./expression.ts";
import { encodeUnary } from "./unary.ts";

/** The plans whose relation refers to something that must first be put on the server. */
export interface Staging {
  local(plan: PlanOf<"local">): Task<Proto.RelationJson>;
  /** Runs a command, and returns the response that holds its result. */
  command(command: CommandJson): Task<ExecutePlanResponseJson>;
  transform(plan: PlanOf<"transform">, input: Proto.RelationJson): Task<Proto.RelationJson>;
}

/** Turns plans into the relations of one session. Each plan is encoded, and staged, once. */
export class RelationEncoder {
  readonly #staging: Staging;
  readonly #relations = new WeakMap<Plan, Proto.RelationJson>();

  constructor(staging: Staging) {
    this.#staging = staging;
  }

  *encode(plan: Plan): Task<Proto.RelationJson> {
    const known = this.#relations.get(plan);
    if (known) return known;
    const root = { ...(yield* this.#body(plan)), common: { planId: planIdOf(plan) } };
    const references: Proto.RelationJson[] = [];
    for (const subquery of subqueryPlansOf(plan)) {
      // The server finds a subquery by the id of the outermost relation.
      references.push({
        ...(yield* this.encode(subquery)),
        common: { planId: planIdOf(subquery) },
      });
    }
    const relation = references.length > 0 ? { withRelations: { root, references } } : root;
    this.#relations.set(plan, relation);
    return relation;
  }

  *#body(plan: Plan): Task<Proto.RelationJson> {
    if (isParsed(plan)) throw missingInIskra("The text of a parsed plan");
    switch (plan.kind) {
      case "local":
        return yield* this.#staging.local(plan);
      case "supplied":
        throw missingInIskra("The rows of an RDD");
      case "sql":
        return yield* this.#runSql(plan);
      case "transform":
        return yield* this.#staging.transform(plan, yield* this.encode(plan.input));
      case "range": {
        const { start, end, step, partitions } = plan;
        const bounds = { start: String(start), end: String(end), step: String(step) };
        return { range: { ...bounds, ...(partitions && { numPartitions: partitions }) } };
      }
      case "read": {
        const { format, paths, options, schema } = plan;
        const given = { ...(format && { format }), ...(schema && { schema: schema.json() }) };
        return { read: { dataSource: { ...given, paths: [...paths], options } } };
      }
      case "parse": {
        const { options, schema } = plan;
        const format = plan.format === "csv" ? "PARSE_FORMAT_CSV" : "PARSE_FORMAT_JSON";
        const input = yield* this.encode(plan.input);
        return { parse: { input, format, options, ...(schema && { schema: encodeType(schema) }) } };
      }
      case "table":
        return { read: { namedTable: { unparsedIdentifier: joinName(plan.name) } } };
      case "tableFunction":
        return {
          unresolvedTableValuedFunction: {
            functionName: plan.name,
            arguments: plan.args.map(encodeExpression),
          },
        };
      case "catalog": {
        const { call, ...args } = plan.request;
        const schema = "schema" in args && args.schema ? encodeType(args.schema) : undefined;
        return { catalog: { [call]: JSON.parse(JSON.stringify({ ...args, schema })) } };
      }
      case "createView": {
        const { name, isGlobal, replaces: replace } = plan;
        yield* this.#staging.command({
          createDataframeView: { input: yield* this.encode(plan.input), name, isGlobal, replace },
        });
        return { range: { end: "0", step: "1" } };
      }
      case "checkpoint": {
        const checkpointCommand = {
          relation: yield* this.encode(plan.input),
          local: plan.isLocal,
          eager: plan.isEager,
        };
        const { checkpointCommandResult } = yield* this.#staging.command({ checkpointCommand });
        return {
          cachedRemoteRelation: present(
            checkpointCommandResult?.relation,
            "The server's checkpoint",
          ),
        };
      }
      default:
        if ("input" in plan) return encodeUnary(plan, yield* this.encode(plan.input));
        return encodeBinary(plan, yield* this.encode(plan.left), yield* this.encode(plan.right));
    }
  }

  /** A statement acts once, here. The server answers with the relation that stands for its rows. */
  *#runSql({ text, named, positional, frames }: PlanOf<"sql">): Task<Proto.RelationJson> {
    const namedArguments = Object.fromEntries(
      named.map(([name, value]) => [name, encodeExpression(value)]),
    );
    const root = {
      sql: { query: text, namedArguments, posArguments: positional.map(encodeExpression) },
    };
    const references: Proto.RelationJson[] = [];
    for (const [alias, frame] of frames)
      references.push({ subqueryAlias: { alias, input: yield* this.encode(frame) } });
    const input = references.length > 0 ? { withRelations: { root, references } } : root;
    return (
      (yield* this.#staging.command({ sqlCommand: { input } })).sqlCommandResult?.relation ?? input
    );
  }
}
