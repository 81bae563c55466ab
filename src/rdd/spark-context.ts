import { Log, type LogLevel } from "../catalog/log.ts";
import { notImplemented } from "../errors/conditions.ts";
import { declareNotImplemented, INSTEAD_OF_CLOSURES } from "../errors/not-implemented-members.ts";

export interface Application {
  readonly appName: string;
  readonly master: string;
  readonly log: Log;
  version(): string;
  stop(): void;
}

/** What all the sessions of a program share. Get it from `spark.sparkContext`. */
export class SparkContext {
  readonly #application: Application;

  constructor(application: Application) {
    if (!(application?.log instanceof Log)) {
      throw notImplemented(
        "new SparkContext()",
        "Use SparkSession.builder.getOrCreate().sparkContext.",
      );
    }
    this.#application = application;
  }

  /** The name given to `SparkSession.builder.appName`. */
  get appName(): string {
    return this.#application.appName;
  }

  /** The master, such as `local[*]`, or `remote` on a cluster. */
  get master(): string {
    return this.#application.master;
  }

  /** The same as `spark.version`. */
  get version(): string {
    return this.#application.version();
  }

  /** Sets how much is written to standard error. At `INFO` each query is timed, and at `DEBUG` its SQL is shown. */
  setLogLevel(logLevel: LogLevel | Lowercase<LogLevel>): void {
    this.#application.log.setLevel(logLevel);
  }

  /** Accepted for ported scripts. The embedded engine keeps checkpoints itself, and a cluster has a folder of its own. */
  setCheckpointDir(_dirName: string): void {}

  /** Ends every session. */
  stop(): void {
    this.#application.stop();
  }

  toString(): string {
    return `<SparkContext master=${this.master} appName=${this.appName}>`;
  }
}

declareNotImplemented(
  SparkContext,
  "addFile applicationId defaultMinPartitions defaultParallelism getConf",
);
declareNotImplemented(
  SparkContext,
  "accumulator binaryFiles binaryRecords broadcast emptyRDD parallelize range textFile union wholeTextFiles",
  INSTEAD_OF_CLOSURES,
);
