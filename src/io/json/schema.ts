import { sparkError } from "../../errors/conditions.ts";
import type { ReadRequest, SourceFile } from "../../plan/source.ts";
import type { DataType, StructField } from "../../types/data-type.ts";
import { innerTypes } from "../../types/standard-types.ts";
import { Findings } from "../detect/findings.ts";
import { excerpt, noFilesToInferFrom, unsupportedColumn } from "../failures.ts";
import { type Describer, inReadingOrder, isDetected, settingsFor } from "../format.ts";
import { checkSamplingRatio } from "../options.ts";
import { checkCorruptColumn } from "../parse-mode.ts";
import type { Steps } from "../steps.ts";
import { tolerating } from "../tolerance.ts";
import { detectJson } from "./detect.ts";
import { jsonFileOptionsOf } from "./options.ts";
import { RecordTypes } from "./record-types.ts";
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
  const types = new RecordTypes(options);
  for (let file of inReadingOrder(listed)) {
    yield* tolerating(request, function* () {
      if (isDetected(request, file)) file = yield* detectJson(request, file, findings);
      if (!given) yield* infer(request, file, types);
    });
    files.push(file);
  }
  if (request.detects && types.corrupt) {
    findings.warn(
      types.corrupt.place,
      `${excerpt(types.corrupt.text)} is no JSON object, and such records go to ` +
        `\`${options.corruptColumn}\`. Set mode: "DROPMALFORMED" to leave them out`,
    );
  }
  findings.report();
  const schema = given ?? types.schema();
  checkCorruptColumn(schema, options);
  return { schema, files };
};

function* infer(request: ReadRequest, file: SourceFile, types: RecordTypes): Steps<void> {
  const options = jsonFileOptionsOf(settingsFor(request, file));
  const isUsual = !(options.primitivesAsString || options.prefersDecimal || options.inferTimestamp);
  const survey = isUsual ? yield* surveyOf(file, options) : undefined;
  const surveyed = survey && typeOfShape(survey.records);
  if (surveyed) types.widen(surveyed);
  else yield* visitRecords(file, options, (text, value) => types.take(file.path, text, value));
}

function checkStorable(field: StructField, type: DataType): void {
  if (type.kind === "interval") throw unsupportedColumn("JSON", field);
  if (type.kind === "map" && type.keyType.kind !== "string") {
    const message = `The keys of a map in JSON are strings, so make those in \`${field.name}\` strings.`;
    throw sparkError("INVALID_JSON_SCHEMA_MAP_TYPE", message);
  }
  for (const inner of innerTypes(type)) checkStorable(field, inner);
}
