import type { ResolvedOf } from "../../../plan/resolved.ts";
import type { Call } from "../../../plan/typed.ts";
import { freshName, type Operand, type Sql, sql, typed } from "../sql/fragment.ts";
import { normalised, orderable } from "../sql/ordering.ts";
import { onlyIf } from "../sql/templates.ts";
import { withWholeArguments } from "../translate/grouped/moments.ts";
import { translateAggregate, translatesDistinct } from "../translate/index.ts";
import { lowerArguments, lowerExpression, prepare, type Row } from "./expression.ts";
import { GroupLayers, GroupRows } from "./group.ts";
import { absentKeys, type Grouping, printSets } from "./grouping-sets.ts";
import { columnOf, Layer, type Relation, relationOf } from "./relation.ts";

export function lowerAggregate(
  { keys, aggregates, output, sets }: Grouping,
  input: Relation,
  outers: readonly Sql[],
): Relation {
  const row = prepare(
    input,
    [...keys, ...aggregates].map(({ value }) => value),
  );
  const inputs = new Layer(row);
  const keyColumns = keys.map(({ value }) => {
    const key = groupKey(lowerExpression(value, row));
    // A set may have just one of two equal keys.
    return sets ? inputs.defineAs(freshName("c"), key) : inputs.define(key);
  });
  const groupBy = sets && printSets(sets, keyColumns);
  const group = new GroupLayers(inputs.carry(row), keyColumns, {
    groupBy,
    outers,
    isWholeTable: row.table === "cached" && row.where.length === 0,
    readsParquet: row.table === "parquet",
  });
  const marks = sets ? Array<Sql>(2).fill(group.results.define(absentKeys(keyColumns))) : [];
  const results = aggregates.map(({ value }) => lowerAggregateCall(value, row, inputs, group));
  return relationOf(group.results.from, output, [...keyColumns, ...marks, ...results]);
}

/** An aggregate with its clauses. Its operands become columns of `inputs`, on which `layers` stand. */
export function lowerAggregateCall(call: Call, row: Row, inputs: Layer, layers: GroupLayers): Sql {
  const filter = call.filter && lowerExpression(call.filter, row);
  // An argument is not computed for a row that the filter drops, where it might fail.
  const column = (value: Sql) => inputs.define(filter ? onlyIf(filter, value) : value);
  const isSifted = call.isDistinct && !translatesDistinct(call);
  const args = lowerArguments(withWholeArguments(call), row).map((arg) =>
    typed(column(isSifted ? groupKey(arg) : arg), arg.type),
  );
  const order = call.order?.map((key) => ({
    ...key,
    value: column(orderable(groupKey(lowerExpression(key.value, row)), key.value.type)),
  }));
  const conditions = filter ? [inputs.define(filter)] : [];
  if (isSifted) conditions.push(layers.isFirstWith([...conditions, ...args]));
  return translateAggregate(call, new GroupRows(layers, conditions, order), args);
}

/** Of the rows that share their keys, the first stays. */
export function lowerDeduplicate(
  { keys, output }: ResolvedOf<"deduplicate">,
  input: Relation,
): Relation {
  const inputs = new Layer(input);
  const keyColumns = new Map(
    keys.map((key) => [key.id, inputs.define(groupKey(typed(columnOf(input, key), key.type)))]),
  );
  // Grouping by nothing would make one row out of none.
  const groupedBy = keys.length > 0 ? [...keyColumns.values()] : [inputs.define(sql`1`)];
  const rows = inputs.carry(input);
  const layers = new GroupLayers(rows, groupedBy);
  const group = new GroupRows(layers);
  const columns = output.map(
    (attribute) =>
      keyColumns.get(attribute.id) ?? group.pick("first", columnOf(rows, attribute), false),
  );
  return relationOf(layers.results.from, output, columns);
}

/** A key is compared whole, never by its parts. */
export function groupKey(key: Operand): Sql {
  return { ...normalised(key, key.type), symbolic: undefined };
}
