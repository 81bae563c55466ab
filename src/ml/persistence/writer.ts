import { expectText } from "../../calls/arguments.ts";
import { type Cancellation, runTwin } from "../../calls/optionals.ts";
import { SPARK_VERSION } from "../../catalog/settings.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { runBlocking } from "../../plan/drivers.ts";
import type { Task } from "../../plan/task.ts";
import { frameOf } from "../../sql/frame.ts";
import { SparkSession } from "../../sql/session.ts";
import { VALUES } from "../param/params.ts";
import { paramsJson } from "./param-json.ts";
import { type Contents, SAVE, type Savable } from "./saved.ts";
import { savedNameOf } from "./spark-classes.ts";

/** A folder of one file, below the stage's own. */
type Part = NonNullable<Contents["data"]> & { readonly folder: string; readonly format: string };

/** Saves one stage. On the embedded engine the folder appears whole, or not at all. */
export class MLWriter {
  readonly #stage: Savable;
  #overwrites = false;
  #session: SparkSession | undefined;

  constructor(stage: Savable) {
    this.#stage = stage;
  }

  /** Lets `save` replace what is at the path. */
  overwrite(): this {
    this.#overwrites = true;
    return this;
  }

  /** Saves through this session, and not the active one. */
  session(sparkSession: SparkSession): this {
    this.#session = sparkSession;
    return this;
  }

  /** Accepted for PySpark's sake. No stage has an option. */
  option(_key: string, _value: unknown): this {
    return this;
  }

  /** Writes the folder. In a session on a cluster, `path` is one of the cluster's. */
  save(path: string): void {
    runBlocking(this.#save(path));
  }

  /** `save`, without blocking. */
  saveAsync(path: string, signal?: Cancellation): Promise<void> {
    return runTwin([signal], () => this.#save(path));
  }

  *#save(path: string): Task<void> {
    const spark = this.#session ?? SparkSession.builder.getOrCreate();
    const parts = partsOf(this.#stage, "");
    const { engine } = frameOf(spark.range(0)).core;
    yield* engine.writeFolder(expectText(path, "path"), this.#overwrites, function* (root) {
      for (const { folder, format, schema, rows } of parts) {
        yield* engine.write({
          kind: "save",
          input: frameOf(spark.createDataFrame(rows, schema).coalesce(1)).plan,
          format,
          options: {},
          target: { kind: "path", path: root + folder },
          mode: "error",
          partitionBy: [],
          clusterBy: [],
          sortBy: [],
          buckets: undefined,
        });
      }
    });
  }
}

/** The metadata comes last, so that a folder which a cluster has not finished does not load. */
function partsOf(stage: Savable, folder: string): Part[] {
  const { data, stages = {}, metadata: { paramMap, ...more } = {} } = stage[SAVE]();
  const { given, defaults, others } = stage[VALUES]();
  const name = savedNameOf(stage.constructor);
  if (name === stage.constructor.name && others.length > 0) {
    throw new IllegalArgumentException(
      `Only the params of ${name} can be saved, and \`${others[0]}\` is none. Make it a param.`,
    );
  }
  const head = {
    class: name,
    timestamp: Date.now(),
    sparkVersion: SPARK_VERSION,
    uid: stage.uid,
    ...more,
  };
  const params = paramMap ? JSON.stringify(paramMap) : paramsJson(given);
  const text = `${JSON.stringify(head).slice(0, -1)},"paramMap":${params},"defaultParamMap":${paramsJson(defaults)}}`;
  return [
    ...Object.entries(stages).flatMap(([child, inner]) => partsOf(inner, `${folder}/${child}`)),
    ...(data ? [{ ...data, folder: `${folder}/data`, format: "parquet" }] : []),
    { folder: `${folder}/metadata`, format: "text", schema: "value string", rows: [[text]] },
  ];
}
