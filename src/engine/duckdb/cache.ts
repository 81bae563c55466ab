import type { Resolved } from "../../plan/resolved.ts";
import type { Task } from "../../plan/task.ts";
import type { Instance } from "./instance.ts";
import { Layer, type Relation } from "./lower/relation.ts";
import { checkedNow, freshName, raw, sql } from "./sql/fragment.ts";

interface Table {
  readonly name: string;
  readonly relation: Relation;
  /** The cache itself and each query that reads the table. It is dropped when none is left. */
  holders: number;
}

/** The plans that users asked to keep, and their rows once a query has computed them. */
export class Cache {
  readonly #instance: Instance;
  readonly #tables = new Map<Resolved, Table | undefined>();

  constructor(instance: Instance) {
    this.#instance = instance;
  }

  add(plan: Resolved): void {
    this.#tables.set(plan, this.#tables.get(plan));
  }

  remove(plan: Resolved): void {
    const table = this.#tables.get(plan);
    this.#tables.delete(plan);
    if (table) this.#release(table);
  }

  plans(): Resolved[] {
    return [...this.#tables.keys()];
  }

  refresh(plan: Resolved): void {
    this.remove(plan);
    this.add(plan);
  }

  has(plan: Resolved): boolean {
    return this.#tables.has(plan);
  }

  /** The stored rows of `plan`, and a function to call when the query that reads them is over. */
  *read(plan: Resolved, compute: Task<Relation>): Task<[Relation, release: () => void]> {
    const table = this.#tables.get(plan) ?? (yield* this.#store(yield* compute));
    table.holders++;
    // While this query computed the rows, another may have stored them, or removed the plan.
    if (this.has(plan) && !this.#tables.get(plan)) {
      this.#tables.set(plan, table);
      table.holders++;
    }
    // A query may read the table twice, so each reading has names of its own.
    const layer = new Layer(table.relation);
    return [
      { ...layer.carry(table.relation, (value) => layer.rename(value)), table: "cached" },
      () => this.#release(table),
    ];
  }

  *#store(rows: Relation): Task<Table> {
    const name = freshName("cached");
    const layer = new Layer(rows, raw(""));
    const relation = {
      ...layer.carry(rows, (value) => layer.define(checkedNow(value))),
      from: () => raw(name),
    };
    const { text, hosted } = sql`CREATE TABLE ${raw(name)} AS FROM ${layer.from(layer.names())}`;
    yield* this.#instance.run({ text, hosted, types: [] });
    return { name, relation, holders: 0 };
  }

  #release(table: Table): void {
    if (--table.holders === 0) this.#instance.drop(table.name);
  }
}
