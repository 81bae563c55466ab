import {
  expectBoolean,
  expectDataType,
  expectEntries,
  expectText,
  wrongType,
} from "../../calls/arguments.ts";
import { readOptionals } from "../../calls/optionals.ts";
import { present } from "../../errors/conditions.ts";
import type { CatalogCalls, CatalogRequest } from "../../plan/catalog-request.ts";
import { splitName } from "../../plan/names.ts";
import type { Task } from "../../plan/task.ts";
import { type Cell, rowsOf } from "../../types/cell.ts";
import { isPlainObject } from "../../types/value-guards.ts";
import type * as R from "../catalog-records.ts";
import type { DataFrame } from "../dataframe.ts";
import type { SessionCore } from "../frame.ts";
import { splitNamed, WriterOptions } from "../option-values.ts";

type Rows = readonly (readonly Cell[])[];

/** Both engines answer with these columns, in this order. */
function records<Item>(...fields: (keyof Item)[]): (rows: Rows) => Item[] {
  return (rows) =>
    rows.map(
      (row) => Object.fromEntries(fields.map((field, at) => [field, row[at] ?? null])) as Item,
    );
}

const catalogs = records<R.CatalogMetadata>("name", "description");
const databases = records<R.Database>("name", "catalog", "description", "locationUri");
const tables = records<R.Table>(
  "name",
  "catalog",
  "namespace",
  "description",
  "tableType",
  "isTemporary",
);
const columns = records<R.CatalogColumn>(
  "name",
  "description",
  "dataType",
  "nullable",
  "isPartition",
  "isBucket",
  "isCluster",
);
const functions = records<R.CatalogFunction>(
  "name",
  "catalog",
  "namespace",
  "description",
  "className",
  "isTemporary",
);
const partitions = records<R.TablePartition>("partition");
const nothing = (): void => undefined;
const text = (rows: Rows) => String(rows[0]?.[0]);
const truth = (rows: Rows) => rows[0]?.[0] === true;
const pairs = (rows: Rows) =>
  Object.fromEntries(rows.map(([key, value]) => [String(key), String(value)]));

function only<Item>(read: (rows: Rows) => Item[]): (rows: Rows) => Item {
  return (rows) => present(read(rows)[0], "The catalog's answer");
}

/** For each call: its required parameters, its optional ones, and how its answer is read. */
const CALLS = {
  currentCatalog: [[], [], text],
  setCurrentCatalog: [["catalogName"], [], nothing],
  listCatalogs: [[], ["pattern"], catalogs],
  currentDatabase: [[], [], text],
  setCurrentDatabase: [["dbName"], [], nothing],
  listDatabases: [[], ["pattern"], databases],
  getDatabase: [["dbName"], [], only(databases)],
  databaseExists: [["dbName"], [], truth],
  createDatabase: [["dbName"], ["ifNotExists", "properties"], nothing],
  dropDatabase: [["dbName"], ["ifExists", "cascade"], nothing],
  listTables: [[], ["dbName", "pattern"], tables],
  listViews: [[], ["dbName", "pattern"], tables],
  getTable: [["tableName"], [], only(tables)],
  tableExists: [["tableName"], ["dbName"], truth],
  listColumns: [["tableName"], ["dbName"], columns],
  listPartitions: [["tableName"], [], partitions],
  getTableProperties: [["tableName"], [], pairs],
  getCreateTableString: [["tableName"], ["asSerde"], text],
  recoverPartitions: [["tableName"], [], nothing],
  truncateTable: [["tableName"], [], nothing],
  dropTable: [["tableName"], ["ifExists", "purge"], nothing],
  dropView: [["viewName"], ["ifExists"], nothing],
  dropTempView: [["viewName"], [], truth],
  dropGlobalTempView: [["viewName"], [], truth],
  listFunctions: [[], ["dbName", "pattern"], functions],
  getFunction: [["functionName"], [], only(functions)],
  functionExists: [["functionName"], ["dbName"], truth],
  isCached: [["tableName"], [], truth],
  cacheTable: [["tableName"], ["storageLevel"], nothing],
  uncacheTable: [["tableName"], [], nothing],
  clearCache: [[], [], nothing],
  refreshTable: [["tableName"], [], nothing],
  refreshByPath: [["path"], [], nothing],
} satisfies Record<
  Exclude<keyof CatalogCalls, "createTable">,
  [string[], (keyof R.CatalogOptions)[], (rows: Rows) => unknown]
>;

export type Call = keyof typeof CALLS;
export type Results = { [Name in Call]: ReturnType<(typeof CALLS)[Name][2]> };

export function* callCatalog<Name extends Call>(
  { engine }: SessionCore,
  call: Name,
  given: readonly unknown[],
  args: readonly unknown[],
): Task<Results[Name]> {
  const [required, optional, read] = CALLS[call];
  // A dictionary that stands in its own position is not the object of named arguments.
  const endsWithDictionary =
    optional[args.length - 1] === "properties" && isPlainObject(args.at(-1));
  const options = readOptionals<string>(call, optional, endsWithDictionary ? [...args, {}] : args);
  const entries = [
    ...required.map((name, at) => [name, expectText(given[at], name)]),
    ...optional
      .filter((name) => name !== "storageLevel")
      .map((name) => [name, checked(name, options[name])]),
  ];
  // The table above ties the names of the arguments, and the reader, to the call.
  const request = { call, ...Object.fromEntries(entries) } as CatalogRequest;
  const result = yield* engine.execute({ kind: "catalog", request });
  return read(rowsOf(yield* result.all())) as Results[Name];
}

export function* createTable(
  core: SessionCore,
  name: unknown,
  args: readonly unknown[],
): Task<DataFrame> {
  const [positional, { path, source, schema, description, ...named }] = splitNamed(args);
  const given = readOptionals(
    "createTable",
    ["path", "source", "schema", "description"],
    [...positional, { path, source, schema, description }],
  );
  const textOf = (key: keyof typeof given) =>
    given[key] === undefined ? undefined : expectText(given[key], key);
  const type = given.schema === undefined ? undefined : expectDataType(given.schema, "schema");
  if (type && type.kind !== "struct") throw wrongType("schema", "a StructType", given.schema);
  const options = new WriterOptions();
  for (const [key, value] of Object.entries(named)) options.set(key, value);
  const request = {
    call: "createTable",
    tableName: expectText(name, "tableName"),
    path: textOf("path"),
    source: textOf("source"),
    description: textOf("description"),
    schema: type,
    options: options.values(),
  } as const;
  (yield* core.engine.execute({ kind: "catalog", request })).close();
  return yield* core.open({ kind: "table", name: splitName(request.tableName) });
}

function checked(name: keyof R.CatalogOptions, value: unknown): unknown {
  if (name === "dbName" || name === "pattern")
    return value === undefined ? value : expectText(value, name);
  if (name !== "properties") return expectBoolean(value ?? false, name);
  return Object.fromEntries(
    expectEntries(value ?? {}, name).map(([key, item]) => [key, expectText(item, name)]),
  );
}
