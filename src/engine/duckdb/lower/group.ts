import type { SortKey } from "../../../plan/typed.ts";
import { ArrayType, StructField, StructType } from "../../../types/data-type.ts";
import { call, join, raw, type Sql, sql, typed } from "../sql/fragment.ts";
import { type HostAggregateCall, hostAggregate, hostCall } from "../sql/host.ts";
import { ascending, clause, orderBy } from "../sql/ordering.ts";
import { onlyIf } from "../sql/templates.ts";
import { structOf } from "../sql/values.ts";
import type { AggregateOptions, Group } from "../translate/translation.ts";
import { Layer, printSelect, type Relation } from "./relation.ts";

/** A longer query computes more than a few conversions. */
const LONGEST_REREAD = 400;

/** A window, as the text after OVER, and whether its frame is the whole partition. */
export interface Over {
  readonly window: Sql;
  readonly isWhole: boolean;
}

export interface GroupOptions {
  readonly over?: Over;
  /** The clause, where it is more than a list of the keys. */
  readonly groupBy?: Sql | undefined;
  readonly outers?: readonly Sql[];
  /** Whether the rows are all those of a cached table. */
  readonly isWholeTable?: boolean;
  readonly readsParquet?: boolean;
}

/**
 * The subqueries that aggregates are computed in, one above the other: positions of the rows, marks
 * on them, means of the groups, and the aggregates themselves. One that nothing is defined in is not printed.
 */
export class GroupLayers {
  readonly positions: Layer;
  readonly marks: Layer;
  readonly means: Layer;
  readonly results: Layer;
  readonly keys: readonly Sql[];
  /** DuckDB computes a correlated subquery for all its outer values at once, so they part groups too. */
  readonly allKeys: readonly Sql[];
  readonly over: Over | undefined;
  readonly isWholeTable: boolean;
  readonly readsParquet: boolean;
  readonly #order: Relation["order"];

  /** `rows` is sealed, and `keys` are among its columns. */
  constructor(
    rows: Relation,
    keys: readonly Sql[],
    {
      over,
      groupBy = clause("GROUP BY", keys),
      outers = [],
      isWholeTable = false,
      readsParquet = false,
    }: GroupOptions = {},
  ) {
    this.#order = rows.order;
    this.keys = keys;
    this.allKeys = [...keys, ...outers];
    this.over = over;
    this.isWholeTable = isWholeTable;
    this.readsParquet = readsParquet;
    this.positions = new Layer(rows);
    this.marks = new Layer(this.positions);
    this.means = new Layer(this.marks);
    this.results = over ? new Layer(this.means) : new Layer(this.means, groupBy, raw("count(*)"));
  }

  position(): Sql {
    return this.positions.define(sql`row_number() OVER (${orderBy(this.#order)})`);
  }

  /** Whether a row is the first of its group to have these values. */
  isFirstWith(values: readonly Sql[]): Sql {
    const window = sql`${clause("PARTITION BY", [...this.keys, ...values])}${orderBy([ascending(this.position())])}`;
    return this.marks.define(sql`row_number() OVER (${window}) = 1`);
  }
}

/** The rows of each group that one aggregate sees: those that meet `conditions`, in `order` if it has one. */
export class GroupRows implements Group {
  readonly #layers: GroupLayers;
  readonly #conditions: readonly Sql[];
  readonly #order: readonly SortKey<Sql>[];

  constructor(
    layers: GroupLayers,
    conditions: readonly Sql[] = [],
    order: readonly SortKey<Sql>[] = [],
  ) {
    this.#layers = layers;
    this.#conditions = conditions;
    this.#order = order;
  }

  get isOnlyOne(): boolean {
    return this.#layers.allKeys.length === 0 && !this.#layers.over;
  }

  get readsParquet(): boolean {
    return this.#layers.readsParquet;
  }

  apply(name: string, args: readonly Sql[], options: AggregateOptions = {}): Sql {
    const { over, results } = this.#layers;
    const { where, isDistinct, inOrder, order = inOrder ? this.#rowOrder() : [] } = options;
    const aggregate = call(
      name,
      sql`${raw(isDistinct ? "DISTINCT " : "")}${join(args)}${orderBy(order)}`,
    );
    const window = over ? sql` OVER (${over.window})` : raw("");
    return results.define(sql`${aggregate}${this.#filter(where)}${window}`);
  }

  computed(value: Sql): Sql {
    return this.#layers.positions.define(value);
  }

  position(): Sql {
    return this.#layers.position();
  }

  pick(end: "first" | "last", value: Sql, ignoreNulls: boolean): Sql {
    const where = ignoreNulls ? sql`${value} IS NOT NULL` : undefined;
    if (!this.#layers.over) return this.apply(end, [value], { where, inOrder: true });
    if (this.#conditions.length === 0)
      return this.apply(end, [ignoreNulls ? sql`${value} IGNORE NULLS` : value]);
    // Over a window, DuckDB's own take no filter.
    return this.apply(`arg_${end === "first" ? "min" : "max"}_null`, [value, this.position()], {
      where,
    });
  }

  atRanks(value: Sql, size: number, ranks: (count: Sql) => Sql): Sql {
    const { over, keys, marks, means, results } = this.#layers;
    if (!over?.isWhole) {
      const values = this.apply("list", [value], { where: sql`${value} IS NOT NULL` });
      return sql`list_select(list_sort(${values}, 'ASC'), ${ranks(this.apply("count", [value]))})`;
    }
    // A list of the whole partition for each of its rows would take quadratic time.
    const partition = clause("PARTITION BY", keys);
    const wanted = means.define(ranks(marks.define(sql`count(${value}) OVER (${partition})`)));
    const sorted = sql`${partition} ORDER BY ${value} NULLS LAST ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING`;
    const items = Array.from({ length: size }, (_, at) =>
      results.define(sql`nth_value(${value}, ${wanted}[${at + 1}]) OVER (${sorted})`),
    );
    return sql`[${join(items)}]`;
  }

  centred(value: Sql): Sql | undefined {
    const { over, keys, means } = this.#layers;
    if (over?.isWhole === false) return undefined;
    const mean = sql`favg(${value})${this.#filter()}`;
    const centre = this.#readAgain(mean) ?? sql`${mean} OVER (${clause("PARTITION BY", keys)})`;
    return means.define(sql`${value} - ${centre}`);
  }

  /** `aggregate` as a subquery, where reading the rows again costs less than holding them all for a window. */
  #readAgain(aggregate: Sql): Sql | undefined {
    const { isWholeTable, marks } = this.#layers;
    if (!isWholeTable || !this.isOnlyOne) return undefined;
    const query = printSelect({ from: marks.from, where: [] }, [aggregate]);
    return query.hosted.length === 0 && query.text.length <= LONGEST_REREAD
      ? sql`(${query})`
      : undefined;
  }

  host(aggregate: HostAggregateCall, where?: Sql): Sql {
    const { over, allKeys, means } = this.#layers;
    if (over?.isWhole === false) return this.#hostOverFrame(aggregate, where);
    const parts = allKeys.map((key) => sql`${key}, 'ASC NULLS LAST'`);
    const key = parts.length > 0 ? sql`hex(create_sort_key(${join(parts)}))` : undefined;
    const { sink, finish } = hostAggregate(aggregate, key);
    const conditions = this.#conditionsWith(where);
    const fed = conditions.length > 0 ? onlyIf(join(conditions, " AND "), sink) : sink;
    return finish(this.apply("max", [means.define(fed)]));
  }

  #hostOverFrame({ name, config, args, returns }: HostAggregateCall, where?: Sql): Sql {
    const row = new StructType(args.map(({ type }) => new StructField("", type)));
    const frame = typed(this.apply("list", [structOf(args)], { where }), new ArrayType(row));
    return hostCall("overFrame", { name, config }, [frame], returns);
  }

  /** A window hands over its frame in order. */
  #rowOrder(): SortKey<Sql>[] {
    if (this.#layers.over && this.#order.length === 0) return [];
    return [...this.#order, ascending(this.position())];
  }

  #conditionsWith(own?: Sql): readonly Sql[] {
    return own ? [...this.#conditions, own] : this.#conditions;
  }

  #filter(own?: Sql): Sql {
    const conditions = this.#conditionsWith(own);
    return conditions.length > 0 ? sql` FILTER (WHERE ${join(conditions, " AND ")})` : raw("");
  }
}
