import { createRequire } from "node:module";
import { join } from "node:path";
import { type REPLEval, type REPLServer, start, writer } from "node:repl";
import { cancelEveryCall } from "../engine/channel/client.ts";
import { leaveInterruptsToHost } from "../engine/channel/interruptible-wait.ts";
import { PySparkException } from "../errors/exceptions.ts";
import { unwindBrokenTasks } from "../plan/drivers.ts";
import type { SparkSession } from "../sql/session.ts";
import { messageOf } from "./failure.ts";
import { keepHistory } from "./history.ts";
import { scopeOf } from "./scope.ts";

/** Starts Node's REPL on the terminal. The process ends with it. */
export function startShell(spark: SparkSession, version: string): void {
  const place = spark.sparkContext.master === "remote" ? "a Spark Connect server" : "this machine";
  console.log(`Iskra ${version}, on ${place}.`);
  console.log("spark, sc, sql, F, Window, the types and the ML classes are ready. Ctrl-D exits.");
  Object.assign(globalThis, scopeOf(spark));
  const server: REPLServer = start({
    prompt: "iskra> ",
    // In a context of its own, the user's objects and arrays would be of other classes than ours.
    useGlobal: true,
    breakEvalOnSigint: true,
    // A preview would run getters, and some of them ask the engine.
    preview: false,
    writer: (value) =>
      value instanceof PySparkException
        ? `${value.name}: ${messageOf(value)}`
        : writer.call(server, value),
  });
  cancelOnInterrupt(server);
  keepHistory(server);
  server.on("exit", () => process.exit());
}

/** Runs code that was piped in, with the names of the shell. It may `await`. */
export async function runScript(spark: SparkSession, code: string): Promise<void> {
  const require = createRequire(join(process.cwd(), "stdin"));
  Object.assign(globalThis, scopeOf(spark), { require });
  const AsyncFunction = runScript.constructor;
  await AsyncFunction(code)();
}

/** Ctrl-C ends what is running, and the shell goes on. A blocking call hears it by itself. */
function cancelOnInterrupt(server: REPLServer): void {
  leaveInterruptsToHost();
  const evaluate = server.eval;
  const guarded: REPLEval = (...args) => {
    evaluate.apply(server, args);
    // Node breaks off code that is not waiting, such as a UDF, wherever it happens to be.
    if (unwindBrokenTasks()) cancelEveryCall();
  };
  Object.assign(server, { eval: guarded });
  // The line is empty during an `await`, which Node gives up without ending the query.
  server.prependListener("SIGINT", () => server.line === "" && cancelEveryCall());
}
