import type { ListedFile } from "../io/listing.ts";
import type { Code } from "../plan/code.ts";
import type { Plan, Stage } from "../plan/plan.ts";
import type { Task } from "../plan/task.ts";
import type { WriteRequest } from "../plan/write.ts";
import type { StructType } from "../types/data-type.ts";
import type { Row } from "../types/row.ts";
import type { Result } from "./result.ts";

/** Where one session's plans are given meaning and run. */
export interface Engine {
  readonly configuration: Configuration;
  /** Present where Spark's ML stages run by name. Elsewhere they expand into plain plans. */
  readonly stages: StageFitter | undefined;
  /** Present where the engine is in this process, as RDDs need it to be. */
  readonly workspace: Workspace | undefined;
  version(): Task<string>;
  /** Called as a DataFrame is made. Raises the errors that the engine can find at that time. */
  check(plan: Plan): Task<void>;
  schemaOf(plan: Plan): Task<StructType>;
  /** With `isStreamed`, the engine should not hold all the rows at once. */
  execute(plan: Plan, isStreamed?: boolean): Task<Result>;
  write(request: WriteRequest): Task<void>;
  /** Lets SQL text and `call_function` call `code` by its name. */
  registerFunction(code: Code): void;
  /** Has `fill` write below a folder, which then is all that is at `path`. */
  writeFolder(path: string, overwrites: boolean, fill: (folder: string) => Task<void>): Task<void>;
  /** The steps by which the engine would compute `plan`, for people to read. */
  explain(plan: Plan, mode: ExplainMode): Task<string>;
  /** What the engine can tell of `plan` without running it. */
  isLocal(plan: Plan): Task<boolean>;
  inputFiles(plan: Plan): Task<string[]>;
  semanticHash(plan: Plan): Task<number>;
  sameSemantics(plan: Plan, other: Plan): Task<boolean>;
  /** Keeps the rows of `plan` from the next time that they are computed. */
  persist(plan: Plan, level: CacheLevel): Task<void>;
  unpersist(plan: Plan, isBlocking: boolean): Task<void>;
  /** An engine for a new session, with the first one's starting settings and its resources. */
  fork(): Engine;
  /** Ends this session and those that share its resources. */
  stop(): Task<void>;
}

export const EXPLAIN_MODES = ["simple", "extended", "codegen", "cost", "formatted"] as const;
export type ExplainMode = (typeof EXPLAIN_MODES)[number];

/** A session's settings. */
export interface Configuration {
  /** The value that was set, or else Spark's default. A key that has neither is an error. */
  get(key: string): Task<string>;
  /** The value that was set, if one was. */
  explicit(key: string): Task<string | undefined>;
  entries(): Task<[string, string][]>;
  set(key: string, value: string): Task<void>;
  unset(key: string): Task<void>;
  isModifiable(key: string): Task<boolean>;
  /** Sets those of `settings` that can still change, and warns of the others. */
  merge(settings: ReadonlyMap<string, string>): Task<void>;
}

/** The files and the room that an engine lends to work on the calling thread. */
export interface Workspace {
  listFiles(paths: readonly string[]): Task<readonly ListedFile[]>;
  /** Makes listed files readable at their `path`. */
  fetchFiles(paths: readonly string[]): Task<void>;
  newSpill(): Spill;
}

/** Texts that are kept off the JavaScript heap, in order. */
export interface Spill {
  append(rows: readonly { key: string; text: string }[]): Task<void>;
  /** Orders the texts by the code points of their keys, and equal ones as they came. It ends the appending. */
  sort(isDescending: boolean): Task<void>;
  read(from: number, to: number): Task<string[]>;
  drop(): void;
}

export interface CacheLevel {
  readonly useDisk: boolean;
  readonly useMemory: boolean;
  readonly useOffHeap: boolean;
  readonly deserialized: boolean;
  readonly replication: number;
}

export interface StageFitter {
  fit(estimator: Stage, dataset: Plan): Task<RemoteModel>;
  /** Has the cluster read the model that is saved at `path`, and gives its key. */
  load(model: Stage, path: string): Task<object>;
}

/** A model that a cluster holds. */
export interface RemoteModel {
  /** The model is kept for as long as this lives, and a transform whose `model` has it uses it. */
  readonly key: object;
  /** One of its attributes, as users see values. Spark's class fixes the type. */
  attribute<Value>(name: string): Task<Value>;
  /** The rows of an attribute that is a DataFrame. */
  table(name: string): Task<Row[]>;
}
