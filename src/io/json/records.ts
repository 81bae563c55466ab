import type { SourceFile } from "../../plan/source.ts";
import { JsonParser } from "../../types/json/parser.ts";
import { JsonMembers, type JsonValue } from "../../types/json/value.ts";
import { headOf } from "../blocks.ts";
import { isUtf8File } from "../detect/encoding.ts";
import { markedEncodingOf, textOf } from "../encoding.ts";
import { linesIn, wholeText } from "../lines.ts";
import { notify } from "../notices.ts";
import type { JsonFileOptions } from "./options.ts";

/** Takes a record's text and its value, which a malformed one lacks, while `parser` is still at it. */
type Visitor = (text: string, value: JsonValue | undefined, parser: JsonParser) => void;

/** A run of this many values is short enough to hold, and to pause after. */
const VALUES_PER_RUN = 2048;

/** Shows each record of `file` to `visit`, and yields after each run of them. */
export function* visitRecords(
  file: SourceFile,
  { syntax, multiLine, lineSep, encoding }: JsonFileOptions,
  visit: Visitor,
): Generator<void, void, void> {
  const { path, habits } = file;
  const parser = new JsonParser(syntax, { keepsSources: true });
  // Spark's parser finds the encoding of a whole document itself, and refuses bytes that are not in it.
  const actual = encoding ?? (multiLine ? markedEncodingOf(headOf(path)) : undefined) ?? "utf-8";
  let isValid: boolean | undefined;
  const take = (text: string) => {
    if (parser.isBlank(text)) return;
    const mayBeDamaged = !encoding && actual === "utf-8" && text.includes("\ufffd");
    if (mayBeDamaged) isValid ??= isUtf8File(path);
    const value = mayBeDamaged && !isValid ? undefined : parser.parse(text);
    if (habits && value instanceof JsonMembers && !parser.isAtEnd()) {
      notify(`${path}: text after the first value of a record is left out, as in Spark.`);
    }
    visit(text, value, parser);
  };
  if (habits?.layout === "values") {
    let count = 0;
    for (const [text, value] of parser.sequence(wholeText(path, textOf(path, actual)))) {
      visit(text, value, parser);
      if (++count % VALUES_PER_RUN === 0) yield;
    }
    yield;
  } else if (multiLine && habits?.layout !== "lines") {
    yield take(wholeText(path, textOf(path, actual)));
  } else {
    for (const lines of linesIn(path, actual, lineSep)) {
      for (const line of lines) take(line);
      yield;
    }
  }
}
