import type { DataType } from "../../types/data-type.ts";
import { NULL } from "../../types/standard-types.ts";
import { blocksOf } from "../blocks.ts";
import { codecOf } from "../compression.ts";
import { withoutUtf8Mark } from "../encoding.ts";
import { FileMemory } from "../file-memory.ts";
import type { Steps } from "../steps.ts";
import { widening } from "./inference.ts";
import type { CsvOptions, Dialect } from "./options.ts";
import { shapesReadAs } from "./shape-types.ts";
import { allowsPlainFiles, type Listener, Surveyor } from "./surveyor.ts";

/** For each column of a plain file, the set of forms in it. A file that is not plain has none. */
export type Survey = Uint16Array | undefined;

const BLOCK_BYTES = 256 * 1024;
/** Well within the 2 MB that DuckDB allows a line. */
const LONGEST_LINE_BYTES = 1024 * 1024;
const ALL_SHAPES = 0xffff;

const surveys = new FileMemory<Survey>();

/** Surveys `file`, unless that was done since it last changed. */
export function* surveyOf(file: string, dialect: Dialect, width: number): Steps<Survey> {
  const find = () => survey(file, dialect, width, () => ALL_SHAPES, undefined);
  return yield* surveys.recall(file, [dialect, width], find);
}

/** The column types once `file` is taken in, found in the course of a survey, if it is plain. */
export function* inferIfPlain(
  file: string,
  soFar: readonly DataType[],
  header: string | undefined,
  options: CsvOptions,
): Steps<DataType[] | undefined> {
  const { dialect, notation } = options;
  const widen = widening(options);
  const types = [...soFar];
  const listener: Listener = (column, text) => {
    const type = widen(types[column] ?? NULL, text);
    types[column] = type;
    return type.kind === "string" ? ALL_SHAPES : shapesReadAs(type, notation);
  };
  const skipped = dialect.multiLine ? undefined : header;
  const find = () => survey(file, dialect, types.length, listener, skipped);
  return (yield* surveys.learn(file, [dialect, types.length], find)) && types;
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
  return (yield* isPlain(file, surveyor)) ? surveyor.shapes : undefined;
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
