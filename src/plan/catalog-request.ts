import type { StructType } from "../types/data-type.ts";
import type { Properties } from "./statement.ts";

type Optional = string | undefined;
type InDatabase<Name extends string> = Record<Name, string> & { dbName?: Optional };

/** The calls of `spark.catalog`, with their arguments, under the names that Spark Connect has for them. */
export interface CatalogCalls {
  currentCatalog: object;
  setCurrentCatalog: { catalogName: string };
  listCatalogs: { pattern: Optional };

  currentDatabase: object;
  setCurrentDatabase: { dbName: string };
  listDatabases: { pattern: Optional };
  getDatabase: { dbName: string };
  databaseExists: { dbName: string };
  createDatabase: { dbName: string; ifNotExists: boolean; properties: Properties };
  dropDatabase: { dbName: string; ifExists: boolean; cascade: boolean };

  listTables: { dbName: Optional; pattern: Optional };
  listViews: { dbName: Optional; pattern: Optional };
  getTable: { tableName: string };
  tableExists: InDatabase<"tableName">;
  listColumns: InDatabase<"tableName">;
  listPartitions: { tableName: string };
  getTableProperties: { tableName: string };
  getCreateTableString: { tableName: string; asSerde: boolean };
  recoverPartitions: { tableName: string };
  createTable: {
    tableName: string;
    path: Optional;
    source: Optional;
    description: Optional;
    schema: StructType | undefined;
    options: Properties;
  };
  truncateTable: { tableName: string };
  dropTable: { tableName: string; ifExists: boolean; purge: boolean };
  dropView: { viewName: string; ifExists: boolean };
  dropTempView: { viewName: string };
  dropGlobalTempView: { viewName: string };

  listFunctions: { dbName: Optional; pattern: Optional };
  getFunction: { functionName: string };
  functionExists: InDatabase<"functionName">;

  isCached: { tableName: string };
  cacheTable: { tableName: string };
  uncacheTable: { tableName: string };
  clearCache: object;
  refreshTable: { tableName: string };
  refreshByPath: { path: string };
}

export type CatalogRequest = {
  [Call in keyof CatalogCalls]: { readonly call: Call } & Readonly<CatalogCalls[Call]>;
}[keyof CatalogCalls];
