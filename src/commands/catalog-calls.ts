import { CATALOG_NAME, GLOBAL_DATABASE } from "../catalog/catalog.ts";
import type { Database, Entry } from "../catalog/entries.ts";
import { sparkError } from "../errors/conditions.ts";
import { unknownFunction } from "../functions/names.ts";
import type { CatalogRequest } from "../plan/catalog-request.ts";
import { splitName } from "../plan/names.ts";
import type { Resolved } from "../plan/resolved.ts";
import type { Path, Statement } from "../plan/statement.ts";
import type { Task } from "../plan/task.ts";
import type { Cell } from "../types/cell.ts";
import { answer, matching } from "./answers.ts";
import { createTable } from "./create-table.ts";
import { commentOf, schemaNamed } from "./describe.ts";
import { run } from "./run.ts";
import type { Session } from "./session.ts";
import { databasesLike, entriesIn, functionsLike } from "./show.ts";
import { refreshPath } from "./table-files.ts";
import { discard } from "./tables.ts";
import { planNamed } from "./views.ts";

const truth = (value: boolean) => answer("value boolean", [[value]]);
const text = (value: string) => answer("value string", [[value]]);

/** Answers a call of `spark.catalog` with the table that a Spark Connect server would send. */
export function* runCatalogCall(request: CatalogRequest, session: Session): Task<Resolved> {
  const { catalog } = session;
  switch (request.call) {
    case "currentCatalog":
      return text(CATALOG_NAME);
    case "setCurrentCatalog":
      if (request.catalogName.toLowerCase() === CATALOG_NAME) return answer();
      throw sparkError(
        "CATALOG_NOT_FOUND",
        `There is no catalog \`${request.catalogName}\`. The only one is ${CATALOG_NAME}.`,
      );
    case "listCatalogs":
      return answer(
        "name string, description string",
        matching([{ name: CATALOG_NAME }], request.pattern).map(({ name }) => [name, null]),
      );
    case "currentDatabase":
      return text(catalog.currentDatabase);
    case "listDatabases":
      return databases(databasesLike(request.pattern, session));
    case "getDatabase":
      return databases([catalog.database(splitName(request.dbName))]);
    case "databaseExists":
      return truth(catalog.findDatabase(splitName(request.dbName)) !== undefined);
    case "listTables":
    case "listViews": {
      const entries = entriesIn(
        request.dbName === undefined ? undefined : splitName(request.dbName),
        request.pattern,
        session,
      );
      return tables(entries.filter(({ kind }) => kind === "view" || request.call === "listTables"));
    }
    case "getTable":
      return tables([catalog.get(splitName(request.tableName))]);
    case "tableExists":
      return truth(catalog.find(pathOf(request)) !== undefined);
    case "listColumns":
      return yield* columns(pathOf(request), session);
    case "dropTempView":
    case "dropGlobalTempView": {
      const views = request.call === "dropTempView" ? catalog.views : catalog.warehouse.globalViews;
      const view = views.get(catalog.keyOf(request.viewName));
      if (view) discard(view, session);
      return truth(view !== undefined);
    }
    case "listFunctions":
      if (request.dbName !== undefined) catalog.database(splitName(request.dbName));
      return functions(functionsLike(request.pattern, session));
    case "getFunction":
      if (functionsLike(undefined, session).includes(request.functionName.toLowerCase()))
        return functions([request.functionName]);
      throw unknownFunction(request.functionName);
    case "functionExists":
      return truth(
        request.dbName === undefined &&
          functionsLike(undefined, session).includes(request.functionName.toLowerCase()),
      );
    case "isCached":
      return truth(session.cache.has(yield* planNamed(splitName(request.tableName), session)));
    case "refreshByPath":
      yield* refreshPath(request.path, session);
      return answer();
    case "createTable": {
      const {
        tableName,
        path: location,
        source: format,
        description: comment,
        schema,
        options,
      } = request;
      const given = { name: splitName(tableName), location, format, comment, schema, options };
      const rest = {
        mayExist: false,
        query: undefined,
        like: undefined,
        partitionBy: [],
        properties: {},
      };
      yield* createTable({ kind: "createTable", ...given, ...rest }, session);
      return answer();
    }
    default:
      return yield* run(statementOf(request), session);
  }
}

type Spoken =
  | `${"setCurrent" | "create" | "drop"}Database`
  | `${"list" | "recover"}Partitions`
  | "getTableProperties"
  | "getCreateTableString"
  | "dropView"
  | "clearCache"
  | `${"truncate" | "drop" | "cache" | "uncache" | "refresh"}Table`;

/** The calls that SQL has a statement for. */
function statementOf(request: Extract<CatalogRequest, { call: Spoken }>): Statement {
  if (request.call === "clearCache") return { kind: "clearCache" };
  const name = splitName(
    "dbName" in request
      ? request.dbName
      : "viewName" in request
        ? request.viewName
        : request.tableName,
  );
  switch (request.call) {
    case "setCurrentDatabase":
      return { kind: "use", name };
    case "createDatabase":
      return {
        kind: "createDatabase",
        name,
        mayExist: request.ifNotExists,
        comment: request.properties.comment ?? "",
      };
    case "dropDatabase":
      return {
        kind: "dropDatabase",
        name,
        mayBeAbsent: request.ifExists,
        cascades: request.cascade,
      };
    case "listPartitions":
      return { kind: "showPartitions", name };
    case "getTableProperties":
      return { kind: "showProperties", name, key: undefined };
    case "getCreateTableString":
      return { kind: "showCreateTable", name };
    case "recoverPartitions":
      return { kind: "recoverPartitions", name };
    case "truncateTable":
      return { kind: "truncate", name };
    case "dropTable":
    case "dropView":
      return {
        kind: "drop",
        expected: request.call === "dropView" ? "view" : "table",
        name,
        mayBeAbsent: request.ifExists,
      };
    case "cacheTable":
      return { kind: "cache", name, query: undefined };
    case "uncacheTable":
      return { kind: "uncache", name, mayBeAbsent: false };
    case "refreshTable":
      return { kind: "refresh", name };
  }
}

function pathOf({ tableName, dbName }: { tableName: string; dbName?: string | undefined }): Path {
  return dbName === undefined ? splitName(tableName) : [dbName, tableName];
}

function databases(found: readonly Database[]): Resolved {
  const rows = found.map(({ name, comment, location }) => [name, CATALOG_NAME, comment, location]);
  return answer("name string, catalog string, description string, locationUri string", rows);
}

function tables(entries: readonly Entry[]): Resolved {
  const rows = entries.map((entry): Cell[] => {
    const { name, database, comment = null, isTemporary } = entry;
    const lasting = entry.kind === "view" ? "VIEW" : entry.isManaged ? "MANAGED" : "EXTERNAL";
    const catalog = database === undefined || database === GLOBAL_DATABASE ? null : CATALOG_NAME;
    return [
      name,
      catalog,
      database === undefined ? [] : [database],
      comment,
      isTemporary ? "TEMPORARY" : lasting,
      isTemporary,
    ];
  });
  return answer(
    "name string, catalog string, namespace array<string>, description string, tableType string, isTemporary boolean",
    rows,
  );
}

function* columns(path: Path, session: Session): Task<Resolved> {
  const entry = session.catalog.get(path);
  const { fields } = yield* schemaNamed(path, session);
  const bucketed =
    (entry.kind === "table" && entry.buckets?.columns.map((name) => name.toLowerCase())) || [];
  const firstKey = fields.length - (entry.kind === "table" ? entry.partitionBy.length : 0);
  return answer(
    "name string, description string, dataType string, nullable boolean, isPartition boolean, isBucket boolean, isCluster boolean",
    fields.map((field, at) => [
      field.name,
      commentOf(field),
      field.dataType.simpleString(),
      field.nullable,
      at >= firstKey,
      bucketed.includes(field.name.toLowerCase()),
      false,
    ]),
  );
}

function functions(names: readonly string[]): Resolved {
  return answer(
    "name string, catalog string, namespace array<string>, description string, className string, isTemporary boolean",
    names.map((name) => [name, null, null, null, null, true]),
  );
}
