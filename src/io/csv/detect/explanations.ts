import type { ReadRequest, SourceFile } from "../../../plan/source.ts";
import { trimBlanks } from "../../../types/parse/blanks.ts";
import { DOUBLE, NULL, STRING } from "../../../types/standard-types.ts";
import type { Findings } from "../../detect/findings.ts";
import { excerpt } from "../../failures.ts";
import type { Steps } from "../../steps.ts";
import { type Inferred, inferenceLadder } from "../file-inference.ts";
import { csvOptionsFor } from "../options.ts";
import { libertiesFor } from "../pass.ts";
import { recordsOf } from "../records.ts";
import { hintsFor } from "./hints.ts";

const SAMPLE_ROWS = 500;
const WHOLE_WITH_POINTS = /^-?[1-9]\d{0,2}(?:\.\d{3})?$|^0$/;

/** Warns of the columns that came out otherwise than the first rows of `file` would make one expect. */
export function* explainColumns(
  request: ReadRequest,
  file: SourceFile,
  names: readonly string[],
  columns: readonly Inferred[],
  findings: Findings,
): Steps<void> {
  const options = csvOptionsFor(request, file);
  const { dialect } = options;
  const warn = (warning: string) => findings.warn(file.path, warning);
  const padded = names.find((name) => trimBlanks(name) !== name);
  if (padded !== undefined) {
    warn(
      `the name ${excerpt(padded)} keeps its blanks. Set ignoreLeadingWhiteSpace and ignoreTrailingWhiteSpace`,
    );
  }
  if (!options.inferSchema) return;
  const rows: (readonly string[])[] = [];
  for (const records of recordsOf(file.path, dialect)) {
    rows.push(...records.slice(0, SAMPLE_ROWS).map(({ fields }) => fields));
    if (rows.length >= SAMPLE_ROWS) break;
    yield;
  }
  if (dialect.header) rows.shift();
  const positions = file.habits?.placement?.positions ?? [...names.keys()];
  const samples = columns.map(({ type, culprit }, at) => {
    const seen = rows.map((fields) => fields[positions[at] ?? -1] ?? "");
    const all = culprit === undefined || seen.includes(culprit) ? seen : [...seen, culprit];
    const values = all.filter((value) => value !== "" && value !== dialect.nullValue);
    return { name: names[at] ?? "", type, values };
  });
  const widen = inferenceLadder(options, libertiesFor(request, file));
  const texts = samples.filter(({ type }) => type === STRING);
  for (const hint of hintsFor(texts, (value) => widen(NULL, value) !== STRING)) warn(hint);
  if (!samples.some(({ values }) => values.some((value) => /^-?[\d.]+,\d+$/.test(value)))) return;
  for (const { name, type, values } of samples) {
    const pointed = values.find((value) => value.includes("."));
    if (type !== DOUBLE || !pointed || !values.every((value) => WHOLE_WITH_POINTS.test(value)))
      continue;
    warn(
      `in \`${name}\`, ${excerpt(pointed)} is read as a fraction, as in Spark. If its point marks ` +
        'thousands, give a `schema` with a decimal type, and locale: "de-DE"',
    );
  }
}
