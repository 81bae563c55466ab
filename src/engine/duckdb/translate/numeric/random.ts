// The first operand of a random function is the position of its row, counted from one.
import { constantOf } from "../../../../functions/constants.ts";
import type { Call, Typed } from "../../../../plan/typed.ts";
import { INTEGER, LONG } from "../../../../types/standard-types.ts";
import type { Distribution } from "../../host/numeric/random.ts";
import { sql } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { stored } from "../../sql/values.ts";
import type { ScalarTranslation } from "../translation.ts";

const integerOf = (value: Typed | undefined) => BigInt(String((value && constantOf(value)) ?? 0));
const seedOf = ({ args }: Call) => integerOf(args.at(-1));

/** A draw depends on the seed and the row's position alone, so it is the same wherever it is written out. */
function drawn(name: Distribution): ScalarTranslation {
  return (call, position) => {
    const config = { name, seed: seedOf(call), length: Number(integerOf(call.args.at(-2))) };
    return hostCall("draw", config, [position], call.type);
  };
}

export const RANDOM = {
  rand: drawn("rand"),
  randn: drawn("randn"),
  randstr: drawn("randstr"),
  uuid: drawn("uuid"),
  shuffle: (call, position, array) =>
    hostCall("shuffled", { seed: seedOf(call) }, [position, array], call.type),
  monotonically_increasing_id: (_, position) => sql`(${position} - 1)`,
  // These are for rows from no file. For others, lowering has put a column in place of the call.
  input_file_name: () => sql`''`,
  input_file_block_start: () => stored(sql`-1`, LONG),
  input_file_block_length: () => stored(sql`-1`, LONG),
  spark_partition_id: () => stored(sql`0`, INTEGER),
} satisfies Record<string, ScalarTranslation>;
