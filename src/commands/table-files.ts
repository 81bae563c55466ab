// A table's folder, and the scan that reads it.

import { existsSync } from "node:fs";
import { isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { READS, resolveRead } from "../analyzer/read.ts";
import type { Database, Table } from "../catalog/entries.ts";
import { notImplemented, sparkError } from "../errors/conditions.ts";
import { AnalysisException, PySparkException } from "../errors/exceptions.ts";
import { readPadded } from "../functions/char-columns.ts";
import type { PlanOf } from "../plan/plan.ts";
import {
  compute,
  keep,
  partsOf,
  project,
  type Resolved,
  type ResolvedOf,
  referenceTo,
  schemaOf,
} from "../plan/resolved.ts";
import type { Task } from "../plan/task.ts";
import type { StructType } from "../types/data-type.ts";
import { withLengthsNoted } from "../types/text-lengths.ts";
import type { Session } from "./session.ts";

type Place = Pick<Table, "location" | "isManaged">;

const REMOTE = /^(?!file:)[a-z][a-z\d+.-]+:\//i;

/** Where the table `name` has its files. A relative path starts from the folder of its database. */
export function placeOf(database: Database, name: string, path: string | undefined): Place {
  const isManaged = path === undefined;
  if (!isManaged && (REMOTE.test(path) || path.startsWith("file:") || isAbsolute(path)))
    return { isManaged, location: localPathOf(path) };
  if (!REMOTE.test(database.location))
    return { isManaged, location: join(localPathOf(database.location), path ?? name) };
  if (isManaged) throw notImplemented("A remote warehouse", "Give the table a path or a LOCATION.");
  return { isManaged, location: `${database.location.replace(/\/$/, "")}/${path}` };
}

function localPathOf(location: string): string {
  if (REMOTE.test(location)) return location;
  return resolve(location.startsWith("file:") ? fileURLToPath(location) : location);
}

/** A user's location is a pattern only if no folder has that very name. */
export function patternOf({ location, isManaged }: Place, { folders }: Session): string {
  return isManaged || existsSync(location) ? folders.patternOf(location) : location;
}

/** The rows in the files at `paths`. */
export function* scanOf(
  { format, options }: Pick<Table, "format" | "options">,
  schema: StructType | undefined,
  paths: readonly string[],
  session: Session,
): Task<Resolved> {
  const noted = schema && withLengthsNoted(schema);
  const scan = yield* listed({ kind: "read", format, options, paths, schema: noted }, session);
  const semantics = session.settings.semantics();
  const columns = scan.output.map((column) => {
    const padded = readPadded(referenceTo(column), semantics);
    return padded ? compute({ ...padded, metadata: column.metadata }, column.name) : keep(column);
  });
  return project(scan, columns);
}

export function* hasFiles(
  place: Place,
  { options }: Pick<Table, "options">,
  session: Session,
): Task<boolean> {
  const storage = Object.entries(options).filter(([key]) => /^(fs|dfs)\./.test(key));
  const { source } = yield* listed(
    {
      kind: "read",
      format: "text",
      paths: [patternOf(place, session)],
      options: { ...Object.fromEntries(storage), recursivefilelookup: "true" },
      schema: undefined,
    },
    session,
  );
  return source.files.length > 0;
}

/** A new table must not take over files, which it would replace or later delete. */
export function* expectVacant(
  table: Place & Pick<Table, "name" | "options">,
  session: Session,
): Task<void> {
  if (!(yield* hasFiles(table, table, session))) return;
  if (!table.isManaged) {
    throw new AnalysisException(
      `The location of the table \`${table.name}\` has files already. Choose the mode "overwrite", or another path.`,
    );
  }
  throw sparkError(
    "LOCATION_ALREADY_EXISTS",
    `The folder ${table.location} has files already, perhaps of an earlier program's table \`${table.name}\`. Remove it, or read it with CREATE TABLE ... LOCATION.`,
  );
}

/** Lists the files that `plan` reads again. What is cached of it, or of them, is computed anew. */
export function* refresh(plan: Resolved, session: Session, paths?: readonly string[]): Task<void> {
  const scans = [...partsOf(plan)].filter((part) => part.kind === "scan");
  for (const scan of scans) yield* relist(scan, session, paths);
  for (const cached of session.cache.plans()) {
    const parts = partsOf(cached);
    if ([plan, ...scans].some((changed) => parts.has(changed))) session.cache.refresh(cached);
  }
}

/** Makes `table` see all that is at its location now. */
export function refreshTable(table: Table, session: Session): Task<void> {
  table.awaitsRecovery = false;
  return refresh(table.plan, session, [patternOf(table, session)]);
}

/** As in Spark, only cached plans follow a change at `path`. Others keep the files that they listed. */
export function* refreshPath(path: string, session: Session): Task<void> {
  const asFolder = (given: string) => `${localPathOf(given)}/`.replace(/[/\\]+/g, "/");
  const isBelow = (root: string) => asFolder(root).startsWith(asFolder(path));
  const read = new Set(session.cache.plans().flatMap((plan) => [...partsOf(plan)]));
  for (const part of read) if (READS.get(part)?.paths.some(isBelow)) yield* refresh(part, session);
}

/** Gives `plan`, if it is a scan, the files that are now at `paths`, or else at its own. Its columns stay. */
function* relist(plan: Resolved, session: Session, paths?: readonly string[]): Task<void> {
  const former = READS.get(plan);
  if (!former) return;
  const read = { ...former, paths: paths ?? former.paths, schema: schemaOf(plan) };
  const now = yield* listed(read, session);
  if (String(schemaOf(now).names) !== String(read.schema.names))
    throw notImplemented(
      "Refreshing files whose partition columns have changed",
      "Read them again.",
    );
  READS.set(Object.assign(plan, { source: now.source }), read);
}

/** A scan of the files of `read`, of which there are none if their folder is missing. */
function* listed(read: PlanOf<"read">, session: Session): Task<ResolvedOf<"scan">> {
  try {
    return yield* resolveRead(read, session);
  } catch (error) {
    if (!(error instanceof PySparkException && error.getCondition() === "PATH_NOT_FOUND"))
      throw error;
    const scan = yield* resolveRead({ ...read, paths: [] }, session);
    READS.set(scan, read);
    return scan;
  }
}
