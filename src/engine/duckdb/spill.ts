import { present } from "../../errors/conditions.ts";
import type { Task } from "../../plan/task.ts";
import { StructType } from "../../types/data-type.ts";
import { STRING } from "../../types/standard-types.ts";
import type { Spill } from "../engine.ts";
import { Result } from "../result.ts";
import type { Instance } from "./instance.ts";
import { freshName, raw, type Sql, sql } from "./sql/fragment.ts";
import { localRows } from "./sql/host.ts";

const COLUMNS = ["key", "text"].map((name) => ({ name, type: STRING }));
const TEXTS = new StructType().add("text", STRING);

/** A table of DuckDB's, which moves it to disk and sorts it there as memory runs short. */
export class TableSpill implements Spill {
  readonly #instance: Instance;
  /** The table is made with the first rows. A row's place is its `rowid`. */
  #name: string | undefined;

  constructor(instance: Instance) {
    this.#instance = instance;
  }

  *append(rows: readonly { key: string; text: string }[]): Task<void> {
    const columns = [rows.map(({ key }) => key), rows.map(({ text }) => text)];
    const batch = { length: rows.length, columns };
    const select = sql`FROM ${localRows(COLUMNS, batch)}`;
    if (this.#name) yield* this.#run(sql`INSERT INTO ${raw(this.#name)} ${select}`);
    else yield* this.#replaceWith(select);
  }

  *sort(isDescending: boolean): Task<void> {
    const order = isDescending ? sql`key DESC` : sql`key`;
    yield* this.#replaceWith(sql`SELECT text FROM ${this.#table()} ORDER BY ${order}, rowid`);
  }

  *read(from: number, to: number): Task<string[]> {
    const select = sql`SELECT text FROM ${this.#table()} WHERE rowid >= ${from} AND rowid < ${to}`;
    const page = yield* this.#instance.run({ ...select, types: [STRING.jsonValue()] });
    const batches = yield* new Result(TEXTS, page, this.#instance.worker).all();
    return batches.flatMap(({ columns }) => Array.from(present(columns[0]), String));
  }

  drop(): void {
    if (this.#name) this.#instance.drop(this.#name);
    this.#name = undefined;
  }

  #table(): Sql {
    return raw(present(this.#name, "The table of a spill"));
  }

  *#replaceWith(select: Sql): Task<void> {
    const name = freshName("spill");
    yield* this.#run(sql`CREATE TABLE ${raw(name)} AS ${select}`);
    this.drop();
    this.#name = name;
  }

  *#run({ text, hosted }: Sql): Task<void> {
    yield* this.#instance.run({ text, hosted, types: [] });
  }
}
