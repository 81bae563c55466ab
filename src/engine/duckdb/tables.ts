import type { Resolved, ResolvedOf, StoredTable } from "../../plan/resolved.ts";
import type { Supply } from "../../plan/supply.ts";
import type { Task } from "../../plan/task.ts";
import type { Batch } from "../../types/cell.ts";
import { unpack } from "../channel/packing.ts";
import type { Instance } from "./instance.ts";
import { leafRelation, lowerLocal } from "./lower/leaves.ts";
import { printRows, type Relation } from "./lower/relation.ts";
import { freshName, join, raw, type Sql, sql, TRUE } from "./sql/fragment.ts";
import { printType } from "./sql/values.ts";

type WriteMode = "append" | "overwrite";

/** The rows of checkpoints, recursions and RDDs. A table is dropped when nothing refers to it. */
export class Tables {
  readonly #instance: Instance;
  readonly #names = new WeakMap<StoredTable, string>();
  readonly #unused = new FinalizationRegistry<string>((name) => this.#instance.drop(name));

  constructor(instance: Instance) {
    this.#instance = instance;
  }

  has(table: StoredTable): boolean {
    return this.#names.has(table);
  }

  read({ table, output }: Pick<ResolvedOf<"stored">, "table" | "output">): Relation {
    const name = this.#names.get(table);
    return leafRelation(output, (used) => {
      const items = used.map(({ position, attribute, name: as }) => {
        const value = name ? sql`f${position}` : sql`CAST(NULL AS ${printType(attribute.type)})`;
        return sql`${value} AS ${raw(as)}`;
      });
      return sql`(SELECT ${join([...items, TRUE])} ${raw(name ? `FROM ${name}` : "WHERE false")})`;
    });
  }

  /** Stores the rows of `relation`, all or none of them, and gives their number. */
  *write(
    table: StoredTable,
    { output }: Pick<Resolved, "output">,
    relation: Relation,
    mode: WriteMode,
  ): Task<number> {
    const rows = printRows(relation, output);
    const known = this.#names.get(table);
    if (known && mode === "append")
      return yield* this.#change(sql`INSERT INTO ${raw(known)} ${rows}`);
    const name = known ?? freshName("stored");
    const columns = join((output.length > 0 ? output : [TRUE]).map((_, at) => sql`f${at}`));
    const count = yield* this.#change(
      sql`CREATE OR REPLACE TABLE ${raw(name)} (${columns}) AS ${rows}`,
    );
    if (!known) this.#unused.register(table, name, table);
    this.#names.set(table, name);
    return count;
  }

  /** Stores the rows of `supply`. No query sees the table until it has them all. */
  *fill({ table, output }: ResolvedOf<"stored">, supply: Supply): Task<void> {
    const draft: StoredTable = {};
    const append = (batch: Batch) =>
      this.write(draft, { output }, lowerLocal({ kind: "local", batch, output }), "append");
    try {
      yield* supply(append);
      const name = this.#names.get(draft);
      // Another query may have filled it meanwhile.
      if (!name || this.has(table)) return;
      this.#names.delete(draft);
      this.#names.set(table, name);
      this.#unused.register(table, name, table);
    } finally {
      this.clear(draft);
    }
  }

  clear(table: StoredTable): void {
    const name = this.#names.get(table);
    this.#names.delete(table);
    this.#unused.unregister(table);
    if (name) this.#instance.drop(name);
  }

  *#change({ text, hosted }: Sql): Task<number> {
    const { batches } = yield* this.#instance.run({ text, hosted, types: ["long"] });
    return Number(unpack(batches[0]?.columns[0] ?? [])[0] ?? 0);
  }
}
