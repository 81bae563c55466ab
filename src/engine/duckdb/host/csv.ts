import { converterOf } from "../../../io/csv/converters.ts";
import { csvOptionsFor } from "../../../io/csv/options.ts";
import { notifyOfMisfit } from "../../../io/parse-mode.ts";
import type { Source, SourceFile } from "../../../plan/source.ts";
import { StructField } from "../../../types/data-type.ts";
import type { HostFunction } from "./definition.ts";

export interface Field extends Pick<Source, "options" | "timeZone" | "detects"> {
  /** The first of the files, which are all written alike. */
  readonly file: SourceFile;
  readonly isAlone: boolean;
  readonly column: string;
}

/** From the text of a CSV field to its value, or to null where it has none. */
export const csvValue: HostFunction<Field> = (
  { file, isAlone, column, ...source },
  { returns },
) => {
  const convert = converterOf(
    new StructField(column, returns),
    csvOptionsFor(source, file).notation,
  );
  let isToBeMentioned = source.detects;
  const misfit = () => {
    const place = isAlone ? file.path : `${file.path} and the files beside it`;
    if (isToBeMentioned) notifyOfMisfit(place, `some text in \`${column}\``);
    isToBeMentioned = false;
    return null;
  };
  return ({ columns: [texts = []] }) =>
    Array.from(texts, (text) => (typeof text === "string" ? (convert(text) ?? misfit()) : null));
};
