import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { Log } from "../catalog/log.ts";
import { bytesOf, isOn } from "../catalog/settings.ts";
import { DuckDbEngine } from "../engine/duckdb/engine.ts";
import { Instance } from "../engine/duckdb/instance.ts";
import type { Engine } from "../engine/engine.ts";
import { notImplemented, sparkError } from "../errors/conditions.ts";
import { runBlocking } from "../plan/drivers.ts";
import { drawProgressIf } from "../plan/progress-bar.ts";
import { expectPositive } from "../rdd/options.ts";
import { Runtime } from "../rdd/runtime.ts";
import { contextOf, type SparkContext } from "../rdd/spark-context.ts";

type Given = ReadonlyMap<string, string>;

const SHOWS_PROGRESS = "spark.ui.showConsoleProgress";

/** What the sessions of a program share, from the first `getOrCreate` until `stop`. */
export class Application {
  readonly context: SparkContext;
  /** The engine of the first session. */
  readonly engine: Engine;
  /** It may hold a token, so it is kept out of the settings. */
  readonly #remote: string | undefined;

  /** `current` gives the engine of the active session, until `stop`. */
  constructor(given: Given, stop: () => void, current: () => Engine | undefined) {
    const log = new Log();
    log.setLevel(given.get("spark.log.level") ?? "WARN");
    this.#remote = given.get("spark.remote") ?? (process.env.SPARK_REMOTE || undefined);
    const appName = given.get("spark.app.name") ?? "iskra";
    const master =
      this.#remote === undefined ? (given.get("spark.master") ?? "local[*]") : "remote";
    const settings = [...this.settingsIn(given)];
    const threads = this.#remote === undefined ? threadsOf(master) : undefined;
    const runtime = new Runtime(current, threads ?? availableParallelism(), parallelismIn(given));
    if (this.#remote === undefined) {
      settings.push(["spark.app.name", appName], ["spark.master", master]);
      this.engine = new DuckDbEngine(
        settings,
        () => new Instance({ threads, memoryBytes: memoryIn(given, log) }, log),
      );
    } else {
      const { connect }: typeof import("../engine/connect/engine.ts") = createRequire(
        import.meta.url,
      )("#connect-engine");
      this.engine = connect(this.#remote, settings, log);
    }
    drawProgressIf(() => {
      const engine = current();
      // A cluster does not let a session change this setting, and is not asked in mid-action.
      const value = engine?.workspace
        ? runBlocking(engine.configuration.explicit(SHOWS_PROGRESS))
        : given.get(SHOWS_PROGRESS);
      return value === undefined || isOn(value);
    });
    const version = () => runBlocking(this.engine.version());
    this.context = contextOf({ appName, master, settings, log, runtime, stop, version });
  }

  /** Those of a builder's settings that are the engine's. A cluster has a master of its own. */
  settingsIn(given: Given): Given {
    if ((given.get("spark.remote") ?? this.#remote) !== this.#remote) {
      const message =
        "A session is running elsewhere already. Call stop() on it before you connect.";
      throw sparkError("SESSION_ALREADY_EXIST", message);
    }
    const ours = this.#remote === undefined ? [] : ["spark.remote", "spark.master"];
    return new Map([...given].filter(([key]) => !ours.includes(key)));
  }
}

function parallelismIn(given: Given): number | undefined {
  const key = "spark.default.parallelism";
  return given.has(key) ? expectPositive(Number(given.get(key)), key) : undefined;
}

function threadsOf(master: string): number | undefined {
  const [found, threads = "1"] = /^local(?:\[(\*|[1-9]\d*)(?:\s*,\s*\d+)?\])?$/.exec(master) ?? [];
  if (!found) {
    throw notImplemented(
      "A master other than local",
      'Reach a cluster through Spark Connect: builder.remote("sc://host:15002").',
    );
  }
  return threads === "*" ? undefined : Number(threads);
}

/** The bytes of `spark.driver.memory`. As in Spark, a bare number counts mebibytes. */
function memoryIn(given: Given, log: Log): number | undefined {
  const size = given.get("spark.driver.memory");
  if (size === undefined) return undefined;
  const bytes = bytesOf(size.replace(/\d\s*$/, "$&m"));
  if (bytes > 0) return bytes;
  log.write(
    "WARN",
    `spark.driver.memory should be a size such as 4g, not "${size}". No limit is set.`,
  );
  return undefined;
}
