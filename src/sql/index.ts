/**
 * DataFrames, columns, readers, writers and plots.
 *
 * @module sql
 * @primaryExport
 */

import "./rdd-sessions.ts";

export type { Abortable } from "../calls/optionals.ts";
export { Row } from "../types/row.ts";
export { Catalog } from "./catalog.ts";
export { Column, type ColumnOrName, type ColumnOrValue } from "./column.ts";
export { DataFrame } from "./dataframe.ts";
export type { JoinOptions, ShowOptions } from "./dataframe-options.ts";
export { GroupedData } from "./grouped-data.ts";
export { DataFrameNaFunctions } from "./na-functions.ts";
export { Observation } from "./observation.ts";
export type { PlotAccessor } from "./plot/options.ts";
export { Plot } from "./plot/plot.ts";
export { DataFrameReader } from "./reader.ts";
export type { CsvOptions, ParquetOptions, TextOptions } from "./reader-options.ts";
export { RuntimeConfig } from "./runtime-config.ts";
export { SparkSession } from "./session.ts";
export { DataFrameStatFunctions } from "./stat-functions.ts";
export { TableValuedFunction } from "./table-functions.ts";
export { UDFRegistration } from "./udf/registration.ts";
export type { Series } from "./udf/series.ts";
export type { UserDefinedFunction } from "./udf/user-defined-function.ts";
export { Window, WindowSpec } from "./window.ts";
export { DataFrameWriter } from "./writer.ts";
export type {
  CsvWriteOptions,
  JsonWriteOptions,
  ParquetWriteOptions,
  TextWriteOptions,
} from "./writer-options.ts";
export { DataFrameWriterV2 } from "./writer-v2.ts";
