import { codecOf } from "../compression.ts";
import { readFailure } from "../failures.ts";
import { FileMemory } from "../file-memory.ts";
import type { Steps } from "../steps.ts";
import type { FileInference } from "./file-inference.ts";
import type { Dialect } from "./options.ts";
import { acceptsFile, partCountOf } from "./parts.ts";
import { ALL_SHAPES } from "./shapes.ts";
import { allowsPlainFiles, type Findings, type Listener, Surveyor } from "./surveyor.ts";

/** What a plain file holds. A file that is not plain has none. */
export type Survey = Findings | undefined;

const surveys = new FileMemory<Survey>();

/** Surveys `file`, unless that was done since it last changed. */
export function* surveyOf(file: string, dialect: Dialect, width: number): Steps<Survey> {
  const find = () => survey(file, dialect, width, () => ALL_SHAPES, undefined);
  return yield* surveys.recall(file, [dialect, width], find);
}

/** Surveys `file`, and on the way shows `inference` each field that may tell it something. */
export function surveyInferring(
  file: string,
  dialect: Dialect,
  width: number,
  inference: FileInference,
  header: string | undefined,
): Steps<Survey> {
  const listener: Listener = (column, text) => {
    inference.take(column, text);
    return inference.settledShapes(column);
  };
  const skipped = dialect.multiLine ? undefined : header;
  return surveys.learn(file, [dialect, width], () =>
    survey(file, dialect, width, listener, skipped),
  );
}

function* survey(
  file: string,
  dialect: Dialect,
  width: number,
  listener: Listener,
  header: string | undefined,
): Steps<Survey> {
  if (!allowsPlainFiles(dialect) || width > dialect.maxColumns || codecOf(file)) return undefined;
  const surveyor = new Surveyor(dialect, width, listener, header);
  try {
    return (yield* acceptsFile(surveyor, file, partCountOf(file))) ? surveyor.findings : undefined;
  } catch (cause) {
    throw cause instanceof Error && "syscall" in cause ? readFailure(file, cause) : cause;
  }
}
