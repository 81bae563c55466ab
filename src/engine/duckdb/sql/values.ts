import { notImplemented } from "../../../errors/conditions.ts";
import type { Cell, TypedCell } from "../../../types/cell.ts";
import type { DataType } from "../../../types/data-type.ts";
import { decimalText } from "../../../types/format/number.ts";
import { CALENDAR_PARTS, innerTypes, NULL as VOID } from "../../../types/standard-types.ts";
import { printStorage, storageOf } from "../storage.ts";
import { join, NULL, raw, type Sql, sql } from "./fragment.ts";

/** The DuckDB type that holds `type`. */
export function printType(type: DataType): Sql {
  return raw(printStorage(storageOf(type)));
}

/** DuckDB's own cast to the storage of `type`. It is Spark's only where no value changes. */
export function stored(value: Sql, type: DataType): Sql {
  return sql`CAST(${value} AS ${printType(type)})`;
}

export function structOf(fields: readonly Sql[]): Sql {
  const named = (fields.length > 0 ? fields : [NULL]).map((field, at) => sql`f${at} := ${field}`);
  return sql`struct_pack(${join(named)})`;
}

export function fieldOf(struct: Sql, position: number): Sql {
  return sql`struct_extract(${struct}, 'f${position}')`;
}

/** Any text as a SQL string. */
export function printText(text: string): Sql {
  // The parser ends at a zero character, and rewrites unusual spaces unless they are in quotes.
  const quoted = text.split("\0").map((piece) => `'${piece.replaceAll("'", "''")}'`);
  return raw(quoted.length > 1 ? `concat_ws(chr(0), ${quoted.join(", ")})` : quoted.join());
}

/** A user's name for a column or a field, where it has to reach a file. */
export function printName(name: string): Sql {
  if (name !== "" && !name.includes("\0")) return raw(`"${name.replaceAll('"', '""')}"`);
  throw notImplemented(`Writing the name ${JSON.stringify(name)}`, "Rename the column.");
}

export function printLiteral({ type, cell }: TypedCell): Sql {
  return stored(printCell(type, cell), type);
}

function printCell(type: DataType, cell: Cell): Sql {
  if (cell === null) return NULL;
  if (typeof cell === "string") return printText(cell);
  if (cell instanceof Uint8Array) return raw(`from_hex('${Buffer.from(cell).toString("hex")}')`);
  if (typeof cell === "object") return printNested(type, cell);
  switch (type.kind) {
    case "decimal":
      return raw(`'${decimalText(BigInt(cell), type.scale)}'`);
    case "date":
      return raw(`DATE '1970-01-01' + (${cell})`);
    case "timestamp":
    case "timestamp_ntz":
      return raw(`make_timestamp(CAST('${cell}' AS BIGINT))`);
    default:
      return raw(`'${Object.is(cell, -0) ? "-0.0" : cell}'`);
  }
}

function printNested(type: DataType, cells: readonly Cell[]): Sql {
  const inner = innerTypes(type.kind === "interval" ? CALENDAR_PARTS : type);
  const at = (position: number, cell: Cell) =>
    printLiteral({ type: inner[position] ?? VOID, cell });
  if (type.kind === "array") return sql`[${join(cells.map((cell) => at(0, cell)))}]`;
  if (type.kind !== "map") return structOf(cells.map((cell, position) => at(position, cell)));
  const side = (position: number) =>
    join(cells.map((entry) => at(position, Array.isArray(entry) ? entry[position] : null)));
  return sql`map([${side(0)}], [${side(1)}])`;
}
