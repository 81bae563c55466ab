import { notImplemented, present } from "../../errors/conditions.ts";
import type { Learnt, Plan, PlanOf, Stage } from "../../plan/plan.ts";
import { type Task, waitFor } from "../../plan/task.ts";
import type { Row } from "../../types/row.ts";
import { readRows } from "../../types/value.ts";
import type { RemoteModel, StageFitter } from "../engine.ts";
import { Result } from "../result.ts";
import type { ConnectWorker } from "./connection.ts";
import { decodeSchema } from "./data-types.ts";
import { decodeAttribute, encodeLiteral } from "./encode/literal.ts";
import { encodeOperator, encodeParams, helperCall } from "./encode/stage.ts";
import type { MlCommandJson, MlCommandResultJson } from "./generated/spark/connect/commands_pb.ts";
import type { FetchJson, RelationJson } from "./generated/spark/connect/relations_pb.ts";

/** The models that one session holds on the server. Each is deleted once nothing here refers to it. */
export class RemoteModels implements StageFitter {
  readonly #worker: ConnectWorker;
  readonly #session: string;
  readonly #encode: (plan: Plan) => Task<RelationJson>;
  readonly #ids = new WeakMap<object, string>();
  readonly #unused: FinalizationRegistry<string>;

  constructor(worker: ConnectWorker, session: string, encode: (plan: Plan) => Task<RelationJson>) {
    this.#worker = worker;
    this.#session = session;
    this.#encode = encode;
    this.#unused = new FinalizationRegistry((id) =>
      worker.notify("command", {
        session,
        command: { mlCommand: { delete: { objRefs: [{ id }] } } },
      }),
    );
  }

  *fit(estimator: Stage, dataset: Plan): Task<RemoteModel> {
    const key = {};
    const id = yield* this.#create(key, yield* this.#fitCommand(estimator, dataset));
    const fetchOf = (method: string) => ({ objRef: { id }, methods: [{ method }] });
    return {
      key,
      attribute: (name) => this.#attribute(fetchOf(name)),
      table: (name) => this.#rowsOf({ mlRelation: { fetch: fetchOf(name) } }),
    };
  }

  *load(model: Stage, path: string): Task<object> {
    const key = {};
    yield* this.#create(key, {
      read: { operator: encodeOperator(model, "OPERATOR_TYPE_MODEL"), path },
    });
    return key;
  }

  /** Removes what is at `path` if `overwrites`, and else fails if anything is. */
  *makeRoom(path: string, overwrites: boolean): Task<void> {
    const args = [{ param: { string: path } }, { param: { boolean: overwrites } }];
    yield* this.#run({ fetch: helperCall("handleOverwrite", args) });
  }

  *transform({ stage, model }: PlanOf<"transform">, input: RelationJson): Task<RelationJson> {
    const operator = model
      ? { objRef: { id: this.#ids.get(model.key) ?? (yield* this.#rebuild(model, stage)) } }
      : { transformer: encodeOperator(stage, "OPERATOR_TYPE_TRANSFORMER") };
    return { mlRelation: { transform: { ...operator, input, params: encodeParams(stage) } } };
  }

  /** Puts on the server a model that was made elsewhere: in this process, or in another session. */
  *#rebuild({ key, recipe }: Learnt, { uid }: Stage): Task<string> {
    const steps = recipe();
    if (!steps) {
      throw notImplemented(
        `Sending the model ${uid} to a cluster`,
        "Save it in this session, at a path of the cluster's, and load it from there.",
      );
    }
    if (steps.kind === "fit")
      return yield* this.#create(key, yield* this.#fitCommand(steps.estimator, steps.dataset));
    const args = [{ param: { string: uid } }, { param: encodeLiteral(steps.argument) }];
    return yield* this.#create(key, { fetch: helperCall(steps.method, args) });
  }

  *#attribute<Value>(fetch: FetchJson): Task<Value> {
    return decodeAttribute(present((yield* this.#run({ fetch })).param)) as Value;
  }

  *#rowsOf(relation: RelationJson): Task<Row[]> {
    const { schema, page } = yield* waitFor(
      this.#worker.call("execute", { session: this.#session, relation }),
    );
    const result = new Result(decodeSchema(schema), page, this.#worker);
    return readRows(result.schema, yield* result.all());
  }

  *#fitCommand(stage: Stage, plan: Plan): Task<MlCommandJson> {
    const estimator = encodeOperator(stage, "OPERATOR_TYPE_ESTIMATOR");
    return { fit: { estimator, params: encodeParams(stage), dataset: yield* this.#encode(plan) } };
  }

  *#create(key: object, command: MlCommandJson): Task<string> {
    const id = present((yield* this.#run(command)).operatorInfo?.objRef?.id, "The id of a model");
    this.#ids.set(key, id);
    this.#unused.register(key, id);
    return id;
  }

  *#run(mlCommand: MlCommandJson): Task<MlCommandResultJson> {
    const response = yield* waitFor(
      this.#worker.call("command", { session: this.#session, command: { mlCommand } }),
    );
    return present(response.mlCommandResult, "The result of an ML command");
  }
}
