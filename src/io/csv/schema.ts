import { nameKey } from "../../plan/names.ts";
import type { ReadRequest, SourceFile } from "../../plan/source.ts";
import { StructField, StructType } from "../../types/data-type.ts";
import { NULL, STRING } from "../../types/standard-types.ts";
import { Findings } from "../detect/findings.ts";
import { noFilesToInferFrom } from "../failures.ts";
import { type Describer, inReadingOrder, isDetected } from "../format.ts";
import { checkSamplingRatio, Options } from "../options.ts";
import { checkCorruptColumn } from "../parse-mode.ts";
import type { Steps } from "../steps.ts";
import { tolerating } from "../tolerance.ts";
import { converterOf } from "./converters.ts";
import { explainColumns } from "./detect/explanations.ts";
import { HabitDetector } from "./detect/habits.ts";
import { type Headed, matchHeaders } from "./detect/headers.ts";
import type { Inferred } from "./file-inference.ts";
import { type CsvOptions, csvOptionsFor, csvOptionsOf, type Dialect } from "./options.ts";
import { passOver } from "./pass.ts";
import { type CsvRecord, firstRecordOf } from "./records.ts";

/** A file that has a record, with its first. */
interface Opened extends Headed {
  readonly first: CsvRecord;
}

/** The given schema once it is checked, or else the one that the files suggest. */
export const describeCsv: Describer = function* (request, listed, given) {
  const options = csvOptionsOf(request);
  const { dialect, corruptColumn } = options;
  if (given) check(given, options);
  else if (listed.length === 0) throw noFilesToInferFrom(request);
  const infers = !given && options.inferSchema;
  if (infers) checkSamplingRatio(request);
  if (given && !listed.some((file) => isDetected(request, file)))
    return { schema: given, files: listed };
  const findings = new Findings();
  const givenNames = given?.names.filter((name) => name !== corruptColumn);
  const detector = new HabitDetector(request, findings, givenNames?.length);
  const opened = yield* openAll(request, listed, detector);
  const isMatched =
    dialect.header && new Options(request.options).flag("enforceSchema") === undefined;
  const headed = isMatched ? [...opened.values()].filter(({ file }) => file.habits) : [];
  const matched =
    headed.length === opened.size
      ? matchHeaders(headed, givenNames, request.caseSensitive, findings)
      : undefined;
  const inOrder = dialect.multiLine ? listed : inReadingOrder(listed);
  const lead = inOrder.map((file) => opened.get(file)).find(Boolean);
  const names = givenNames ?? matched?.names ?? lead?.names ?? [];
  let columns: readonly Inferred[] = names.map(() => ({ type: NULL }));
  const files: SourceFile[] = [];
  for (const each of inOrder) {
    const { file: glanced = each, first } = opened.get(each) ?? {};
    // Spark infers from no line that equals the header, wherever it stands.
    const header = (glanced.habits ? first : lead?.first)?.text;
    const file = matched?.files.get(glanced) ?? glanced;
    const passed =
      first &&
      (yield* tolerating(request, () =>
        passOver(request, file, { columns, infers, header, detector, findings }),
      ));
    columns = passed?.columns ?? columns;
    files.push(passed?.file ?? file);
  }
  const sample = files.find(({ path, habits }) => habits && path === lead?.file.path);
  if (sample && !given)
    yield* tolerating(request, () => explainColumns(request, sample, names, columns, findings));
  findings.report();
  const fields = columns.map(
    ({ type }, at) => new StructField(names[at] ?? "", type === NULL ? STRING : type),
  );
  return { schema: given ?? new StructType(fields), files };
};

function check(schema: StructType, options: CsvOptions): void {
  checkCorruptColumn(schema, options);
  for (const field of schema.fields) converterOf(field, options.notation);
}

/** By listed file, those that have a record. */
function* openAll(
  request: ReadRequest,
  listed: readonly SourceFile[],
  detector: HabitDetector,
): Steps<Map<SourceFile, Opened>> {
  const opened = new Map<SourceFile, Opened>();
  for (const each of listed) {
    yield* tolerating(request, function* () {
      const file = isDetected(request, each) ? yield* detector.glance(each) : each;
      const { dialect } = csvOptionsFor(request, file);
      const first = firstRecordOf(file.path, dialect);
      if (first)
        opened.set(each, {
          file,
          first,
          names: columnNamesOf(first.fields, dialect, request.caseSensitive),
        });
      yield;
    });
  }
  return opened;
}

/** A blank name becomes `_c` and its position. A repeated one gets its position appended. */
export function columnNamesOf(
  fields: readonly string[],
  { header, nullValue }: Dialect,
  caseSensitive: boolean,
): string[] {
  const keyOf = (name: string) => nameKey(name, { caseSensitive });
  const counts = new Map<string, number>();
  for (const key of fields.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return fields.map((name, index) => {
    if (!header || name === "" || name === nullValue) return `_c${index}`;
    return counts.get(keyOf(name)) === 1 ? name : `${name}${index}`;
  });
}
