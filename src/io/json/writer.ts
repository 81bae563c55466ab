import { notImplemented } from "../../errors/conditions.ts";
import { type Cell, orNull } from "../../types/cell.ts";
import type { DataType, MapType, StructType } from "../../types/data-type.ts";
import { printJson } from "../../types/json/printer.ts";
import { JsonMembers, JsonNumber, type JsonValue } from "../../types/json/value.ts";
import { isNumeric } from "../../types/standard-types.ts";
import { valuePrinter } from "../value-printer.ts";
import type { JsonOptions } from "./options.ts";

type Builder = (cell: Cell) => JsonValue;
type Entry = readonly [string, JsonValue];

/** Writes a cell of `type` as one JSON document. */
export function jsonWriter(type: DataType, options: JsonOptions): (cell: Cell) => string {
  const build = builderOf(type, options);
  const escapes = options.escapesNonAscii ? "nonAscii" : undefined;
  return (cell) => printJson(build(cell), { escapes, isPretty: options.pretty });
}

function builderOf(type: DataType, options: JsonOptions): Builder {
  return orNull(presentBuilder(type, options), null);
}

function presentBuilder(type: DataType, options: JsonOptions): (cell: never) => JsonValue {
  switch (type.kind) {
    case "boolean":
    case "string":
      return (cell: boolean | string) => cell;
    case "binary":
      return (cell: Uint8Array) => Buffer.from(cell).toString("base64");
    case "array": {
      const build = builderOf(type.elementType, options);
      return (cells: readonly Cell[]) => cells.map(build);
    }
    case "map":
      return mapBuilder(type, options);
    case "struct":
      return structBuilder(type, options);
    case "vector":
    case "matrix":
      return structBuilder(type.sqlType(), options);
    default: {
      const print = valuePrinter(type, options.notation);
      if (!isNumeric(type)) return print;
      return (cell: number | bigint) =>
        typeof cell === "bigint" || Number.isFinite(cell)
          ? new JsonNumber(print(cell))
          : print(cell);
    }
  }
}

function structBuilder({ fields }: StructType, options: JsonOptions) {
  const builders = fields.map(({ name, dataType }) => ({
    name,
    build: builderOf(dataType, options),
  }));
  return (cells: readonly Cell[]) => {
    const entries = builders.map(({ name, build }, at): Entry => [name, build(cells[at] ?? null)]);
    return membersOf(
      options.ignoreNullFields ? entries.filter(([, value]) => value !== null) : entries,
      options,
    );
  };
}

function mapBuilder({ keyType, valueType }: MapType, options: JsonOptions) {
  const [printKey, build] = [keyPrinter(keyType, options), builderOf(valueType, options)];
  return (pairs: readonly (readonly [Cell, Cell])[]) =>
    membersOf(
      pairs.map(([key, value]) => [printKey(key), build(value)]),
      options,
    );
}

/** A key is Java's text of what Spark holds, so that of a date is its number of days. */
function keyPrinter(type: DataType, options: JsonOptions): (cell: Cell) => string {
  if (isNumeric(type)) return valuePrinter(type, options.notation);
  if (["void", "string", "boolean", "date", "timestamp", "timestamp_ntz"].includes(type.kind))
    return String;
  throw notImplemented(`Writing a map with keys of type ${type.simpleString()} as JSON`);
}

function membersOf(entries: Entry[], { sortKeys }: JsonOptions): JsonMembers {
  return new JsonMembers(
    sortKeys ? entries.sort(([a], [b]) => (a < b ? -1 : Number(a > b))) : entries,
  );
}
