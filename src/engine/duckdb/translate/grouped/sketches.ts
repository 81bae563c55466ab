import { present } from "../../../../errors/conditions.ts";
import { constantOf } from "../../../../functions/constants.ts";
import { precisionOf } from "../../../../functions/families/grouped/sketches.ts";
import { ArrayType } from "../../../../types/data-type.ts";
import { INTEGER } from "../../../../types/standard-types.ts";
import { sql, typed } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { normalised } from "../../sql/ordering.ts";
import { isPresent } from "../../sql/templates.ts";
import type { AggregateTranslation } from "../translation.ts";

export const SKETCHES = {
  // The different observations are few, however many values there are, so DuckDB can gather them.
  approx_count_distinct(group, { args, type }, value) {
    const config = { precision: precisionOf(args) };
    const observed = hostCall(
      "observation",
      config,
      [typed(normalised(value, value.type), value.type)],
      INTEGER,
    );
    const seen = group.apply("list", [observed], { where: isPresent(value), isDistinct: true });
    return hostCall(
      "distinctEstimate",
      config,
      [typed(sql`coalesce(${seen}, [])`, new ArrayType(INTEGER))],
      type,
    );
  },
  histogram_numeric(group, { args, type }, value) {
    const config = { size: Number(constantOf(present(args[1]))) };
    return group.host({ name: "histogram", config, args: [value], returns: type });
  },
  $frequent_items(group, { args, type }, value) {
    const config = { counters: Number(constantOf(present(args[1]))) };
    return group.host({ name: "frequentItems", config, args: [value], returns: type });
  },
} satisfies Record<string, AggregateTranslation>;
