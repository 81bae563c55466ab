import { failure } from "../../sql/failure.ts";
import { type Sql, sql } from "../../sql/fragment.ts";

const MOST_ELEMENTS = 2 ** 31 - 16;

export function indexOfZero(): Sql {
  return failure(
    "INVALID_INDEX_OF_ZERO",
    "Positions start at 1, or at -1 from the end, but not at 0.",
  );
}

/** The branch of a CASE that refuses an array of more elements than Spark can hold. */
export function sizeLimit(size: Sql, subCondition: string): [Sql, Sql] {
  const message = ["An array of ", size, ` elements is over the limit of ${MOST_ELEMENTS}.`];
  return [
    sql`${size} > ${MOST_ELEMENTS}`,
    failure(`COLLECTION_SIZE_LIMIT_EXCEEDED.${subCondition}`, ...message),
  ];
}
