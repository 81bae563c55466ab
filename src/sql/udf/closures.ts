// The three forms in which a function of the program's own meets the rows of a batch.

import { wrongType } from "../../calls/arguments.ts";
import { sparkError } from "../../errors/conditions.ts";
import { userCodeFailure } from "../../errors/user-code.ts";
import type { Closure, Code } from "../../plan/code.ts";
import { newId } from "../../plan/resolved.ts";
import { batchOf } from "../../types/cell.ts";
import { columnBuilder } from "../../types/column-builder.ts";
import { ArrayType, type DataType, type StructType } from "../../types/data-type.ts";
import { columnReader, valueReader } from "../../types/value.ts";
import { isIterable, isPlainObject } from "../../types/value-guards.ts";
import { resultWriter } from "./results.ts";
import { seriesReader, valuesOfSeries } from "./series.ts";

export type AnyFunction = (...args: unknown[]) => unknown;

export function expectFunction(value: unknown, parameter: string): AnyFunction {
  // Any function can be called with any values.
  if (typeof value === "function") return value as AnyFunction;
  throw wrongType(parameter, "a function", value);
}

function codeOf({ name: own }: AnyFunction, type: DataType, over: Closure["over"]): Code {
  const name = own || "<lambda>";
  const body: Closure = {
    kind: "closure",
    over(types) {
      const compute = over(types);
      return (batch) => {
        try {
          return compute(batch);
        } catch (error) {
          throw userCodeFailure(`The function ${name}`, error);
        }
      };
    },
  };
  return { id: newId(), name, type, nullable: true, body };
}

/** `f` of the values of one row. */
export function rowCode(f: AnyFunction, type: DataType): Code {
  return codeOf(f, type, (types) => {
    const [readers, write] = [types.map(columnReader), resultWriter(type)];
    return ({ length, columns }) => {
      const args = readers.map((read, at) => read(columns[at] ?? []));
      const call = callerOf(f, args);
      const results = columnBuilder(type, write, length);
      for (let row = 0; row < length; row++) results.set(row, call(row));
      return results.finish();
    };
  });
}

/** Most functions take few arguments, which need no array. */
function callerOf(f: AnyFunction, columns: ArrayLike<unknown>[]): (row: number) => unknown {
  const [a = [], b = [], c = []] = columns;
  if (columns.length === 1) return (row) => f(a[row]);
  if (columns.length === 2) return (row) => f(a[row], b[row]);
  if (columns.length === 3) return (row) => f(a[row], b[row], c[row]);
  return (row) => f(...columns.map((column) => column[row]));
}

/** `f` of the columns of a batch. */
export function batchCode(f: AnyFunction, type: DataType): Code {
  return codeOf(f, type, (types) => {
    const [readers, write] = [types.map(seriesReader), resultWriter(type)];
    return ({ length, columns }) => {
      const series = f(...readers.map((read, at) => read(columns[at] ?? [])));
      const values = valuesOfSeries(series, length);
      const results = columnBuilder(type, write, length);
      for (let row = 0; row < length; row++) results.set(row, values[row]);
      return results.finish();
    };
  });
}

/** `f` of one group. The arguments are the list of its rows, and then its keys. */
export function groupCode(f: AnyFunction, input: StructType, output: StructType): Code {
  const type = new ArrayType(output);
  return codeOf(f, type, ([, ...keyTypes]) => {
    const [keyReaders, write] = [keyTypes.map(valueReader), resultWriter(output)];
    const readers = input.fields.map(({ dataType }) => seriesReader(dataType));
    return ({ columns: [groups = [], ...keys] }) =>
      Array.from(groups, (rows, group) => {
        if (!Array.isArray(rows) || rows.length === 0) return [];
        const { columns } = batchOf(rows, readers.length);
        const table = Object.fromEntries(
          input.names.map((name, at) => [name, readers[at]?.(columns[at] ?? [])]),
        );
        const key = keyReaders.map((read, at) => read(keys[at]?.[group] ?? null));
        return rowsOfResult(f.length > 1 ? f(key, table) : f(table), output).map((row) =>
          write(row),
        );
      });
  });
}

/** A group's result is rows, or an object of columns. */
function rowsOfResult(result: unknown, { names }: StructType): unknown[] {
  if (!isPlainObject(result)) {
    if (isIterable(result)) return [...result];
    throw wrongType("result", "an array of rows, or an object of columns", result);
  }
  const odd = [...names, ...Object.keys(result)].find(
    (name) => !(names.includes(name) && name in result),
  );
  if (odd !== undefined)
    throw sparkError(
      "NOT_EXPECTED_TYPE",
      `Its result should have the columns ${names.join(", ")}, and differs in \`${odd}\`.`,
    );
  const { length } = valuesOfSeries(result[names[0] ?? ""], undefined);
  const columns = names.map((name) => valuesOfSeries(result[name], length));
  return Array.from({ length }, (_, row) => columns.map((column) => column[row]));
}
