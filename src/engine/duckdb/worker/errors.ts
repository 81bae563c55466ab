import { tmpdir } from "node:os";
import {
  type Condition,
  type ExceptionName,
  exceptionOf,
  sparkError,
} from "../../../errors/conditions.ts";
import { FAILURE_MARK } from "../protocol.ts";

const OVERFLOW_ADVICE = "Cast the operands to a wider type first.";

/** DuckDB's own errors that have a meaning in Spark. The first group, if any, completes the message. */
const KNOWN_ERRORS: readonly (readonly [RegExp, Condition, (detail: string) => string])[] = [
  [
    /Overflow in \w+ of INT(?:8|16) (\(.*\))/,
    "BINARY_ARITHMETIC_OVERFLOW",
    (sum) => `${sum} overflows. ${OVERFLOW_ADVICE}`,
  ],
  [
    /Overflow in \w+ of INT\d+ (\(.*\))/,
    "ARITHMETIC_OVERFLOW",
    (sum) => `${sum} overflows. ${OVERFLOW_ADVICE}`,
  ],
  [
    /^Out of Range Error: Overflow/,
    "ARITHMETIC_OVERFLOW",
    () => `A result overflows. ${OVERFLOW_ADVICE}`,
  ],
  [
    /^Out of Range Error: Date out of range/,
    "NOT_IMPLEMENTED",
    () => "A date over five million years away is not implemented. Check the number of days.",
  ],
  [
    /More than one row returned by a subquery/,
    "SCALAR_SUBQUERY_TOO_MANY_ROWS",
    () => "A subquery that stands for a value gave several rows. Aggregate them, or add LIMIT 1.",
  ],
  [
    /max_temp_directory_size|IO Error: .*(?:duckdb_temp_|iskra-[\da-f-]{36}")/,
    "UNABLE_TO_ACQUIRE_MEMORY",
    () =>
      `The query outgrew its memory, and could not spill to ${tmpdir()}. Make room there, point TMPDIR elsewhere, or raise spark.driver.memory.`,
  ],
  [
    /Out of Memory Error|could not allocate block|failed to (?:pin block|allocate data)/,
    "UNABLE_TO_ACQUIRE_MEMORY",
    () =>
      "The query ran out of memory in a step that cannot spill. Raise spark.driver.memory, or filter or aggregate earlier.",
  ],
  [
    /IO Error: (?:Could not (?:write|fsync|close) file|Cannot open file(?= ".*\.iskra[/\\])).*": (.*)/,
    "TASK_WRITE_FAILED",
    (reason) => `A file could not be written (${reason}). The destination is as it was.`,
  ],
  [
    /^IO Error: (.*)/,
    "FAILED_READ_FILE.NO_HINT",
    (reason) => `A file could not be read: ${reason}`,
  ],
  [
    /CSV Error on Line/,
    "FAILED_READ_FILE.NO_HINT",
    () => "A CSV file changed while it was being read. Run the query again.",
  ],
  [
    /((?:Failed to read file|Invalid string encoding found in Parquet).*|Parquet file is likely corrupted.*)/,
    "FAILED_READ_FILE.NO_HINT",
    (reason) => `A Parquet file is damaged: ${reason}`,
  ],
  [
    /TProtocolException|don't know what type|invalid TType|Out of buffer|bit width too large|GZIP (?:stream|block)/,
    "FAILED_READ_FILE.NO_HINT",
    () => "A Parquet file of this query is damaged. Read the files one by one to find it.",
  ],
  [
    /^Parser Error: (?:memory exhausted|Max expression depth)/,
    "NOT_IMPLEMENTED",
    () => "A query of this depth is not implemented yet. Call cache() partway through it.",
  ],
];

/** Spark's error for one of DuckDB's, or the error itself where it means a fault in Iskra. */
export function translateError(error: Error): Error {
  const [, name, condition, ...text] = error.message.split(FAILURE_MARK);
  if (name)
    return exceptionOf(name as ExceptionName, text.join(FAILURE_MARK), {
      condition: condition || undefined,
    });
  // DuckDB ends a message with the SQL that it was running, which users did not write.
  const cause = new Error(error.message.replace(/\s*\nLINE \d+:.*/s, ""));
  for (const [pattern, known, message] of KNOWN_ERRORS) {
    const [found, detail = ""] = pattern.exec(cause.message) ?? [];
    if (found) return sparkError(known, message(detail), { cause });
  }
  return cause;
}
