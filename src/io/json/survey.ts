import { isUtf8 } from "node:buffer";
import type { Source, SourceFile } from "../../plan/source.ts";
import { StructType } from "../../types/data-type.ts";
import { blocksOf } from "../blocks.ts";
import { codecOf } from "../compression.ts";
import { FileMemory } from "../file-memory.ts";
import { isWorthProving, settingsFor } from "../format.ts";
import type { Steps } from "../steps.ts";
import { tolerating } from "../tolerance.ts";
import { type JsonFileOptions, jsonFileOptionsOf } from "./options.ts";
import { arePlainNames, isReadAs, type Shape } from "./shapes.ts";
import { STOPPED, Surveyor } from "./surveyor.ts";

/** The records of a plain file: one on each line, or all in one array. */
export interface Survey {
  readonly records: Shape;
  readonly isArray: boolean;
  /** Whether that array takes several lines. */
  readonly spansLines: boolean;
}

/** Proof that any JSON parser finds Spark's records in the files of a source, as they are now. */
export interface PlainJson {
  readonly isArray: boolean;
  /** For each column of the schema, whether any parser finds Spark's values too. */
  readonly isTrusted: readonly boolean[];
}

const BLOCK_BYTES = 1024 * 1024;
/** Well within the 16 MB that DuckDB allows a record. */
const LONGEST_RECORD_BYTES = 4 * BLOCK_BYTES;
const [COMMA, OPEN_ARRAY, CLOSE_ARRAY, LINE_FEED] = [0x2c, 0x5b, 0x5d, 0x0a];

const surveys = new FileMemory<Survey | undefined>();

/** The survey of a file in UTF-8, if it is plain. */
export function surveyFile(path: string): Steps<Survey | undefined> {
  return surveys.recall(path, null, () => survey(path));
}

/** The same, if `options` also make Spark read the file in the way that it is laid out. */
export function* surveyOf(file: SourceFile, options: JsonFileOptions): Steps<Survey | undefined> {
  if ((options.encoding ?? "utf-8") !== "utf-8" || options.lineSep !== undefined) return undefined;
  const found = yield* surveyFile(file.path);
  if (!found || file.habits?.layout) return found;
  return (options.multiLine ? found.isArray : !found.spansLines) ? found : undefined;
}

export function* provePlainJson(source: Source): Steps<PlainJson | undefined> {
  const { fields, names } = StructType.fromJson(source.schema);
  const { corruptColumn } = jsonFileOptionsOf(source);
  if (!isWorthProving(source) || !arePlainNames(names)) return undefined;
  const found: Survey[] = [];
  for (const file of source.files) {
    const options = jsonFileOptionsOf(settingsFor(source, file));
    const survey =
      !codecOf(file.path) && (yield* tolerating(source, () => surveyOf(file, options)));
    if (!survey || survey.isArray !== (found[0] ?? survey).isArray) return undefined;
    found.push(survey);
  }
  const isTrusted = fields.map(
    ({ name, dataType }) =>
      name !== corruptColumn &&
      found.every(({ records }) => isReadAs(records.members.get(name)?.shape, dataType)),
  );
  return { isArray: found[0]?.isArray ?? false, isTrusted };
}

function* survey(path: string): Steps<Survey | undefined> {
  const surveyor = new Surveyor();
  let state: "start" | "lines" | "array" | "end" = "start";
  let isArray = false;

  /** Reads a record with what ends it. */
  function step(bytes: Buffer, from: number): number {
    const at = skipBlankLines(bytes, from);
    if (at === bytes.length) return state === "array" ? STOPPED : at;
    if (state === "start" && bytes[at] === OPEN_ARRAY) {
      [state, isArray] = ["array", true];
      return at + 1;
    }
    const end = state === "end" ? STOPPED : surveyor.record(bytes, at);
    if (end === STOPPED) return STOPPED;
    if (state !== "array") {
      state = "lines";
      const lineEnd = bytes[end] === LINE_FEED ? end : bytes.indexOf(LINE_FEED, end);
      const isAlone = lineEnd === end || (lineEnd > end && skipBlankLines(bytes, end) > lineEnd);
      return isAlone && !surveyor.hasSpannedLines ? lineEnd + 1 : STOPPED;
    }
    const next = surveyor.skipBlanks(bytes, end);
    if (bytes[next] === CLOSE_ARRAY) state = "end";
    return state === "end" || bytes[next] === COMMA ? next + 1 : STOPPED;
  }

  /** Outside an array, line ends between records do not make one span lines. */
  function skipBlankLines(bytes: Buffer, from: number): number {
    const { hasSpannedLines } = surveyor;
    const at = surveyor.skipBlanks(bytes, from);
    if (state !== "array") surveyor.hasSpannedLines = hasSpannedLines;
    return at;
  }

  let rest: Buffer = Buffer.alloc(0);
  for (const block of withLastLineEnd(blocksOf(path, BLOCK_BYTES))) {
    const bytes = Buffer.concat([rest, block]);
    let done = 0;
    for (let next = 0; next !== STOPPED && done < bytes.length; ) {
      next = step(bytes, done);
      done = Math.max(done, next);
    }
    rest = bytes.subarray(done);
    if (rest.length > LONGEST_RECORD_BYTES || !isUtf8(bytes.subarray(0, done))) return undefined;
    yield;
  }
  if (rest.length > 0) return undefined;
  return { records: surveyor.records, isArray, spansLines: surveyor.hasSpannedLines };
}

function* withLastLineEnd(blocks: Iterable<Buffer>): Generator<Buffer, void> {
  yield* blocks;
  yield Buffer.of(LINE_FEED);
}
