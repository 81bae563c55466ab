import { present, sparkError } from "../errors/conditions.ts";
import { describeValue } from "../errors/suggestions.ts";
import type { Batch } from "./cell.ts";
import { fieldWriters } from "./cell-writer.ts";
import { columnBuilder } from "./column-builder.ts";
import { DataType, StructField, StructType } from "./data-type.ts";
import { inferSchema } from "./infer-schema.ts";
import { fieldsReader } from "./struct-fields.ts";
import { isIterable } from "./value-guards.ts";

export interface LocalTable {
  readonly schema: StructType;
  readonly batch: Batch;
}

/**
 * A checked copy of the data that `createDataFrame` was given. `schema` is that of the rows, the
 * type of one column of bare values, or names for the columns of an inferred schema.
 */
export function localTable(
  data: Iterable<unknown>,
  schema?: DataType | readonly string[],
): LocalTable {
  if (!isIterable(data)) {
    const message = `The data should be an array of rows, not ${describeValue(data)}.`;
    throw sparkError("NOT_EXPECTED_TYPE", message);
  }
  const rows = [...data];
  if (schema instanceof StructType) {
    return { schema: new StructType(schema.fields), batch: batchOfRows(rows, schema, "given") };
  }
  if (isType(schema)) {
    return localTable(
      rows.map((value) => [value]),
      new StructType().add("value", schema),
    );
  }
  const names = schema ?? [];
  if (!Array.isArray(names)) {
    const message = `A schema is a type, DDL text or an array of names, not ${describeValue(names)}.`;
    throw sparkError("NOT_EXPECTED_TYPE", message);
  }
  const inferred = inferSchema(rows, names);
  return { schema: renamed(inferred, names), batch: batchOfRows(rows, inferred, "inferred") };
}

function isType(schema: unknown): schema is DataType {
  return schema instanceof DataType;
}

export function renamed({ fields }: StructType, names: readonly string[]): StructType {
  if (names.length > fields.length) {
    const message = `There are ${names.length} names for ${fields.length} columns.`;
    throw sparkError("LENGTH_SHOULD_BE_THE_SAME", message);
  }
  return new StructType(fields.map((f, at) => new StructField(names[at] ?? f.name, f.dataType)));
}

/** Errors number the rows from `first`. */
export function batchOfRows(
  rows: readonly unknown[],
  schema: StructType,
  origin: "given" | "inferred",
  first = 0,
): Batch {
  const read = fieldsReader(schema);
  const writers = fieldWriters(schema);
  const columns = schema.fields.map(({ dataType }, at) =>
    columnBuilder(dataType, present(writers[at]), rows.length),
  );
  rows.forEach((row, index) => {
    const values = read(row);
    if (!values) {
      const message = `Row ${first + index} should be an array, an object, a Map or a Row, not ${describeValue(row)}.`;
      throw sparkError("FIELD_DATA_TYPE_UNACCEPTABLE", message);
    }
    if (values.length !== columns.length) {
      throw sparkError(
        origin === "given" ? "FIELD_STRUCT_LENGTH_MISMATCH" : "STRUCT_ARRAY_LENGTH_MISMATCH",
        `Row ${first + index} has ${values.length} values for ${columns.length} columns. Fill gaps with null.`,
      );
    }
    for (let at = 0; at < columns.length; at++) columns[at]?.set(index, values[at]);
  });
  return { length: rows.length, columns: columns.map((column) => column.finish()) };
}
