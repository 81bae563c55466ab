import { statSync } from "node:fs";
import { readFailure } from "./failures.ts";
import type { Steps } from "./steps.ts";

/** File systems keep coarse times, so a file this fresh could change again under the same stamp. */
const SETTLING_MILLISECONDS = 2000;
const MOST_REMEMBERED = 10_000;

/** What was found out about files, for as long as they stay as they are. */
export class FileMemory<Finding> {
  readonly #findings = new Map<string, { readonly finding: Finding }>();

  /** The answer to `question` about `file`, from `find` unless it is known. */
  *recall(file: string, question: unknown, find: () => Steps<Finding>): Steps<Finding> {
    const known = this.#findings.get(keyOf(file, question) ?? "");
    return known ? known.finding : yield* this.learn(file, question, find);
  }

  /** Runs `find` in any case, and remembers its answer. */
  *learn(file: string, question: unknown, find: () => Steps<Finding>): Steps<Finding> {
    const key = keyOf(file, question);
    const finding = yield* find();
    if (this.#findings.size >= MOST_REMEMBERED) this.#findings.clear();
    if (key) this.#findings.set(key, { finding });
    return finding;
  }
}

function keyOf(file: string, question: unknown): string | undefined {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    if (Date.now() - ctimeMs < SETTLING_MILLISECONDS) return undefined;
    return JSON.stringify([file, ino, size, mtimeMs, ctimeMs, question]);
  } catch (cause) {
    throw readFailure(file, cause);
  }
}
