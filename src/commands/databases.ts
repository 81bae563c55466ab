import {
  CATALOG_NAME,
  checkedName,
  DEFAULT_DATABASE,
  GLOBAL_DATABASE,
} from "../catalog/catalog.ts";
import { sparkError } from "../errors/conditions.ts";
import type { StatementOf } from "../plan/statement.ts";
import type { Session } from "./session.ts";
import { discard } from "./tables.ts";

export function createDatabase(
  { name: path, mayExist, comment, location }: StatementOf<"createDatabase">,
  { catalog }: Session,
): void {
  const name = checkedName(catalog.databaseName(path));
  if (name !== GLOBAL_DATABASE && !catalog.findDatabase(path))
    catalog.warehouse.addDatabase(name, comment, location);
  else if (!mayExist)
    throw sparkError(
      "SCHEMA_ALREADY_EXISTS",
      `The database \`${name}\` exists already. Add IF NOT EXISTS.`,
    );
}

export function dropDatabase(
  { name: path, mayBeAbsent, cascades }: StatementOf<"dropDatabase">,
  session: Session,
): void {
  const { catalog } = session;
  if (mayBeAbsent && !catalog.findDatabase(path)) return;
  const { name, entries } = catalog.database(path);
  if (name === DEFAULT_DATABASE)
    throw sparkError(
      "UNSUPPORTED_FEATURE.DROP_DATABASE",
      "The default database cannot be dropped.",
    );
  if (entries.size > 0 && !cascades) {
    throw sparkError(
      "SCHEMA_NOT_EMPTY",
      `The database \`${name}\` still has tables. Add CASCADE to drop them too.`,
    );
  }
  for (const entry of [...entries.values()]) discard(entry, session);
  catalog.warehouse.databases.delete(name);
}

export function use({ name }: StatementOf<"use">, { catalog }: Session): void {
  // The name of the one catalog changes nothing.
  if (name.join(".").toLowerCase() === CATALOG_NAME) return;
  catalog.currentDatabase = catalog.database(name).name;
}
