import type { Habits, Source } from "../../plan/source.ts";
import { type DataType, StructType } from "../../types/data-type.ts";
import { isUtc } from "../../types/time-zone.ts";
import { isWorthProving } from "../format.ts";
import type { Steps } from "../steps.ts";
import { tolerating } from "../tolerance.ts";
import { type CsvOptions, csvOptionsFor, type Dialect } from "./options.ts";
import { notifyOfEmptyRows } from "./scan.ts";
import { shapesReadAs } from "./shape-types.ts";
import { QUOTED_EMPTY } from "./shapes.ts";
import { surveyOf } from "./survey.ts";

/**
 * How much of a column another parser can be trusted with: its `values`, only its `text`, which
 * our converter must then read, or `nothing`.
 */
type Trust = "values" | "text" | "nothing";

/** Proof that any CSV parser finds Spark's fields in the files of a source, as they are now. */
export interface PlainCsv {
  readonly dialect: Dialect;
  /** For each column of the schema. */
  readonly trust: readonly Trust[];
}

export function* provePlain(source: Source): Steps<PlainCsv | undefined> {
  const [first] = source.files;
  if (!first || !isWorthProving(source)) return undefined;
  const options = csvOptionsFor(source, first);
  const { fields, names } = StructType.fromJson(source.schema);
  const isChecked = !options.enforceSchema || names.includes(options.corruptColumn);
  const areAlike = source.files.every(
    ({ habits }) => !habits?.placement && keyOf(habits) === keyOf(first.habits),
  );
  if (isChecked || !areAlike || fields.length === 0) return undefined;
  let shapes = fields.map(() => 0);
  for (const { path, habits } of source.files) {
    const survey = yield* tolerating(source, () => surveyOf(path, options.dialect, fields.length));
    if (!survey) return undefined;
    if (habits && survey.hasEmptyRows) notifyOfEmptyRows(path);
    shapes = shapes.map((soFar, column) => soFar | (survey.shapes[column] ?? 0));
  }
  const trust = fields.map(({ dataType }, column) =>
    trustIn(dataType, shapes[column] ?? 0, options),
  );
  return { dialect: options.dialect, trust };
}

/** Text that two files share if they are read in the same way. */
function keyOf(habits: Habits | undefined): string {
  const { options = {}, skippedLines, spansLines, hasDecimalCommas } = habits ?? {};
  return JSON.stringify([
    options,
    skippedLines || 0,
    spansLines || false,
    hasDecimalCommas || false,
  ]);
}

function trustIn(type: DataType, shapes: number, { notation, mode }: CsvOptions): Trust {
  const needsZone = type.kind === "timestamp" && !isUtc(notation.timeZone);
  if (!needsZone && (shapes & ~shapesReadAs(type, notation)) === 0) return "values";
  // In the other modes, a field that does not convert decides the fate of its whole record.
  return mode === "PERMISSIVE" && (shapes & QUOTED_EMPTY) === 0 ? "text" : "nothing";
}
