import type { Habits, ReadRequest, SourceFile } from "../../plan/source.ts";
import { JsonParser } from "../../types/json/parser.ts";
import { JsonMembers, type JsonValue } from "../../types/json/value.ts";
import { detectEncoding } from "../detect/encoding.ts";
import type { Findings } from "../detect/findings.ts";
import { textOf } from "../encoding.ts";
import { excerpt } from "../failures.ts";
import { linesIn, wholeText } from "../lines.ts";
import { Options } from "../options.ts";
import type { Steps } from "../steps.ts";
import { jsonFileOptionsOf } from "./options.ts";
import { surveyFile } from "./survey.ts";

const AS_LINES = ["one record a line", "multiLine: false"] as const;
const AS_DOCUMENT = ["JSON that spans lines", "multiLine: true"] as const;

/** `file` with its encoding, and with how its records lie where that is not as the options say. */
export function* detectJson(
  request: ReadRequest,
  file: SourceFile,
  findings: Findings,
): Steps<SourceFile> {
  const { path } = file;
  const { encoding: named, lineSep, syntax } = jsonFileOptionsOf(request);
  const multiLine = new Options(request.options).flag("multiLine");
  const survey = named === undefined ? yield* surveyFile(path) : undefined;
  const encoding = named ?? (survey ? "utf-8" : yield* detectEncoding(path, findings));
  const options: Habits["options"] =
    named === undefined && encoding !== "utf-8" ? { encoding } : {};
  const laidOut = (layout: Habits["layout"]) => ({ ...file, habits: { options, layout } });
  if (multiLine === false || lineSep !== undefined) return laidOut(undefined);
  const parser = new JsonParser(syntax);
  const [first = "", second, third = ""] = firstLinesOf(path, encoding, parser);
  const isWhole = (line: string) => isRecord(parser.parse(line)) && parser.isAtEnd();
  if (isWhole(first)) {
    if (!multiLine || second === undefined || !/^\s*[{[]/.test(second)) return laidOut(undefined);
    findings.add(path, ...AS_LINES);
    return laidOut("lines");
  }
  // A first line that is no record may be a damaged one among sound lines, or no JSON at all.
  if (!multiLine && (second === undefined || !/^\s*[{[/]/.test(first))) return laidOut(undefined);
  const isOneLineEach = !multiLine && second !== undefined && isWhole(second);
  if (isOneLineEach && (isWhole(third) || !/[[,:{]\s*$/.test(first))) return laidOut(undefined);
  const { count, fault } = survey
    ? { count: 1, fault: undefined }
    : valuesIn(wholeText(path, textOf(path, encoding)), parser);
  if (fault) findings.warn(path, `it is not well-formed as JSON that spans lines: ${fault}`);
  if (fault || (multiLine && count <= 1)) return laidOut(undefined);
  if (count === 1) findings.add(path, ...AS_DOCUMENT);
  else findings.add(path, "several JSON documents, of which Spark reads the first");
  return laidOut("values");
}

function isRecord(value: JsonValue | undefined): boolean {
  return value instanceof JsonMembers || Array.isArray(value);
}

function firstLinesOf(path: string, encoding: string, parser: JsonParser): string[] {
  const found: string[] = [];
  for (const lines of linesIn(path, encoding, undefined)) {
    for (const line of lines) if (!parser.isBlank(line) && found.push(line) === 3) return found;
  }
  return found;
}

/** How many objects and arrays follow each other in `text`, and what breaks them off. */
function valuesIn(text: string, parser: JsonParser): { count: number; fault: string | undefined } {
  let count = 0;
  for (const [, value] of parser.sequence(text)) {
    if (isRecord(value)) count++;
    else return { count, fault: faultAt(text, parser.position) };
  }
  return { count, fault: undefined };
}

function faultAt(text: string, position: number): string {
  if (position >= text.length) return "it ends too early";
  const line = text.slice(0, position).split(/\r\n?|\n/).length;
  const around = text.slice(Math.max(position - 20, 0), position + 20).replace(/\s+/g, " ");
  const advice = text[position] === "/" ? "; set allowComments: true for comments" : "";
  return `see line ${line}, at ${excerpt(around)}${advice}`;
}
