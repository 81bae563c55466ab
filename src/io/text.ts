import { notImplemented } from "../errors/conditions.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import type { Source } from "../plan/source.ts";
import { StructType } from "../types/data-type.ts";
import { STRING } from "../types/standard-types.ts";
import { blocksOf } from "./blocks.ts";
import { decode } from "./encoding.ts";
import { unsupportedColumn } from "./failures.ts";
import type { Describer, Scanner } from "./format.ts";
import { linesIn, wholeText } from "./lines.ts";
import { Options } from "./options.ts";

export const describeText: Describer = function* (request, files, given) {
  textOptionsOf(request);
  const schema = given ?? new StructType().add("value", STRING);
  const notText = schema.fields.find(({ dataType }) => dataType.kind !== "string");
  if (notText) throw unsupportedColumn("text", notText);
  if (schema.length === 1) return { schema, files };
  throw new AnalysisException(`A text file has one column, and the schema has ${schema.length}.`);
};

export const scanText: Scanner = (source) => {
  const { isWhole, lineSep } = textOptionsOf(source);
  return function* ({ path }) {
    const runs = isWhole
      ? [[wholeText(path, decode(blocksOf(path), "utf-8"))]]
      : linesIn(path, "utf-8", lineSep);
    for (const texts of runs) yield texts.map((text) => [text]);
  };
};

function textOptionsOf(source: Pick<Source, "options">) {
  const options = new Options(source.options);
  const lineSep = options.lineSep();
  // Spark reads text as UTF-8 whatever the encoding says, and applies that to the separator alone.
  const encoding = options.text("encoding") ?? "utf-8";
  const isAscii = /^[\0-\x7f]*$/.test(lineSep ?? "");
  const isAsInUtf8 = /^utf-?8$/i.test(encoding) || (isAscii && !/^utf/i.test(encoding));
  if (lineSep && !isAsInUtf8) {
    throw notImplemented("A `lineSep` in an encoding other than UTF-8");
  }
  return { isWhole: options.flag("wholetext") ?? false, lineSep };
}
