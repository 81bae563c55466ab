// The one pass that a read makes over a CSV file, to infer its types and to confirm its habits.
import type { ReadRequest, SourceFile } from "../../plan/source.ts";
import { STRING } from "../../types/standard-types.ts";
import type { Findings } from "../detect/findings.ts";
import { Options } from "../options.ts";
import type { Steps } from "../steps.ts";
import { adding, type HabitDetector } from "./detect/habits.ts";
import { FileInference, type Inferred, type Liberties } from "./file-inference.ts";
import { type CsvOptions, csvOptionsFor } from "./options.ts";
import { recordsOf } from "./records.ts";
import { surveyInferring, surveyOf } from "./survey.ts";

interface Pass {
  /** The columns of the schema, as the files before this one leave them. */
  readonly columns: readonly Inferred[];
  readonly infers: boolean;
  /** The text of the header. */
  readonly header: string | undefined;
  readonly detector: HabitDetector;
  readonly findings: Findings;
}

export function* passOver(
  request: ReadRequest,
  glanced: SourceFile,
  { columns, infers, header, detector, findings }: Pass,
): Steps<{ file: SourceFile; columns: readonly Inferred[] }> {
  const { positions = [...columns.keys()], width = columns.length } =
    glanced.habits?.placement ?? {};
  if (!infers) {
    const { dialect } = csvOptionsFor(request, glanced);
    const isSure = !glanced.habits || (yield* surveyOf(glanced.path, dialect, width));
    return { file: isSure ? glanced : yield* detector.examine(glanced), columns };
  }
  const soFar = Array.from({ length: width }, (): Inferred => ({ type: STRING }));
  for (const [at, column] of columns.entries()) {
    const position = positions[at];
    if (position != null) soFar[position] = column;
  }
  const start = (file: SourceFile) => {
    const options = csvOptionsFor(request, file);
    const inference = new FileInference(soFar, options, libertiesFor(request, file));
    return { options, inference, skipped: options.dialect.header ? header : undefined };
  };
  function* inferIfPlain(file: SourceFile): Steps<FileInference | undefined> {
    const { options, inference, skipped } = start(file);
    return (
      (yield* surveyInferring(file.path, options.dialect, width, inference, skipped)) && inference
    );
  }
  let file = glanced;
  let inference = yield* inferIfPlain(file);
  if (!inference && file.habits) file = yield* detector.examine(file);
  if (!inference && file.habits?.options.escape !== glanced.habits?.options.escape)
    inference = yield* inferIfPlain(file);
  inference ??= yield* inferFromRecords(file.path, start(file));
  const { columns: found, hasDecimalCommas } = inference.finish();
  if (hasDecimalCommas)
    findings.add(file.path, "decimal commas", 'schema: "… decimal(p, s)", locale: "de-DE"');
  return {
    file: hasDecimalCommas ? adding(file, { hasDecimalCommas }) : file,
    columns: columns.map((column, at) =>
      positions[at] === null ? column : (found[positions[at] ?? at] ?? column),
    ),
  };
}

export function libertiesFor(request: ReadRequest, file: SourceFile): Liberties {
  const keepsLetters = file.habits !== undefined;
  const hasLocale = new Options(request.options).text("locale") !== undefined;
  const { separator } = csvOptionsFor(request, file).dialect;
  return { keepsLetters, readsCommas: keepsLetters && !hasLocale && !separator.includes(",") };
}

function* inferFromRecords(
  path: string,
  {
    options: { dialect },
    inference,
    skipped,
  }: { options: CsvOptions; inference: FileInference; skipped: string | undefined },
): Steps<FileInference> {
  let isFirst = true;
  for (const records of recordsOf(path, dialect)) {
    for (const { text, fields } of records) {
      const isHeader = dialect.header && isFirst && (dialect.multiLine || dialect.spansLines);
      isFirst = false;
      if (isHeader || (!dialect.multiLine && text === skipped)) continue;
      for (const [position, field] of fields.entries()) inference.take(position, field);
    }
    yield;
  }
  return inference;
}
