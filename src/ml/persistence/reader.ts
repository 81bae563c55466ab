import { expectText } from "../../calls/arguments.ts";
import { type Cancellation, readOptionals, runTwin } from "../../calls/optionals.ts";
import { notImplemented } from "../../errors/conditions.ts";
import { IllegalArgumentException, PySparkException } from "../../errors/exceptions.ts";
import { runBlocking } from "../../plan/drivers.ts";
import { quoted } from "../../plan/names.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf, type SessionCore } from "../../sql/frame.ts";
import { col } from "../../sql/functions/index.ts";
import { SparkSession } from "../../sql/session.ts";
import { DataType, type StructType } from "../../types/data-type.ts";
import type { Row } from "../../types/row.ts";
import type { Json, JsonObject } from "../../types/type-json.ts";
import { isPlainObject } from "../../types/value-guards.ts";
import { RESTORE } from "../param/params.ts";
import { sparkTypeOf } from "../param/type-converters.ts";
import { paramValueOf, parseMetadata } from "./param-json.ts";
import { LOADED, type Savable, type SavedFolder, type StageClass } from "./saved.ts";
import { SPARK_CLASSES, savedNameOf } from "./spark-classes.ts";

export interface LoadOptions {
  /** Stages of your own that the folder may hold. A folder can name no other code. */
  readonly classes?: readonly StageClass[];
}

/** These say all there is to say, however deep in the folder they arise. */
const PASSED_ON = /^(NOT_IMPLEMENTED|OPERATION_CANCELED|PATH_NOT_FOUND|NO_ACTIVE_SESSION)$/;
const DAMAGED = new WeakSet<Error>();

/** Loads stages of one class. */
export class MLReader<Loaded extends Savable> {
  readonly #Class: StageClass<Loaded>;
  #session: SparkSession | undefined;

  constructor(Class: StageClass<Loaded>) {
    this.#Class = Class;
  }

  /** Loads through this session, and not the active one. */
  session(sparkSession: SparkSession): this {
    this.#session = sparkSession;
    return this;
  }

  /** The stage that was saved at `path`. */
  load(path: string, options?: LoadOptions): Loaded {
    return runBlocking(loadStage(this.#Class, path, options, this.#session));
  }

  /** `load`, without blocking. */
  loadAsync(path: string, options?: AbortSignal | (LoadOptions & Cancellation)): Promise<Loaded> {
    return runTwin([options], ([rest]) => loadStage(this.#Class, path, rest, this.#session));
  }
}

export function* loadStage<Loaded extends Savable>(
  Class: StageClass<Loaded>,
  path: string,
  options: unknown,
  spark = SparkSession.builder.getOrCreate(),
): Task<Loaded> {
  const { classes = [] } = readOptionals("load", ["classes"], [options]);
  const own = [Class, ...(Array.isArray(classes) ? classes : [classes])];
  const known = new Map([
    ...SPARK_CLASSES,
    ...own.map((each) => [savedNameOf(each), each] as const),
  ]);
  const stage = yield* stageAt(expectText(path, "path"), frameOf(spark.range(0)).core, known);
  if (stage instanceof Class) return stage;
  const { name } = stage.constructor;
  throw new IllegalArgumentException(
    `${path} holds a ${name}, not a ${Class.name}. Use ${name}.load.`,
  );
}

function* stageAt(
  path: string,
  core: SessionCore,
  known: ReadonlyMap<string, StageClass>,
): Task<Savable> {
  const read = (folder: string, format: string) =>
    core.open({
      kind: "read",
      format,
      paths: [`${path}/${folder}`],
      options: {},
      schema: undefined,
    });
  try {
    const [[text] = []] = yield* frameOf(yield* read("metadata", "text")).cells();
    const metadata = objectOf(typeof text === "string" ? parseMetadata(text) : text, "metadata");
    const folder: SavedFolder = {
      path,
      core,
      metadata,
      predates(major, minor = 0) {
        const [savedMajor = major, savedMinor = 0] = String(metadata.sparkVersion)
          .split(".")
          .map(Number);
        return savedMajor < major || (savedMajor === major && savedMinor < minor);
      },
      *rows(schema) {
        return yield* rowsOf(yield* read("data", "parquet"), schema);
      },
      *row(schema) {
        const [row, other] = yield* this.rows(schema);
        if (row && !other) return row;
        throw new IllegalArgumentException("Its data should be one row.");
      },
      stage: (inner) => stageAt(`${path}/${inner}`, core, known),
    };
    const Class = classNamed(metadata.class, known);
    const stage: Savable = yield* Reflect.get(Class, "_load").call(Class, folder);
    restoreParams(stage, metadata);
    yield* stage[LOADED](folder);
    return stage;
  } catch (cause) {
    if (!(cause instanceof Error) || DAMAGED.has(cause)) throw cause;
    if (cause instanceof PySparkException && PASSED_ON.test(cause.getCondition() ?? ""))
      throw cause;
    const error = new IllegalArgumentException(
      `The stage at ${path} cannot be loaded. ${cause.message}`,
      { cause },
    );
    DAMAGED.add(error);
    throw error;
  }
}

function classNamed(name: Json | undefined, known: ReadonlyMap<string, StageClass>): StageClass {
  // PySpark saves a pipeline under its own name when that holds a stage written in Python.
  const text = String(name).replace(/^pyspark\.ml\.pipeline\./, "org.apache.spark.ml.");
  const Class = known.get(text);
  if (Class) return Class;
  if (text.startsWith("org.apache.spark.ml.")) throw notImplemented(`The stage ${text}`);
  throw new IllegalArgumentException(
    `Its class, ${JSON.stringify(name)}, is not known. If it is one of yours, pass { classes: [...] } to load.`,
  );
}

function restoreParams(stage: Savable, { uid, paramMap, defaultParamMap = {} }: JsonObject): void {
  if (typeof uid !== "string") throw new IllegalArgumentException("Its metadata has no uid.");
  // A pipeline lists its stages there, and has loaded them.
  const { stageUids, language, ...given } = objectOf(paramMap, "paramMap");
  const valuesOf = (json: JsonObject) =>
    Object.fromEntries(
      Object.entries(json).map(([name, value]) => [
        name,
        paramValueOf(value, sparkTypeOf(stage.getParam(name).typeConverter)),
      ]),
    );
  stage[RESTORE](
    uid,
    valuesOf(stageUids ? given : objectOf(paramMap, "paramMap")),
    valuesOf(objectOf(defaultParamMap, "defaultParamMap")),
  );
}

function objectOf(json: unknown, what: string): JsonObject {
  // It comes from JSON.parse.
  if (isPlainObject(json)) return json as JsonObject;
  throw new IllegalArgumentException(`Its ${what} should be a JSON object.`);
}

function rowsOf(data: DataFrame, schema: StructType | string | undefined): Task<Row[]> {
  const type = typeof schema === "string" ? DataType.fromDDL(schema) : schema;
  if (type?.kind !== "struct") return frameOf(data).rows();
  const columns = type.fields.map(({ name, dataType }) => {
    const found = data.select(col(quoted(name))).schema.fields[0]?.dataType.simpleString();
    if (found === dataType.simpleString()) return col(quoted(name));
    throw new IllegalArgumentException(
      `Its \`${name}\` should be ${dataType.simpleString()}, not ${found}.`,
    );
  });
  return frameOf(data.select(columns)).rows();
}
