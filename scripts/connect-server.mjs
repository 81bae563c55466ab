// Starts a real Spark Connect server on 127.0.0.1. It needs Python 3.10 and Java 17, or later.
//
//   node scripts/connect-server.mjs [--port 15002] [--master local[1]]   serves until Ctrl-C
//   node scripts/connect-server.mjs [...] -- COMMAND...                  serves while COMMAND runs
//
// COMMAND finds the server's address in CONNECT_URL, and Python with PySpark in CONNECT_PYTHON.
// Port 0 stands for any free one. --quick tunes Java for small queries.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { freePort, HOST, isListening, pythonWith, serve } from "./servers.mjs";

const SERVER_CLASS = "org.apache.spark.sql.connect.service.SparkConnectServer";

const { values: options, positionals: command } = parseArgs({
  options: {
    port: { type: "string", default: "15002" },
    quick: { type: "boolean" },
    master: { type: "string", default: "local[1]" },
  },
  allowPositionals: true,
});

const programs = pythonWith("iskra-connect", ["pyspark[connect]==4.3.0"]);
const python = join(programs, "python");
const port = await freePort(Number(options.port));

await serve(command, async (scratch, start) => {
  const settings = {
    "spark.connect.grpc.binding.address": HOST,
    "spark.connect.grpc.binding.port": port,
    "spark.driver.bindAddress": HOST,
    // Tests make thousands of tiny queries, whose generated code never repays the optimising compiler.
    ...(options.quick && {
      "spark.driver.extraJavaOptions":
        "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -XX:+UseSerialGC",
    }),
    "spark.driver.host": HOST,
    "spark.driver.memory": "4g",
    "spark.log.level": "WARN",
    "spark.sql.session.timeZone": "UTC",
    "spark.sql.shuffle.partitions": 1,
    "spark.sql.warehouse.dir": join(scratch, "warehouse"),
    "spark.ui.enabled": false,
  };
  await start("Spark", {
    program: join(programs, "spark-submit"),
    args: [
      ...["--class", SERVER_CLASS, "--master", options.master],
      ...Object.entries(settings).flatMap(([key, value]) => ["--conf", `${key}=${value}`]),
      "spark-internal",
    ],
    env: { PYSPARK_PYTHON: python, SPARK_LOCAL_IP: HOST },
    isReady: () => isListening(port),
  });
  return { CONNECT_URL: `sc://${HOST}:${port}`, CONNECT_PYTHON: python };
});
