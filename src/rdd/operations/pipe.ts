import { spawn, spawnSync } from "node:child_process";
import { closeSync, openSync, rmSync } from "node:fs";
import { join } from "node:path";
import { sparkError } from "../../errors/conditions.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { blocksOf } from "../../io/blocks.ts";
import { decode } from "../../io/encoding.ts";
import { linesOf } from "../../io/lines.ts";
import { makeScratch, newScratchPath } from "../../io/storage/scratch.ts";
import { cancellation } from "../../plan/drivers.ts";
import { type Wait, waitFor } from "../../plan/task.ts";
import type { Node } from "../node.ts";
import { map } from "./narrow.ts";
import { lineOf, writeLines } from "./saving.ts";

const WORD = /(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s'"\\])+/gs;
const QUOTED = /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/gs;

/** How a program ended: its status, the signal that ended it, or why it did not start. */
type Ending = number | string | Error | null;

/** The program reads one file and writes another, so no pipe can fill up while this thread blocks. */
export function pipe(
  node: Node<unknown>,
  command: string,
  env: Readonly<Record<string, string>>,
  checksStatus: boolean,
): Node<string> {
  const [program, ...args] = wordsOf(command);
  const lines = map(node, (element) => lineOf(element).replace(/\n+$/, ""));
  return lines.derive(function* (flow) {
    const folder = newScratchPath();
    const [input, output] = [join(folder, "input"), join(folder, "output")];
    const files: number[] = [];
    try {
      makeScratch(folder);
      yield* writeLines(flow, { file: input, place: input });
      files.push(openSync(input, "r"));
      files.push(openSync(output, "w"));
      const ending = yield* waitFor(run(program, args, { env, stdio: [...files, "inherit"] }));
      if (ending instanceof Error || (checksStatus && ending !== 0)) {
        const how =
          ending instanceof Error ? `did not start (${ending.message})` : `ended with ${ending}`;
        throw sparkError("PYTHON_EXCEPTION", `The program ${program} ${how}.`);
      }
      yield* linesOf(output, decode(blocksOf(output), "utf-8"), "\n");
    } finally {
      for (const file of files) closeSync(file);
      rmSync(folder, { recursive: true, force: true });
    }
  });
}

function run(
  program: string,
  args: readonly string[],
  options: { env: Readonly<Record<string, string>>; stdio: (number | "inherit")[] },
): Wait<Ending> {
  return {
    block() {
      const { error, status, signal } = spawnSync(program, args, options);
      return error ?? status ?? signal;
    },
    start: (signal) =>
      new Promise((resolve, reject) => {
        spawn(program, args, { ...options, signal })
          .on("error", (error) =>
            signal?.aborted ? reject(cancellation(signal.reason)) : resolve(error),
          )
          .on("exit", (status, killer) => resolve(status ?? killer));
      }),
  };
}

/** Quotes and backslashes mean what they do in a shell, but no shell runs. */
function wordsOf(command: string): [string, ...string[]] {
  const [program, ...args] = (command.match(WORD) ?? []).map((word) =>
    word.replace(
      QUOTED,
      (_, single?: string, double?: string, escaped?: string) =>
        single ?? escaped ?? double?.replace(/\\(["\\])/g, "$1") ?? "",
    ),
  );
  if (program && command.replace(WORD, "").trim() === "") return [program, ...args];
  throw new IllegalArgumentException("The command is empty, or has a quote that is never closed.");
}
