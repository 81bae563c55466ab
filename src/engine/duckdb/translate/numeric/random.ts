import { present } from "../../../../errors/conditions.ts";
import { constantOf } from "../../../../functions/constants.ts";
import type { Call } from "../../../../plan/typed.ts";
import { DOUBLE, LONG } from "../../../../types/standard-types.ts";
import { type Sql, typed } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";

/** A draw depends on the seed and the row's position alone, so it is the same wherever it is written out. */
export function translateRandom({ args: [seed] }: Call, position: Sql): Sql {
  const config = { seed: BigInt(String(constantOf(present(seed)) ?? 0)) };
  return hostCall("uniform", config, [typed(position, LONG)], DOUBLE);
}
