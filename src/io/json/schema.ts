import { sparkError } from "../../errors/conditions.ts";
import type { ReadRequest, SourceFile } from "../../plan/source.ts";
import { type DataType, type StructField, StructType } from "../../types/data-type.ts";
import { innerTypes, NULL, STRING } from "../../types/standard-types.ts";
import { Findings } from "../detect/findings.ts";
import { excerpt, noFilesToInferFrom, unsupportedColumn } from "../failures.ts";
import { type Describer, inReadingOrder, isDetected, settingsFor } from "../format.ts";
import { notify } from "../notices.ts";
import { checkSamplingRatio } from "../options.ts";
import { checkCorruptColumn } from "../parse-mode.ts";
import type { Steps } from "../steps.ts";
import { tolerating } from "../tolerance.ts";
import { detectJson } from "./detect.ts";
import { commonJsonType, jsonTyper, settledJsonType } from "./inference.ts";
import { type JsonFileOptions, jsonFileOptionsOf } from "./options.ts";
import { visitRecords } from "./records.ts";
import { typeOfShape } from "./shapes.ts";
import { surveyOf } from "./survey.ts";

export const describeJson: Describer = function* (request, listed, given) {
  const options = jsonFileOptionsOf(request);
  if (!given && listed.length === 0) throw noFilesToInferFrom(request);
  if (!given) checkSamplingRatio(request);
  for (const field of given?.fields ?? []) checkStorable(field, field.dataType);
  const findings = new Findings();
  const files: SourceFile[] = [];
  let type: DataType = NULL;
  for (let file of inReadingOrder(listed)) {
    yield* tolerating(request, function* () {
      if (isDetected(request, file)) file = yield* detectJson(request, file, findings);
      if (!given) type = yield* infer(request, file, type);
    });
    files.push(file);
  }
  findings.report();
  const settled = settledJsonType(type, options);
  const schema = given ?? (settled?.kind === "struct" ? settled : new StructType());
  checkCorruptColumn(schema, options);
  return { schema, files };
};

/** The type of the records so far, once those of `file` are among them. */
function* infer(request: ReadRequest, file: SourceFile, soFar: DataType): Steps<DataType> {
  const options = jsonFileOptionsOf(settingsFor(request, file));
  const isUsual = !(options.primitivesAsString || options.prefersDecimal || options.inferTimestamp);
  const survey = isUsual ? yield* surveyOf(file, options) : undefined;
  const surveyed = survey && typeOfShape(survey.records);
  if (surveyed) return commonJsonType(soFar, surveyed);
  const typeOf = jsonTyper(options);
  const corrupt = new StructType().add(options.corruptColumn, STRING);
  let type = soFar;
  let malformed: string | undefined;
  yield* visitRecords(file, options, (text, value) => {
    let found = value === undefined ? undefined : typeOf(value);
    while (found?.kind === "array") found = found.elementType;
    if (found?.kind !== "struct" && found !== NULL) {
      if (options.mode === "FAILFAST") throw noRecord(file.path, text, found);
      if (options.mode === "DROPMALFORMED") return;
      malformed ??= text;
      found = corrupt;
    }
    type = commonJsonType(type, found);
  });
  if (request.detects && malformed !== undefined) notifyOfCorrupt(file.path, malformed, options);
  return type;
}

function notifyOfCorrupt(file: string, text: string, { corruptColumn }: JsonFileOptions): void {
  notify(
    `${file}: ${excerpt(text)} is no JSON object, and such records go to \`${corruptColumn}\`. ` +
      'Set mode: "DROPMALFORMED" to leave them out.',
  );
}

function noRecord(file: string, text: string, type: DataType | undefined): Error {
  return sparkError(
    type ? "INVALID_JSON_RECORD_TYPE" : "MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION",
    `In ${file}, ${excerpt(text)} is not ${type ? "an object" : "JSON"}. ` +
      "With the mode PERMISSIVE, such a record is kept as text.",
  );
}

function checkStorable(field: StructField, type: DataType): void {
  if (type.kind === "interval") throw unsupportedColumn("JSON", field);
  if (type.kind === "map" && type.keyType.kind !== "string") {
    const message = `The keys of a map in JSON are strings, so make those in \`${field.name}\` strings.`;
    throw sparkError("INVALID_JSON_SCHEMA_MAP_TYPE", message);
  }
  for (const inner of innerTypes(type)) checkStorable(field, inner);
}
