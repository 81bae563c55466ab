import { present } from "../../../errors/conditions.ts";
import type { ResolvedOf } from "../../../plan/resolved.ts";
import { type SortKey, takesFrame } from "../../../plan/typed.ts";
import { raw, type Sql, sql, typed } from "../sql/fragment.ts";
import { ascending, clause, orderable, orderBy } from "../sql/ordering.ts";
import { translateWindow } from "../translate/index.ts";
import { groupKey, lowerAggregateCall } from "./aggregate.ts";
import { lowerArguments, lowerExpression } from "./expression.ts";
import { GroupLayers, GroupRows } from "./group.ts";
import { Layer, numbered, type Relation } from "./relation.ts";
import { frameKey, isWholeFrame, printFrame } from "./window-frame.ts";

const RANKINGS = ["rank", "dense_rank", "percent_rank"];

export function lowerWindow(
  { window: { attribute, value } }: ResolvedOf<"window">,
  input: Relation,
  outers: readonly Sql[],
): Relation {
  const { call, frame } = value;
  const [counted, position] = numbered(input);
  const row = { ...counted, position };
  const inputs = new Layer(row);
  const partition = value.partitionBy.map((key) =>
    inputs.define(groupKey(lowerExpression(key, row))),
  );
  const keys = value.orderBy.map((key) => {
    // DuckDB rebuilds a column that it sorts by from the sort key, which has no -0.0.
    const copy = groupKey(frameKey(key, row, value));
    return { ...key, value: inputs.define(orderable(copy, key.value.type)) };
  });

  // Rows that tie keep their order, as in Spark, unless the function goes by ties.
  const stable = [...keys, ascending(position)];
  const goesByTies = frame.unit === "range" || RANKINGS.includes(call.callee);
  const distances = new Layer(inputs);
  const measure = (limit: Sql) =>
    distances.define(distanceTo(inputs.define(limit), partition, present(keys[0])));
  const bounds = takesFrame(call) ? printFrame(value, row, measure) : raw("");
  const window = sql`${clause("PARTITION BY", partition)}${orderBy(goesByTies ? keys : stable)}${bounds}`;
  const rows = inputs.carry(row);
  const layers = new GroupLayers({ ...rows, from: distances.from, order: stable }, partition, {
    over: { window, isWhole: isWholeFrame(frame) },
    outers,
  });
  const args = () => lowerArguments(call, row).map((arg) => typed(inputs.define(arg), arg.type));
  const result =
    call.role === "aggregate"
      ? lowerAggregateCall(call, row, inputs, layers)
      : translateWindow(call, new GroupRows(layers), args());

  // Spark leaves the rows sorted as the window needed them.
  return {
    from: layers.results.from,
    where: [],
    columns: new Map(rows.columns).set(attribute.id, result),
    order: [...partition.map(ascending), ...stable],
  };
}

/** A limit can step back at the end of a month or a change of clocks, but Spark's frame never does. */
function distanceTo(limit: Sql, partition: readonly Sql[], key: SortKey<Sql>): Sql {
  const sofar = sql`${clause("PARTITION BY", partition)}${orderBy([key])} ROWS UNBOUNDED PRECEDING`;
  const furthest = sql`${raw(key.isDescending ? "min" : "max")}(${limit}) OVER (${sofar})`;
  return sql`coalesce(abs(${furthest} - ${key.value}), 0)`;
}
