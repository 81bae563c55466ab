import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { sparkError } from "../errors/conditions.ts";
import { suggest } from "../errors/suggestions.ts";
import type { Code } from "../plan/code.ts";
import { joinName, nameKey } from "../plan/names.ts";
import type { Path } from "../plan/statement.ts";
import type { Database, Entry } from "./entries.ts";
import type { Settings } from "./settings.ts";

export const CATALOG_NAME = "spark_catalog";
export const DEFAULT_DATABASE = "default";
export const GLOBAL_DATABASE = "global_temp";

/** The databases and global views that all the sessions of a program share. They end with it. */
export class Warehouse {
  readonly databases = new Map<string, Database>();
  readonly globalViews = new Map<string, Entry>();
  /** Goes up whenever a name changes its meaning in any session. */
  version = 0;
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder.startsWith("file:")
      ? folder
      : pathToFileURL(folder).href.replace("///", "/");
    this.addDatabase(DEFAULT_DATABASE, "default database", this.#folder);
  }

  addDatabase(name: string, comment = "", location = join(this.#folder, `${name}.db`)): void {
    this.databases.set(name, { name, comment, location, entries: new Map() });
  }
}

/** The names that one session can see. Letter case counts in them as the session's setting says. */
export class Catalog {
  readonly warehouse: Warehouse;
  readonly views = new Map<string, Entry>();
  /** Those of the program's own, by name in lower case. */
  readonly functions = new Map<string, Code>();
  currentDatabase = DEFAULT_DATABASE;

  readonly #settings: Settings;

  constructor(warehouse: Warehouse, settings: Settings) {
    this.warehouse = warehouse;
    this.#settings = settings;
  }

  /** What a name is kept and looked up by. As in Spark, a later change of the setting renames nothing. */
  keyOf(name: string): string {
    return nameKey(name, this.#settings.semantics());
  }

  databaseName(path: Path): string {
    return this.#keysOf(path, 1).join(".");
  }

  /** A session's own view comes before a table of the same name. */
  find(path: Path, database = this.currentDatabase): Entry | undefined {
    const [name = "", within = database, ...rest] = this.#keysOf(path, 2).toReversed();
    if (rest.length > 0) return undefined;
    const own = path.length === 1 ? this.views.get(name) : undefined;
    return own ?? this.#entriesOf(within)?.get(name);
  }

  get(path: Path): Entry {
    const entry = this.find(path);
    if (entry) return entry;
    throw this.notFound(path);
  }

  notFound(path: Path): Error {
    const known = this.list(this.currentDatabase).map(({ name }) => name);
    const advice =
      known.length > 0
        ? suggest(path.join("."), known)
        : "Make one with createOrReplaceTempView().";
    return sparkError(
      "TABLE_OR_VIEW_NOT_FOUND",
      `There is no table or view \`${joinName(path)}\`. ${advice}`,
    );
  }

  /** The tables and views of a database, and then the session's own views, each in order of name. */
  list(database: string): Entry[] {
    const entries =
      database === GLOBAL_DATABASE ? this.warehouse.globalViews : this.database([database]).entries;
    return [entries, this.views].flatMap((named) =>
      [...named.keys()].sort().flatMap((name) => named.get(name) ?? []),
    );
  }

  /** The database that a table called `path` belongs in, and its name there. */
  placeOf(path: Path): { database: Database; name: string } {
    const parts = this.#keysOf(path, 2);
    const database = this.database(parts.length > 1 ? parts.slice(0, -1) : [this.currentDatabase]);
    return { database, name: checkedName(parts.at(-1) ?? "") };
  }

  put(entry: Entry): void {
    this.#entriesOf(entry.database)?.set(this.keyOf(entry.name), entry);
    this.warehouse.version++;
  }

  remove(entry: Entry): void {
    const entries = this.#entriesOf(entry.database);
    for (const [key, other] of entries ?? []) if (other === entry) entries?.delete(key);
    this.warehouse.version++;
  }

  findDatabase(path: Path): Database | undefined {
    return this.warehouse.databases.get(this.databaseName(path));
  }

  database(path: Path): Database {
    const database = this.findDatabase(path);
    if (database) return database;
    const advice = suggest(this.databaseName(path), [...this.warehouse.databases.keys()]);
    throw sparkError("SCHEMA_NOT_FOUND", `There is no database \`${joinName(path)}\`. ${advice}`);
  }

  /** The keys of `path`, less the catalog's name where that stands before `length` further parts. */
  #keysOf(path: Path, length: number): string[] {
    const keys = path.map((part) => this.keyOf(part));
    return keys.length === length + 1 && path[0]?.toLowerCase() === CATALOG_NAME
      ? keys.slice(1)
      : keys;
  }

  #entriesOf(database: string | undefined): Map<string, Entry> | undefined {
    if (database === undefined) return this.views;
    return database === GLOBAL_DATABASE
      ? this.warehouse.globalViews
      : this.warehouse.databases.get(database)?.entries;
  }
}

/** The name of a table or a database, which is also that of its folder. */
export function checkedName(name: string): string {
  if (/^\w+$/.test(name)) return name;
  const message = `\`${name}\` cannot name a table or a database. Use letters, digits and underscores.`;
  throw sparkError("INVALID_SCHEMA_OR_RELATION_NAME", message);
}
