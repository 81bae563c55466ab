import { execFileSync } from "node:child_process";
import { SparkSession } from "iskra";
import { afterAll } from "vitest";

export const { CONNECT_URL } = process.env;
const { CONNECT_PYTHON } = process.env;
if (!CONNECT_URL)
  throw new Error("These tests need a server. Run them with `npm run test:cluster`.");

/** A session on the server, for the tests of one file. */
export function remoteSession() {
  const spark = SparkSession.builder.remote(CONNECT_URL).getOrCreate();
  afterAll(() => spark.stop());
  return spark;
}

/** What a Python program that has PySpark prints. */
export function python(program, ...args) {
  return execFileSync(CONNECT_PYTHON, ["-W", "ignore", "-c", program, ...args], {
    encoding: "utf8",
    // PySpark would take even an empty SPARK_REMOTE for an address.
    env: { ...process.env, SPARK_REMOTE: undefined, SPARK_LOCAL_IP: "127.0.0.1" },
    maxBuffer: 1 << 26,
  });
}
