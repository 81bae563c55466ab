import {
  type AsyncOptionals,
  type Cancellation,
  type Optionals,
  runTwin,
} from "../calls/optionals.ts";
import { declareNotImplemented } from "../errors/not-implemented-members.ts";
import { runBlocking } from "../plan/drivers.ts";
import type {
  CatalogColumn,
  CatalogFunction,
  CatalogMetadata,
  CatalogOptions,
  CreateTableOptions,
  Database,
  Table,
  TablePartition,
} from "./catalog-records.ts";
import type { DataFrame } from "./dataframe.ts";
import type { SessionCore } from "./frame.ts";
import { type Call, callCatalog, createTable, type Results } from "./operations/catalog.ts";

type Given<Order extends (keyof CatalogOptions)[]> = Optionals<
  Pick<CatalogOptions, Order[number]>,
  Order
>;
type GivenAsync<Order extends (keyof CatalogOptions)[]> = AsyncOptionals<
  Pick<CatalogOptions, Order[number]>,
  Order
>;

type CreateTableOrder = ["path", "source", "schema", "description"];

/**
 * The databases, tables, views and functions that a session can name, as `spark.catalog`.
 *
 * @example
 * staff.createOrReplaceTempView("people");
 * spark.catalog.listColumns("people")[0].name; // => name
 */
export class Catalog {
  readonly #core: SessionCore;

  constructor(core: SessionCore) {
    this.#core = core;
  }

  /** The name of the catalog in use. */
  currentCatalog(): string {
    return this.#call("currentCatalog", []);
  }

  /** `currentCatalog`, without blocking. */
  currentCatalogAsync(signal?: Cancellation): Promise<string> {
    return this.#callAsync("currentCatalog", [], [signal]);
  }

  /** Changes the catalog in use. The embedded engine has only `spark_catalog`. */
  setCurrentCatalog(catalogName: string): void {
    this.#call("setCurrentCatalog", [catalogName]);
  }

  /** `setCurrentCatalog`, without blocking. */
  setCurrentCatalogAsync(catalogName: string, signal?: Cancellation): Promise<void> {
    return this.#callAsync("setCurrentCatalog", [catalogName], [signal]);
  }

  /** The catalogs. In a `pattern`, `*` stands for any text. */
  listCatalogs(...options: Given<["pattern"]>): CatalogMetadata[] {
    return this.#call("listCatalogs", [], options);
  }

  /** `listCatalogs`, without blocking. */
  listCatalogsAsync(...options: GivenAsync<["pattern"]>): Promise<CatalogMetadata[]> {
    return this.#callAsync("listCatalogs", [], options);
  }

  /** The database in which a table is sought, unless its name says. */
  currentDatabase(): string {
    return this.#call("currentDatabase", []);
  }

  /** `currentDatabase`, without blocking. */
  currentDatabaseAsync(signal?: Cancellation): Promise<string> {
    return this.#callAsync("currentDatabase", [], [signal]);
  }

  /** Changes the database in use. */
  setCurrentDatabase(dbName: string): void {
    this.#call("setCurrentDatabase", [dbName]);
  }

  /** `setCurrentDatabase`, without blocking. */
  setCurrentDatabaseAsync(dbName: string, signal?: Cancellation): Promise<void> {
    return this.#callAsync("setCurrentDatabase", [dbName], [signal]);
  }

  /** The databases. In a `pattern`, `*` stands for any text. */
  listDatabases(...options: Given<["pattern"]>): Database[] {
    return this.#call("listDatabases", [], options);
  }

  /** `listDatabases`, without blocking. */
  listDatabasesAsync(...options: GivenAsync<["pattern"]>): Promise<Database[]> {
    return this.#callAsync("listDatabases", [], options);
  }

  /** One database, or an error. */
  getDatabase(dbName: string): Database {
    return this.#call("getDatabase", [dbName]);
  }

  /** `getDatabase`, without blocking. */
  getDatabaseAsync(dbName: string, signal?: Cancellation): Promise<Database> {
    return this.#callAsync("getDatabase", [dbName], [signal]);
  }

  /** Whether there is such a database. */
  databaseExists(dbName: string): boolean {
    return this.#call("databaseExists", [dbName]);
  }

  /** `databaseExists`, without blocking. */
  databaseExistsAsync(dbName: string, signal?: Cancellation): Promise<boolean> {
    return this.#callAsync("databaseExists", [dbName], [signal]);
  }

  /** Makes an empty database. */
  createDatabase(dbName: string, ...options: Given<["ifNotExists", "properties"]>): void {
    this.#call("createDatabase", [dbName], options);
  }

  /** `createDatabase`, without blocking. */
  createDatabaseAsync(
    dbName: string,
    ...options: GivenAsync<["ifNotExists", "properties"]>
  ): Promise<void> {
    return this.#callAsync("createDatabase", [dbName], options);
  }

  /** Removes a database, and with `cascade` its tables. */
  dropDatabase(dbName: string, ...options: Given<["ifExists", "cascade"]>): void {
    this.#call("dropDatabase", [dbName], options);
  }

  /** `dropDatabase`, without blocking. */
  dropDatabaseAsync(
    dbName: string,
    ...options: GivenAsync<["ifExists", "cascade"]>
  ): Promise<void> {
    return this.#callAsync("dropDatabase", [dbName], options);
  }

  /** The tables and views of a database, and the session's own views. */
  listTables(...options: Given<["dbName", "pattern"]>): Table[] {
    return this.#call("listTables", [], options);
  }

  /** `listTables`, without blocking. */
  listTablesAsync(...options: GivenAsync<["dbName", "pattern"]>): Promise<Table[]> {
    return this.#callAsync("listTables", [], options);
  }

  /** Like `listTables`, for views alone. */
  listViews(...options: Given<["dbName", "pattern"]>): Table[] {
    return this.#call("listViews", [], options);
  }

  /** `listViews`, without blocking. */
  listViewsAsync(...options: GivenAsync<["dbName", "pattern"]>): Promise<Table[]> {
    return this.#callAsync("listViews", [], options);
  }

  /** One table or view, or an error. */
  getTable(tableName: string): Table {
    return this.#call("getTable", [tableName]);
  }

  /** `getTable`, without blocking. */
  getTableAsync(tableName: string, signal?: Cancellation): Promise<Table> {
    return this.#callAsync("getTable", [tableName], [signal]);
  }

  /** Whether there is such a table or view. */
  tableExists(tableName: string, ...options: Given<["dbName"]>): boolean {
    return this.#call("tableExists", [tableName], options);
  }

  /** `tableExists`, without blocking. */
  tableExistsAsync(tableName: string, ...options: GivenAsync<["dbName"]>): Promise<boolean> {
    return this.#callAsync("tableExists", [tableName], options);
  }

  /** The columns of a table or a view. */
  listColumns(tableName: string, ...options: Given<["dbName"]>): CatalogColumn[] {
    return this.#call("listColumns", [tableName], options);
  }

  /** `listColumns`, without blocking. */
  listColumnsAsync(
    tableName: string,
    ...options: GivenAsync<["dbName"]>
  ): Promise<CatalogColumn[]> {
    return this.#callAsync("listColumns", [tableName], options);
  }

  /** The partitions of a table, such as `year=2024`. */
  listPartitions(tableName: string): TablePartition[] {
    return this.#call("listPartitions", [tableName]);
  }

  /** `listPartitions`, without blocking. */
  listPartitionsAsync(tableName: string, signal?: Cancellation): Promise<TablePartition[]> {
    return this.#callAsync("listPartitions", [tableName], [signal]);
  }

  /** What TBLPROPERTIES gave a table. */
  getTableProperties(tableName: string): Record<string, string> {
    return this.#call("getTableProperties", [tableName]);
  }

  /** `getTableProperties`, without blocking. */
  getTablePropertiesAsync(
    tableName: string,
    signal?: Cancellation,
  ): Promise<Record<string, string>> {
    return this.#callAsync("getTableProperties", [tableName], [signal]);
  }

  /** The statement that would make the table again. */
  getCreateTableString(tableName: string, ...options: Given<["asSerde"]>): string {
    return this.#call("getCreateTableString", [tableName], options);
  }

  /** `getCreateTableString`, without blocking. */
  getCreateTableStringAsync(
    tableName: string,
    ...options: GivenAsync<["asSerde"]>
  ): Promise<string> {
    return this.#callAsync("getCreateTableString", [tableName], options);
  }

  /** Removes all the rows of a table. */
  truncateTable(tableName: string): void {
    this.#call("truncateTable", [tableName]);
  }

  /** `truncateTable`, without blocking. */
  truncateTableAsync(tableName: string, signal?: Cancellation): Promise<void> {
    return this.#callAsync("truncateTable", [tableName], [signal]);
  }

  /** Removes a table. */
  dropTable(tableName: string, ...options: Given<["ifExists", "purge"]>): void {
    this.#call("dropTable", [tableName], options);
  }

  /** `dropTable`, without blocking. */
  dropTableAsync(tableName: string, ...options: GivenAsync<["ifExists", "purge"]>): Promise<void> {
    return this.#callAsync("dropTable", [tableName], options);
  }

  /** Removes a view. */
  dropView(viewName: string, ...options: Given<["ifExists"]>): void {
    this.#call("dropView", [viewName], options);
  }

  /** `dropView`, without blocking. */
  dropViewAsync(viewName: string, ...options: GivenAsync<["ifExists"]>): Promise<void> {
    return this.#callAsync("dropView", [viewName], options);
  }

  /** Removes a view of this session, and tells whether there was one. */
  dropTempView(viewName: string): boolean {
    return this.#call("dropTempView", [viewName]);
  }

  /** `dropTempView`, without blocking. */
  dropTempViewAsync(viewName: string, signal?: Cancellation): Promise<boolean> {
    return this.#callAsync("dropTempView", [viewName], [signal]);
  }

  /** Removes a view of `global_temp`, and tells whether there was one. */
  dropGlobalTempView(viewName: string): boolean {
    return this.#call("dropGlobalTempView", [viewName]);
  }

  /** `dropGlobalTempView`, without blocking. */
  dropGlobalTempViewAsync(viewName: string, signal?: Cancellation): Promise<boolean> {
    return this.#callAsync("dropGlobalTempView", [viewName], [signal]);
  }

  /** The functions of Spark SQL. In a `pattern`, `*` stands for any text. */
  listFunctions(...options: Given<["dbName", "pattern"]>): CatalogFunction[] {
    return this.#call("listFunctions", [], options);
  }

  /** `listFunctions`, without blocking. */
  listFunctionsAsync(...options: GivenAsync<["dbName", "pattern"]>): Promise<CatalogFunction[]> {
    return this.#callAsync("listFunctions", [], options);
  }

  /** One function, or an error. */
  getFunction(functionName: string): CatalogFunction {
    return this.#call("getFunction", [functionName]);
  }

  /** `getFunction`, without blocking. */
  getFunctionAsync(functionName: string, signal?: Cancellation): Promise<CatalogFunction> {
    return this.#callAsync("getFunction", [functionName], [signal]);
  }

  /** Whether Spark SQL has such a function. */
  functionExists(functionName: string, ...options: Given<["dbName"]>): boolean {
    return this.#call("functionExists", [functionName], options);
  }

  /** `functionExists`, without blocking. */
  functionExistsAsync(functionName: string, ...options: GivenAsync<["dbName"]>): Promise<boolean> {
    return this.#callAsync("functionExists", [functionName], options);
  }

  /** Whether a table or a view is cached. */
  isCached(tableName: string): boolean {
    return this.#call("isCached", [tableName]);
  }

  /** `isCached`, without blocking. */
  isCachedAsync(tableName: string, signal?: Cancellation): Promise<boolean> {
    return this.#callAsync("isCached", [tableName], [signal]);
  }

  /** Keeps the rows of a table or a view, as `DataFrame.cache` does. The level is the engine's choice. */
  cacheTable(tableName: string, ...options: Given<["storageLevel"]>): void {
    this.#call("cacheTable", [tableName], options);
  }

  /** `cacheTable`, without blocking. */
  cacheTableAsync(tableName: string, ...options: GivenAsync<["storageLevel"]>): Promise<void> {
    return this.#callAsync("cacheTable", [tableName], options);
  }

  /** Frees what `cacheTable` kept. */
  uncacheTable(tableName: string): void {
    this.#call("uncacheTable", [tableName]);
  }

  /** `uncacheTable`, without blocking. */
  uncacheTableAsync(tableName: string, signal?: Cancellation): Promise<void> {
    return this.#callAsync("uncacheTable", [tableName], [signal]);
  }

  /** Frees all that is cached, by any session. */
  clearCache(): void {
    this.#call("clearCache", []);
  }

  /** `clearCache`, without blocking. */
  clearCacheAsync(signal?: Cancellation): Promise<void> {
    return this.#callAsync("clearCache", [], [signal]);
  }

  /** Has what is cached of a table computed again. */
  refreshTable(tableName: string): void {
    this.#call("refreshTable", [tableName]);
  }

  /** `refreshTable`, without blocking. */
  refreshTableAsync(tableName: string, signal?: Cancellation): Promise<void> {
    return this.#callAsync("refreshTable", [tableName], [signal]);
  }

  /** Has what is cached of the files at or below `path` read again. */
  refreshByPath(path: string): void {
    this.#call("refreshByPath", [path]);
  }

  /** `refreshByPath`, without blocking. */
  refreshByPathAsync(path: string, signal?: Cancellation): Promise<void> {
    return this.#callAsync("refreshByPath", [path], [signal]);
  }

  /** Makes a table see the partition folders that are at its location. */
  recoverPartitions(tableName: string): void {
    this.#call("recoverPartitions", [tableName]);
  }

  /** `recoverPartitions`, without blocking. */
  recoverPartitionsAsync(tableName: string, signal?: Cancellation): Promise<void> {
    return this.#callAsync("recoverPartitions", [tableName], [signal]);
  }

  /** Makes a table of the files at `path`, or an empty one in the warehouse, and gives its rows. */
  createTable(
    tableName: string,
    ...args: Optionals<CreateTableOptions, CreateTableOrder>
  ): DataFrame {
    return runBlocking(createTable(this.#core, tableName, args));
  }

  /** `createTable`, without blocking. */
  createTableAsync(
    tableName: string,
    ...args: AsyncOptionals<CreateTableOptions, CreateTableOrder>
  ): Promise<DataFrame> {
    return runTwin(args, (rest) => createTable(this.#core, tableName, rest));
  }

  #call<Name extends Call>(
    call: Name,
    required: unknown[],
    options: readonly unknown[] = [],
  ): Results[Name] {
    return runBlocking(callCatalog(this.#core, call, required, options));
  }

  #callAsync<Name extends Call>(
    call: Name,
    required: unknown[],
    options: readonly unknown[],
  ): Promise<Results[Name]> {
    return runTwin(options, (rest) => callCatalog(this.#core, call, required, rest));
  }
}

declareNotImplemented(Catalog, "analyzeTable createExternalTable", "Use spark.sql.");
declareNotImplemented(Catalog, "registerFunction", "Use spark.udf.register.");
