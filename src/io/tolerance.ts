import { PySparkException } from "../errors/exceptions.ts";
import type { Source } from "../plan/source.ts";
import { notify } from "./notices.ts";
import { Options } from "./options.ts";

/**
 * Runs the reading of one file. Under `ignoreMissingFiles` or `ignoreCorruptFiles`, a file that is
 * gone or damaged ends it early, with a notice and no result.
 */
export function* tolerating<Item, Result>(
  source: Pick<Source, "options">,
  reading: () => Generator<Item, Result, void>,
): Generator<Item, Result | undefined, void> {
  try {
    return yield* reading();
  } catch (error) {
    if (!(error instanceof PySparkException)) throw error;
    const option = optionThatExcuses(error);
    if (!option || !new Options(source.options).flag(option)) throw error;
    notify(`Passed over under ${option}: ${error.message}`);
    return undefined;
  }
}

/** A record that breaks the user's own rules has no cause beneath it, and no option excuses it. */
function optionThatExcuses(error: PySparkException): string | undefined {
  const condition = error.getCondition() ?? "";
  if (!condition.startsWith("FAILED_READ_FILE") || error.cause === undefined) return undefined;
  return condition.endsWith("FILE_NOT_EXIST") ? "ignoreMissingFiles" : "ignoreCorruptFiles";
}
