import { blocksOf } from "../blocks.ts";
import { codecOf } from "../compression.ts";
import { withoutUtf8Mark } from "../encoding.ts";
import { FileMemory } from "../file-memory.ts";
import type { Steps } from "../steps.ts";
import type { FileInference } from "./file-inference.ts";
import type { Dialect } from "./options.ts";
import { ALL_SHAPES } from "./shapes.ts";
import { allowsPlainFiles, type Listener, Surveyor } from "./surveyor.ts";

/** What a plain file holds. A file that is not plain has none. */
export type Survey = Pick<Surveyor, "shapes" | "hasEmptyRows"> | undefined;

const BLOCK_BYTES = 256 * 1024;
/** Well within the 2 MB that DuckDB allows a line. */
const LONGEST_LINE_BYTES = 1024 * 1024;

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
  if (!(yield* isPlain(file, surveyor))) return undefined;
  return { shapes: surveyor.shapes, hasEmptyRows: surveyor.hasEmptyRows };
}

function* isPlain(file: string, surveyor: Surveyor): Steps<boolean> {
  let rest: Buffer = Buffer.alloc(0);
  for (const block of withoutUtf8Mark(blocksOf(file, BLOCK_BYTES))) {
    const [first, last] = [block.indexOf("\n") + 1, block.lastIndexOf("\n") + 1];
    if (last > 0) {
      const straddling = Buffer.concat([rest, block.subarray(0, first)]);
      if (!surveyor.accepts(straddling) || !surveyor.accepts(block.subarray(first, last)))
        return false;
    }
    rest = last > 0 ? block.subarray(last) : Buffer.concat([rest, block]);
    if (rest.length > LONGEST_LINE_BYTES) return false;
    yield;
  }
  return rest.length === 0 || surveyor.acceptsUnended(rest);
}
