import type { Source } from "../../plan/source.ts";
import { type DataType, StructType } from "../../types/data-type.ts";
import { isUtc } from "../../types/time-zone.ts";
import { isWorthProving } from "../format.ts";
import type { Steps } from "../steps.ts";
import { tolerating } from "../tolerance.ts";
import { type CsvOptions, csvOptionsOf, type Dialect } from "./options.ts";
import { shapesReadAs } from "./shape-types.ts";
import { QUOTED_EMPTY } from "./shapes.ts";
import { surveyOf } from "./survey.ts";

/**
 * How much of a column another parser can be trusted with: its `values`, only its `text`, which
 * our converter must then read, or `nothing`.
 */
export type Trust = "values" | "text" | "nothing";

/** Proof that any CSV parser finds Spark's fields in the files of a source, as they are now. */
export interface PlainCsv {
  readonly dialect: Dialect;
  /** For each column of the schema. */
  readonly trust: readonly Trust[];
}

export function* provePlain(source: Source): Steps<PlainCsv | undefined> {
  const options = csvOptionsOf(source);
  const { fields, names } = StructType.fromJson(source.schema);
  const isChecked = !options.enforceSchema || names.includes(options.corruptColumn);
  if (isChecked || fields.length === 0 || !isWorthProving(source)) return undefined;
  let shapes = fields.map(() => 0);
  for (const file of source.files) {
    const survey = yield* tolerating(source, () =>
      surveyOf(file.path, options.dialect, fields.length),
    );
    if (!survey) return undefined;
    shapes = shapes.map((soFar, column) => soFar | (survey[column] ?? 0));
  }
  const trust = fields.map(({ dataType }, column) =>
    trustIn(dataType, shapes[column] ?? 0, options),
  );
  return { dialect: options.dialect, trust };
}

function trustIn(type: DataType, shapes: number, { notation, mode }: CsvOptions): Trust {
  const needsZone = type.kind === "timestamp" && !isUtc(notation.timeZone);
  if (!needsZone && (shapes & ~shapesReadAs(type, notation)) === 0) return "values";
  // In the other modes, a field that does not convert decides the fate of its whole record.
  return mode === "PERMISSIVE" && (shapes & QUOTED_EMPTY) === 0 ? "text" : "nothing";
}
