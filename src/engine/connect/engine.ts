import type { Log } from "../../catalog/log.ts";
import { notImplemented } from "../../errors/conditions.ts";
import { INSTEAD_OF_CLOSURES } from "../../errors/not-implemented-members.ts";
import type { Plan } from "../../plan/plan.ts";
import { type Task, waitFor } from "../../plan/task.ts";
import type { WriteRequest } from "../../plan/write.ts";
import type { StructType } from "../../types/data-type.ts";
import type { CacheLevel, Engine, ExplainMode } from "../engine.ts";
import { Result } from "../result.ts";
import { parseAddress } from "./address.ts";
import { RemoteConfiguration } from "./configuration.ts";
import { Connection } from "./connection.ts";
import { decodeSchema } from "./data-types.ts";
import { RelationEncoder } from "./encode/relation.ts";
import { encodeWrite } from "./encode/write.ts";
import type { RelationJson } from "./generated/spark/connect/relations_pb.ts";
import type {
  AnalyzePlanRequestJson,
  AnalyzePlanResponseJson,
} from "./generated/spark/connect/service_pb.ts";
import { RemoteModels } from "./models.ts";

/**
 * The plans that are analysed as they are made: those whose calls have an `Async` twin, because
 * they read data or act at once. Asking the server about every step would block on each of them.
 */
const CHECKED_AT_ONCE: readonly Plan["kind"][] = [
  "read",
  "sql",
  "table",
  "checkpoint",
  "transpose",
  "crosstab",
  "transform",
  "correlation",
  "chiSquareTest",
  "kolmogorovSmirnovTest",
];

const EXPLAIN_MODES = {
  simple: "EXPLAIN_MODE_SIMPLE",
  extended: "EXPLAIN_MODE_EXTENDED",
  codegen: "EXPLAIN_MODE_CODEGEN",
  cost: "EXPLAIN_MODE_COST",
  formatted: "EXPLAIN_MODE_FORMATTED",
} as const;

/** The engine for the server that a connection string names. */
export function connect(url: string, settings: readonly [string, string][], log: Log): Engine {
  const address = parseAddress(url);
  const connection = new Connection(address, settings, log);
  return new ConnectEngine(connection, connection.newSession(address.sessionId));
}

/** A session on a Spark Connect server, which both gives a plan its meaning and computes it. */
class ConnectEngine implements Engine {
  readonly configuration: RemoteConfiguration;
  readonly stages: RemoteModels;
  readonly workspace = undefined;
  readonly #connection: Connection;
  readonly #session: string;
  readonly #encoder: RelationEncoder;
  readonly #schemas = new WeakMap<Plan, StructType>();

  constructor(connection: Connection, session: string) {
    const { worker } = connection;
    this.#connection = connection;
    this.#session = session;
    this.configuration = new RemoteConfiguration(worker, session);
    this.stages = new RemoteModels(worker, session, (plan) => this.#encoder.encode(plan));
    this.#encoder = new RelationEncoder({
      local: ({ schema, batch }) =>
        waitFor(worker.call("upload", { session, schema: schema.json(), batch })),
      command: (command) => waitFor(worker.call("command", { session, command })),
      transform: (plan, input) => this.stages.transform(plan, input),
    });
  }

  *version(): Task<string> {
    return (yield* this.#analyze({ sparkVersion: {} })).sparkVersion?.version ?? "";
  }

  *check(plan: Plan): Task<void> {
    if (plan.kind === "createView") yield* this.#encoder.encode(plan);
    if (CHECKED_AT_ONCE.includes(plan.kind)) yield* this.schemaOf(plan);
  }

  *schemaOf(plan: Plan): Task<StructType> {
    const known = this.#schemas.get(plan);
    if (known) return known;
    const response = yield* this.#analyze({ schema: { plan: yield* this.#rooted(plan) } });
    const schema = decodeSchema(response.schema?.schema);
    this.#schemas.set(plan, schema);
    return schema;
  }

  *execute(plan: Plan): Task<Result> {
    const { worker, log, endpoint } = this.#connection;
    const start = performance.now();
    const relation = yield* this.#encoder.encode(plan);
    const { schema, page } = yield* waitFor(
      worker.call("execute", { session: this.#session, relation }),
    );
    log.write(
      "INFO",
      `A query on ${endpoint} took ${Math.round(performance.now() - start)} ms to its first rows.`,
    );
    return new Result(schema ? decodeSchema(schema) : yield* this.schemaOf(plan), page, worker);
  }

  *write(request: WriteRequest): Task<void> {
    const command = encodeWrite(request, yield* this.#encoder.encode(request.input));
    yield* waitFor(this.#connection.worker.call("command", { session: this.#session, command }));
  }

  registerFunction(): void {
    throw notImplemented("A UDF on a cluster", INSTEAD_OF_CLOSURES);
  }

  *writeFolder(
    path: string,
    overwrites: boolean,
    fill: (folder: string) => Task<void>,
  ): Task<void> {
    yield* this.stages.makeRoom(path, overwrites);
    yield* fill(path);
  }

  *explain(plan: Plan, mode: ExplainMode): Task<string> {
    const explain = { plan: yield* this.#rooted(plan), explainMode: EXPLAIN_MODES[mode] };
    return (yield* this.#analyze({ explain })).explain?.explainString ?? "";
  }

  *isLocal(plan: Plan): Task<boolean> {
    return (
      (yield* this.#analyze({ isLocal: { plan: yield* this.#rooted(plan) } })).isLocal?.isLocal ??
      false
    );
  }

  *inputFiles(plan: Plan): Task<string[]> {
    return (
      (yield* this.#analyze({ inputFiles: { plan: yield* this.#rooted(plan) } })).inputFiles
        ?.files ?? []
    );
  }

  *semanticHash(plan: Plan): Task<number> {
    return (
      (yield* this.#analyze({ semanticHash: { plan: yield* this.#rooted(plan) } })).semanticHash
        ?.result ?? 0
    );
  }

  *sameSemantics(plan: Plan, other: Plan): Task<boolean> {
    const sameSemantics = {
      targetPlan: yield* this.#rooted(plan),
      otherPlan: yield* this.#rooted(other),
    };
    return (yield* this.#analyze({ sameSemantics })).sameSemantics?.result ?? false;
  }

  *persist(plan: Plan, level: CacheLevel): Task<void> {
    yield* this.#analyze({
      persist: { relation: yield* this.#encoder.encode(plan), storageLevel: { ...level } },
    });
  }

  *unpersist(plan: Plan, blocking: boolean): Task<void> {
    yield* this.#analyze({ unpersist: { relation: yield* this.#encoder.encode(plan), blocking } });
  }

  fork(): Engine {
    return new ConnectEngine(this.#connection, this.#connection.newSession());
  }

  stop(): Task<void> {
    return this.#connection.close();
  }

  *#rooted(plan: Plan): Task<{ root: RelationJson }> {
    return { root: yield* this.#encoder.encode(plan) };
  }

  #analyze(request: AnalyzePlanRequestJson): Task<AnalyzePlanResponseJson> {
    return waitFor(this.#connection.worker.call("analyze", { session: this.#session, request }));
  }
}
