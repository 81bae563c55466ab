import { present } from "../../../errors/conditions.ts";
import type { Attribute } from "../../../plan/resolved.ts";
import type { SortKey } from "../../../plan/typed.ts";
import {
  choose,
  column,
  FALSE,
  freshName,
  isColumn,
  join,
  raw,
  type Sql,
  sql,
  TRUE,
} from "../sql/fragment.ts";
import { clause, orderBy } from "../sql/ordering.ts";
import { stored } from "../sql/values.ts";

/** What stands after FROM. It is printed last, when the columns that it must supply are known. */
export type From = (needed: ReadonlySet<string>) => Sql;

export interface Rows {
  readonly from: From;
  /** In the order in which they were applied. */
  readonly where: readonly Sql[];
}

/** A SELECT that is still open: filters and projections merge into it. */
export interface Relation extends Rows {
  /** By attribute id, over the columns of `from`. One operator reads a relation, and may change these. */
  readonly columns: Map<number, Sql>;
  /** SQL forgets the order of a subquery, so the keys travel along until the rows are read. */
  readonly order: readonly SortKey<Sql>[];
  /** Where `from` is just a table. A cached one costs little to read again. */
  readonly table?: "cached" | "parquet";
}

export function relationOf(
  from: From,
  output: readonly Attribute[],
  columns: readonly Sql[],
): Relation {
  const entries = output.map(({ id }, at) => [id, present(columns[at])] as const);
  return { from, where: [], columns: new Map(entries), order: [] };
}

export function columnOf(
  relation: Pick<Relation, "columns">,
  { id }: { readonly id: number },
): Sql {
  return present(relation.columns.get(id), "A column of the plan");
}

/** Prints a whole SELECT. `tail` holds the clauses that follow WHERE. */
export function printSelect(
  { from, where }: Rows,
  items: readonly Sql[],
  tail: Sql = raw(""),
): Sql {
  const [list, rest] = [join(items), sql`${printWhere(where)}${tail}`];
  const source = from(new Set([...list.columns, ...rest.columns]));
  return { ...sql`SELECT ${list} FROM ${source}${rest}`, columns: [] };
}

/** Prints the rows of `relation` in their order. Memory is read by the types of `output`, so DuckDB is held to them. */
export function printRows(relation: Relation, output: readonly Attribute[]): Sql {
  const items = output.map((attribute) => stored(columnOf(relation, attribute), attribute.type));
  return printSelect(relation, items.length > 0 ? items : [TRUE], orderBy(relation.order));
}

/** DuckDB may reorder conditions, so one that can fail is put behind all those before it. */
function printWhere(conditions: readonly Sql[]): Sql {
  const safe = conditions.filter(({ canFail }) => !canFail);
  const guarded = conditions.slice(0, conditions.findLastIndex(({ canFail }) => canFail) + 1);
  const inOrder = choose(
    guarded.map((condition) => [sql`${condition} IS NOT TRUE`, FALSE]),
    TRUE,
  );
  const terms = guarded.length > 0 ? [...safe, inOrder] : safe;
  return clause("WHERE", terms.length > 0 ? [join(terms, " AND ")] : []);
}

/**
 * A subquery. Values that are defined in it become its columns, and other columns pass through it.
 * Only those that the query goes on to use are printed.
 */
export class Layer {
  readonly #rows: Rows;
  readonly #tail: Sql | undefined;
  readonly #filler: Sql;
  readonly #definitions = new Map<string, Sql>();
  readonly #columnsByText = new Map<string, Sql>();

  /** `filler` is selected when no column is needed. */
  constructor(rows: Rows | Layer, tail?: Sql, filler = TRUE) {
    this.#rows = rows instanceof Layer ? { from: rows.from, where: [] } : rows;
    this.#tail = tail;
    this.#filler = filler;
  }

  /** The column that holds `value` above this layer. */
  define(value: Sql): Sql {
    return this.#define(value, isColumn);
  }

  /** Like `define`, but even a plain column gets a new name. */
  rename(value: Sql): Sql {
    return this.#define(value, () => false);
  }

  /** Makes `value` a column above this layer, under a name that was settled beforehand. */
  defineAs(name: string, value: Sql): Sql {
    this.#definitions.set(name, value);
    return column(name);
  }

  /** The columns and the order of `relation`, as they stand above this layer. */
  carry(
    { columns, order }: Pick<Relation, "columns" | "order">,
    name = (value: Sql) => this.define(value),
  ): Relation {
    return {
      from: this.from,
      where: [],
      columns: new Map(Array.from(columns, ([id, value]) => [id, name(value)])),
      order: order.map((key) => ({ ...key, value: name(key.value) })),
    };
  }

  /** The columns that have been defined here. */
  names(): Set<string> {
    return new Set(this.#definitions.keys());
  }

  readonly from: From = (needed) => {
    const items = Array.from(needed, (name) => {
      const value = this.#definitions.get(name) ?? column(name);
      return value.text === name ? value : sql`${value} AS ${raw(name)}`;
    });
    const isIdle = items.every(isColumn) && !this.#tail && this.#rows.where.length === 0;
    if (isIdle) return this.#rows.from(needed);
    return sql`(${printSelect(this.#rows, items.length > 0 ? items : [this.#filler], this.#tail)})`;
  };

  #define(value: Sql, keepsName: (value: Sql) => boolean): Sql {
    const { symbolic } = value;
    if (symbolic)
      return symbolic.rebuild(symbolic.parts.map((part) => this.#define(part, keepsName)));
    const result =
      this.#columnsByText.get(value.text) ?? column(keepsName(value) ? value.text : freshName("c"));
    this.#columnsByText.set(value.text, result);
    this.#definitions.set(result.text, value);
    return result;
  }
}

/** `relation` as a subquery, so that each of its columns is computed once. */
export function seal(relation: Relation): Relation {
  return new Layer(relation).carry(relation);
}

/** `relation` with a column that counts its rows, in their order, from one. */
export function numbered(relation: Relation): [Relation, position: Sql] {
  const sealed = seal(relation);
  const layer = new Layer(sealed);
  return [layer.carry(sealed), layer.define(sql`row_number() OVER (${orderBy(sealed.order)})`)];
}
