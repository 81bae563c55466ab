export {
  assertDataFrameEqual,
  assertDataFrameEqualAsync,
  type DataFrameEqualOptions,
} from "./dataframe-equality.ts";
export { assertSchemaEqual, type SchemaEqualOptions } from "./schema-equality.ts";
