import { expectInteger, expectList, expectText, wrongType } from "../calls/arguments.ts";
import { type AsyncOptionals, type Optionals, readOptionals, runTwin } from "../calls/optionals.ts";
import type { Log, LogLevel } from "../catalog/log.ts";
import { notImplemented, present, sparkError } from "../errors/conditions.ts";
import { IllegalArgumentException } from "../errors/exceptions.ts";
import { declareNotImplemented } from "../errors/not-implemented-members.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { Task } from "../plan/task.ts";
import { INSPECT } from "../types/python-text.ts";
import { isIterable } from "../types/value-guards.ts";
import { gather } from "./flow.ts";
import { nodeOf } from "./node.ts";
import { collectPartitions } from "./operations/collecting.ts";
import { mapPartitions } from "./operations/narrow.ts";
import { union } from "./operations/partitioning.ts";
import { type Element, expectFunction, expectPositive, optionOf } from "./options.ts";
import { RDD } from "./rdd.ts";
import type { Runtime } from "./runtime.ts";
import { Accumulator, type AccumulatorParam, Broadcast } from "./shared-variables.ts";
import * as collections from "./sources/collections.ts";
import * as files from "./sources/files.ts";
import { SparkConf } from "./spark-conf.ts";

/** What a context knows of the sessions that it serves. */
export interface Application {
  readonly appName: string;
  readonly master: string;
  readonly settings: readonly (readonly [string, string])[];
  readonly log: Log;
  readonly runtime: Runtime;
  version(): string;
  stop(): void;
}

/** Sessions lie above this folder, and hand in how to reach them. */
export interface Sessions {
  isRunning(): boolean;
  /** The context of the running session, or else of a new one with these settings. */
  contextOf(conf: SparkConf): SparkContext;
}

let sessions: Sessions | undefined;

export function provideSessions(given: Sessions): void {
  sessions = given;
}

const APPLICATIONS = new WeakMap<SparkContext, Application>();

/** The context of an application that is starting. Users' own go through a session's builder. */
export function contextOf(application: Application): SparkContext {
  const context: SparkContext = Object.create(SparkContext.prototype);
  APPLICATIONS.set(context, application);
  return context;
}

function applicationOf(context: SparkContext): Application {
  return present(APPLICATIONS.get(context));
}

export function runtimeOf(context: SparkContext): Runtime {
  return applicationOf(context).runtime;
}

export interface ContextOptions {
  master?: string;
  appName?: string;
  conf?: SparkConf;
}

export interface SliceOptions {
  /** The number of partitions. By default it is `defaultParallelism`. */
  numSlices?: number;
}

export interface FileOptions {
  /** How many partitions to aim for, as far as the files can be divided. */
  minPartitions?: number;
  /** Only `true` is implemented. For bytes, use `binaryFiles`. */
  use_unicode?: boolean;
}

export interface JobOptions {
  /** The partitions to compute. By default, all. */
  partitions?: readonly number[];
  /** Accepted for ported scripts. */
  allowLocal?: boolean;
}

type FileArguments = Optionals<FileOptions, ["minPartitions", "use_unicode"]>;
type JobOrder = ["partitions", "allowLocal"];
type Job<T, U> = (elements: IterableIterator<T>) => Iterable<U>;

/**
 * What all the sessions of a program share, and where RDDs start. Get it from `spark.sparkContext`.
 *
 * @example
 * spark.sparkContext.textFile("logs").filter((line) => line.includes("ERROR")).count(); // => 1
 */
export class SparkContext {
  /** Starts a session, for programs that use RDDs alone. It is an error if one is running. */
  constructor(...options: Optionals<ContextOptions, ["master", "appName"]>) {
    const { master, appName, conf } = readOptionals(
      "SparkContext",
      ["master", "appName", "conf"],
      options,
    );
    if (present(sessions).isRunning()) {
      const message = "A context is running already. Use SparkContext.getOrCreate(), or stop it.";
      throw sparkError("SESSION_ALREADY_EXIST", message);
    }
    const settings = new SparkConf().setAll(confOf(conf).getAll());
    if (master !== undefined) settings.setMaster(expectText(master, "master"));
    if (appName !== undefined) settings.setAppName(expectText(appName, "appName"));
    // biome-ignore lint/correctness/noConstructorReturn: the session and the program share one context
    return present(sessions).contextOf(settings);
  }

  /** The running context, or else a new one with these settings. */
  static getOrCreate(conf?: SparkConf | { conf?: SparkConf } | null): SparkContext {
    return present(sessions).contextOf(confOf(optionOf("getOrCreate", "conf", [conf])));
  }

  /** The name given to `SparkSession.builder.appName`. */
  get appName(): string {
    return applicationOf(this).appName;
  }

  /** The master, such as `local[*]`, or `remote` on a cluster. */
  get master(): string {
    return applicationOf(this).master;
  }

  /** The same as `spark.version`. */
  get version(): string {
    return applicationOf(this).version();
  }

  /** When the context was made, in milliseconds since 1970. */
  get startTime(): number {
    return runtimeOf(this).startTime;
  }

  /** `local-` and the start time, as in Spark. */
  get applicationId(): string {
    runtimeOf(this).workspace();
    return `local-${this.startTime}`;
  }

  /** The partitions that `parallelize` makes: `spark.default.parallelism`, or the master's threads. */
  get defaultParallelism(): number {
    runtimeOf(this).workspace();
    return runtimeOf(this).parallelism;
  }

  /** The partitions that `textFile` aims for. */
  get defaultMinPartitions(): number {
    return Math.min(this.defaultParallelism, 2);
  }

  /** A copy of the settings that the context started with. */
  getConf(): SparkConf {
    return new SparkConf().setAll(applicationOf(this).settings);
  }

  /**
   * An RDD of local elements, in consecutive slices.
   *
   * @example
   * spark.sparkContext.parallelize(["a", "b", "c"], 2).glom().collect()[1]; // => b,c
   */
  parallelize<T extends Element>(
    c: Iterable<T>,
    ...options: Optionals<SliceOptions, ["numSlices"]>
  ): RDD<T> {
    if (typeof c !== "string" && !isIterable(c)) throw wrongType("c", "an iterable", c);
    const count = slicesOf(this, optionOf("parallelize", "numSlices", options));
    const node = collections.parallelize(runtimeOf(this), [...c], count);
    return new RDD(this, node, "ParallelCollectionRDD");
  }

  /** The integers from `start` up to `end`, or with one argument from 0 up to that. */
  range(
    start: number,
    ...options: Optionals<
      SliceOptions & { end?: number; step?: number },
      ["end", "step", "numSlices"]
    >
  ): RDD<number> {
    const given = readOptionals("range", ["end", "step", "numSlices"], options);
    const [from, to] = given.end === undefined ? [0, start] : [start, given.end];
    const bounds = {
      start: expectInteger(from, "start"),
      end: expectInteger(to, "end"),
      step: expectInteger(given.step ?? 1, "step"),
    };
    if (bounds.step === 0) throw new IllegalArgumentException("The step of a range cannot be 0.");
    if (!Object.values(bounds).every(Number.isSafeInteger))
      throw notImplemented("An RDD's range beyond 2 ** 53", "Use spark.range(...).rdd.");
    return new RDD(
      this,
      collections.range(runtimeOf(this), bounds, slicesOf(this, given.numSlices)),
    );
  }

  /** An RDD without partitions. */
  emptyRDD<T = never>(): RDD<T> {
    return new RDD(this, collections.parallelize<T>(runtimeOf(this), [], 0), "EmptyRDD");
  }

  /** The lines of UTF-8 files. `name` is a file, a folder or a pattern, or several with commas between. */
  textFile(name: string, ...options: FileArguments): RDD<string> {
    const least = partitionsOf(this, "textFile", options);
    return new RDD(this, files.textFile(runtimeOf(this), expectText(name, "name"), least));
  }

  /** The address and the whole text of each file. */
  wholeTextFiles(path: string, ...options: FileArguments): RDD<[string, string]> {
    const least = partitionsOf(this, "wholeTextFiles", options);
    return new RDD(this, files.wholeTextFiles(runtimeOf(this), expectText(path, "path"), least));
  }

  /** The address and the bytes of each file, as they are stored. */
  binaryFiles(
    path: string,
    ...options: Optionals<Pick<FileOptions, "minPartitions">, ["minPartitions"]>
  ): RDD<[string, Uint8Array]> {
    const least = partitionsOf(this, "binaryFiles", options);
    return new RDD(this, files.binaryFiles(runtimeOf(this), expectText(path, "path"), least));
  }

  /** The bytes of files, cut into records of one length. */
  binaryRecords(path: string, recordLength: number): RDD<Uint8Array> {
    const length = expectPositive(recordLength, "recordLength");
    return new RDD(this, files.binaryRecords(runtimeOf(this), expectText(path, "path"), length));
  }

  /** The elements of all these RDDs. */
  union<T>(rdds: readonly RDD<T>[]): RDD<T> {
    const nodes = expectList(rdds, "rdds").map((rdd) => nodeOf<T>(rdd, "rdds"));
    if (nodes.length === 0) throw sparkError("CANNOT_BE_EMPTY", "A union needs at least one RDD.");
    return new RDD(this, union(nodes));
  }

  /** Wraps a value for functions to read. */
  broadcast<T>(value: T): Broadcast<T> {
    runtimeOf(this).workspace();
    return new Broadcast(value);
  }

  /** A total that starts at `value`. For anything but a number, `accum_param` says how to add. */
  accumulator(value: number): Accumulator<number>;
  accumulator<T>(
    value: T,
    accum_param?: AccumulatorParam<T> | { accum_param: AccumulatorParam<T> },
  ): Accumulator<T>;
  accumulator<T>(
    value: T,
    param?: AccumulatorParam<T> | { accum_param: AccumulatorParam<T> },
  ): Accumulator<T> {
    runtimeOf(this).workspace();
    return new Accumulator(value, param && "accum_param" in param ? param.accum_param : param);
  }

  /** All that `partitionFunc` gives for some partitions of `rdd`. */
  runJob<T, U>(
    rdd: RDD<T>,
    partitionFunc: Job<T, U>,
    ...options: Optionals<JobOptions, JobOrder>
  ): U[] {
    return runBlocking(jobOf(rdd, partitionFunc, options));
  }

  /** `runJob`, without blocking. */
  runJobAsync<T, U>(
    rdd: RDD<T>,
    partitionFunc: Job<T, U>,
    ...options: AsyncOptionals<JobOptions, JobOrder>
  ): Promise<U[]> {
    return runTwin(options, (rest) => jobOf(rdd, partitionFunc, rest));
  }

  /** Sets how much is written to standard error. At `INFO` each query is timed, and at `DEBUG` its SQL is shown. */
  setLogLevel(logLevel: LogLevel | Lowercase<LogLevel>): void {
    applicationOf(this).log.setLevel(logLevel);
  }

  /** Accepted for ported scripts. The embedded engine keeps checkpoints itself, and a cluster has a folder of its own. */
  setCheckpointDir(_dirName: string): void {}

  /** Ends every session. */
  stop(): void {
    applicationOf(this).stop();
  }

  toString(): string {
    return `<SparkContext master=${this.master} appName=${this.appName}>`;
  }

  [INSPECT](): string {
    return String(this);
  }
}

function confOf(conf: unknown): SparkConf {
  if (conf === undefined || conf instanceof SparkConf) return conf ?? new SparkConf();
  throw wrongType("conf", "a SparkConf", conf);
}

function slicesOf(context: SparkContext, numSlices: unknown): number {
  return expectPositive(numSlices ?? context.defaultParallelism, "numSlices");
}

function partitionsOf(context: SparkContext, method: string, args: readonly unknown[]): number {
  const given = readOptionals(method, ["minPartitions", "use_unicode"], args);
  if (given.use_unicode === false) throw notImplemented("use_unicode: false", "Use binaryFiles.");
  return expectPositive(given.minPartitions || context.defaultMinPartitions, "minPartitions");
}

function jobOf<T, U>(rdd: RDD<T>, f: Job<T, U>, args: readonly unknown[]): Task<U[]> {
  const { partitions } = readOptionals("runJob", ["partitions", "allowLocal"], args);
  expectFunction(f, "partitionFunc");
  const node = mapPartitions(nodeOf<T>(rdd, "rdd"), (_, elements) => f(elements));
  if (partitions === undefined) return node.runtime.job(gather(node.readAll()));
  const indices = expectList(partitions, "partitions").map((at) => expectInteger(at, "partitions"));
  return node.runtime.job(collectPartitions(node, indices));
}

declareNotImplemented(
  SparkContext,
  "addArchive addFile addPyFile cancelAllJobs cancelJobGroup setJobDescription setJobGroup statusTracker uiWebUrl",
);
declareNotImplemented(
  SparkContext,
  "hadoopFile hadoopRDD newAPIHadoopFile newAPIHadoopRDD pickleFile sequenceFile",
  "Use textFile or binaryFiles, or spark.read.",
);
