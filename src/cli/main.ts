#!/usr/bin/env node
import { createRequire } from "node:module";
import { text } from "node:stream/consumers";
import { type Invocation, parseInvocation } from "./arguments.ts";
import { messageOf, UsageError } from "./failure.ts";
import { HELP } from "./help.ts";

const [FAILED, MISUSED] = [1, 2];

async function run(invocation: Invocation): Promise<void> {
  const { version } = createRequire(import.meta.url)("iskra/package.json");
  if (invocation.command === "help") return console.log(HELP);
  if (invocation.command === "version") return console.log(version);
  // The library is loaded only now, so that help comes at once.
  const { SparkSession } = await import("../sql/index.ts");
  const spark = SparkSession.builder.config(invocation.settings).getOrCreate();
  switch (invocation.command) {
    case "shell": {
      const { runScript, startShell } = await import("./shell.ts");
      if (process.stdin.isTTY) return startShell(spark, version);
      return runScript(spark, await text(process.stdin));
    }
    case "sql": {
      const { runSql } = await import("./sql.ts");
      return runSql(spark, invocation.subject ?? (await text(process.stdin)), invocation);
    }
    case "describe": {
      const { describeFile } = await import("./describe.ts");
      return describeFile(spark, invocation.subject, invocation);
    }
  }
}

function fail(error: unknown): never {
  process.stderr.write(`iskra: ${messageOf(error)}\n`);
  process.exit(error instanceof UsageError ? MISUSED : FAILED);
}

// A reader such as `head` closes the pipe when it has enough, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  error.code === "EPIPE" ? process.exit(0) : fail(error),
);
try {
  await run(parseInvocation(process.argv.slice(2)));
} catch (error) {
  fail(error);
}
