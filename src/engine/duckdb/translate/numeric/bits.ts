import { bitsOf } from "../../../../types/exact.ts";
import { INTEGER, LONG } from "../../../../types/standard-types.ts";
import { failure } from "../../sql/failure.ts";
import { bind, choose, NULL, type Operand, type Sql, sql, typed } from "../../sql/fragment.ts";
import { bindBoth, widened, wrapped } from "../../sql/templates.ts";
import { stored } from "../../sql/values.ts";
import type { ScalarTranslation } from "../translation.ts";

/** As in Java, only the low bits of the distance count. */
function shift(body: (value: Operand, distance: Sql, bits: number) => Sql): ScalarTranslation {
  return ({ type }, value, distance) =>
    wrapped(sql`(${body(value, sql`(${distance} & ${bitsOf(type) - 1})`, bitsOf(type))})`, type);
}

const BITS_PER_BITMAP = 32_768;

export const BITS = {
  shiftleft: shift(
    (value, by) => sql`${widened(value)} * (${widened(typed(sql`1`, value.type))} << ${by})`,
  ),
  shiftright: shift((value, by) => widened(typed(sql`${value} >> ${by}`, value.type))),
  shiftrightunsigned: shift(
    (value, by, bits) => sql`(${widened(value)} & ${2n ** BigInt(bits) - 1n}) >> ${by}`,
  ),
  "~": ({ type }, value) => stored(sql`~(${value})`, type),
  // Spark counts the bits of a narrow number as those of a bigint.
  bit_count: (_, value) => stored(sql`bit_count(${stored(value, LONG)})`, INTEGER),
  bit_get: ({ type }, number, position) =>
    bindBoth(number, position, (value, at) => {
      const last = bitsOf(value.type) - 1;
      const error = failure(
        { condition: "INVALID_PARAMETER_VALUE.BIT_POSITION_RANGE", as: "IllegalArgumentException" },
        ...[`The position of a bit should be from 0 to ${last}, not `, at, "."],
      );
      return choose(
        [
          [sql`${value} IS NULL`, NULL],
          [sql`${at} NOT BETWEEN 0 AND ${last}`, error],
        ],
        stored(sql`(${value} >> ${at}) & 1`, type),
      );
    }),
  bitmap_bit_position: (_, value) =>
    bind(value, (x) =>
      choose(
        [[sql`${x} > 0`, sql`(${x} - 1) % ${BITS_PER_BITMAP}`]],
        sql`-(${x} % ${BITS_PER_BITMAP})`,
      ),
    ),
  bitmap_bucket_number: (_, value) =>
    bind(value, (x) =>
      choose(
        [[sql`${x} > 0`, sql`1 + (${x} - 1) // ${BITS_PER_BITMAP}`]],
        sql`${x} // ${BITS_PER_BITMAP}`,
      ),
    ),
  bitmap_count: (_, value) =>
    bind(value, (bytes) =>
      choose([[sql`octet_length(${bytes}) = 0`, sql`0`]], sql`bit_count(CAST(${bytes} AS BIT))`),
    ),
} satisfies Record<string, ScalarTranslation>;
