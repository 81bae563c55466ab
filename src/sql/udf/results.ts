import { sparkError } from "../../errors/conditions.ts";
import { cellCaster } from "../../types/cast/cell.ts";
import { type CellWriter, cellWriter } from "../../types/cell-writer.ts";
import type { DataType } from "../../types/data-type.ts";
import { isNumber } from "../../types/float.ts";
import * as T from "../../types/standard-types.ts";
import { fieldsReader } from "../../types/struct-fields.ts";
import { entriesOf, isDict, isList } from "../../types/value-guards.ts";

/** Turns what a function returns into cells of `type`. */
export function resultWriter(type: DataType): CellWriter {
  const [adapt, write] = [adapterOf(type), cellWriter(type, "its result")];
  return (value) => {
    if (!(value instanceof Promise)) return write(adapt(value));
    value.catch(() => undefined);
    throw sparkError("NOT_EXPECTED_TYPE", "It returned a promise, and a query cannot await one.");
  };
}

/** PySpark casts a result of the wrong type where Arrow can: 1.5 and "1" both make the int 1. */
function adapterOf(type: DataType): (value: unknown) => unknown {
  if (type.kind === "array") {
    const adapt = adapterOf(type.elementType);
    return (value) => (isList(value) ? Array.from(value, adapt) : value);
  }
  if (type.kind === "map") {
    const [adaptKey, adapt] = [adapterOf(type.keyType), adapterOf(type.valueType)];
    return (value) =>
      isDict(value)
        ? new Map(entriesOf(value).map(([key, item]) => [adaptKey(key), adapt(item)]))
        : value;
  }
  if (type.kind === "struct") {
    const [read, adapters] = [
      fieldsReader(type),
      type.fields.map(({ dataType }) => adapterOf(dataType)),
    ];
    return (value) => {
      const fields = read(value);
      return fields ? Array.from(fields, (field, at) => adapters[at]?.(field)) : value;
    };
  }
  const isWhole = T.isIntegral(type);
  if (!isWhole && !T.isFloating(type) && type.kind !== "boolean") return (value) => value;
  const parse = cellCaster(T.STRING, type, { mode: "ansi", timeZone: "UTC" });
  return (value) => {
    if (typeof value === "string") return parse(value);
    if (isWhole)
      return typeof value !== "bigint" && isNumber(value) ? Math.trunc(Number(value)) : value;
    if (!isNumber(value) && typeof value !== "boolean") return value;
    return type.kind === "boolean" ? Number(value) !== 0 : Number(value);
  };
}
