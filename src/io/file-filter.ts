import { basename } from "node:path";
import { AnalysisException } from "../errors/exceptions.ts";
import type { ReadRequest } from "../plan/source.ts";
import { parseTimestamp } from "../types/parse/datetime.ts";
import { timeZoneOf } from "../types/time-zone.ts";
import { globMatcher } from "./glob.ts";
import type { ListedFile } from "./listing.ts";
import { Options } from "./options.ts";

/** The test that `pathGlobFilter`, `modifiedAfter` and `modifiedBefore` put a file to. */
export function fileFilter(request: ReadRequest): (file: ListedFile) => boolean {
  const options = new Options(request.options);
  const isWanted = globMatcher(options.text("pathGlobFilter") ?? "*");
  const millisecondsOf = (name: string) => {
    const text = options.text(name);
    if (text === undefined) return undefined;
    const micros = parseTimestamp(text, timeZoneOf(options.text("timeZone") ?? request.timeZone));
    if (micros !== undefined) return Number(micros) / 1000;
    const message = `The option \`${name}\` takes a time such as 2024-05-31T08:30:00, not "${text}".`;
    throw new AnalysisException(message);
  };
  const after = millisecondsOf("modifiedAfter") ?? Number.NEGATIVE_INFINITY;
  const before = millisecondsOf("modifiedBefore") ?? Number.POSITIVE_INFINITY;
  return ({ address, modified }) =>
    isWanted(basename(address)) && Math.floor(modified) > after && Math.floor(modified) < before;
}
