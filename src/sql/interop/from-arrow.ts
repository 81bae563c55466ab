import { notImplemented, present, sparkError } from "../../errors/conditions.ts";
import { cellReader } from "../../io/arrow/cells.ts";
import type { ArrowSource } from "../../io/arrow/layout.ts";
import { schemaOf } from "../../io/arrow/schema.ts";
import { cellCaster } from "../../types/cast/cell.ts";
import type { Cell } from "../../types/cell.ts";
import { columnBuilder } from "../../types/column-builder.ts";
import type { DataType } from "../../types/data-type.ts";
import { cellFormatter } from "../../types/format/cell.ts";
import type { LocalTable } from "../../types/local-table.ts";
import * as T from "../../types/standard-types.ts";
import { type GivenSchema, targetSchema } from "./target-schema.ts";

type Fit = (cell: Cell) => Cell;
/** A type, and whether it takes nulls. */
type Slot = readonly [type: DataType, nullable: boolean];

export function fromArrow(table: ArrowSource, given: GivenSchema, timeZone: string): LocalTable {
  const { fields } = table.schema;
  const source = schemaOf(fields, T.TIMESTAMP_NTZ);
  // PySpark takes a timestamp without a zone for a wall clock in the session's.
  const schema = targetSchema(given, fields.length, () => schemaOf(fields, T.TIMESTAMP));
  const columns = schema.fields.map(({ name, dataType, nullable }, at) => {
    const fit = fitter(source.get(at).dataType, [dataType, nullable], name, timeZone);
    const column = columnBuilder(dataType, (cell) => cell as Cell, table.numRows);
    let filled = 0;
    for (const { children, length } of [table.data].flat()) {
      if (length === 0) continue;
      const read = cellReader(present(children[at]), name);
      for (let row = 0; row < length; row++) column.set(filled++, fit(read(row)));
    }
    return column.finish();
  });
  return { schema, batch: { length: table.numRows, columns } };
}

/** Converts cells to the type of a slot, where nothing is lost. */
function fitter(from: DataType, [to, nullable]: Slot, column: string, timeZone: string): Fit {
  const fit = presentFitter(from, to, column, timeZone);
  return (cell) => {
    if (cell !== null) return fit(cell);
    if (nullable) return null;
    const message = `Found a null in \`${column}\`, where the schema allows none. Give a schema that does.`;
    throw sparkError("FIELD_NOT_NULLABLE_WITH_NAME", message);
  };
}

function presentFitter(from: DataType, to: DataType, column: string, timeZone: string): Fit {
  if (to.kind === "vector" || to.kind === "matrix")
    return presentFitter(from, to.sqlType(), column, timeZone);
  const [inside, slots] = [T.innerTypes(from), slotsOf(to)];
  if (from.kind === "void" || (inside.length === 0 && T.isSameShape(from, to)))
    return (cell) => cell;
  if (inside.length > 0 && from.kind === to.kind && namesOf(from) === namesOf(to)) {
    const fits = slots.map((slot, at) => fitter(present(inside[at]), slot, column, timeZone));
    const parts = (cell: Cell) => fits.map((fit, at) => fit((cell as readonly Cell[])[at] ?? null));
    if (to.kind === "struct") return parts;
    const item = to.kind === "map" ? parts : present(fits[0]);
    return (cell) => (cell as readonly Cell[]).map(item);
  }
  if (
    ![T.isNumeric, T.isDatetime, isDayTime].some((isOfFamily) => isOfFamily(from) && isOfFamily(to))
  ) {
    const feature = `Reading the ${from.simpleString()} in \`${column}\` as ${to.simpleString()}`;
    throw notImplemented(feature, "Make the DataFrame without a schema, and cast the column.");
  }
  const there = cellCaster(from, to, { mode: "try", timeZone });
  const back = cellCaster(to, from, { mode: "try", timeZone });
  return (cell) => {
    const converted = there(cell);
    const restored = back(converted);
    if (restored === cell || Object.is(restored, cell)) return converted;
    const text = cellFormatter(from, { timeZone, style: "show" })(cell);
    const message = `\`${column}\` has ${text}, which would change as ${to.simpleString()}. Give it the type ${from.simpleString()}.`;
    throw sparkError("CANNOT_CONVERT_TYPE", message);
  };
}

function isDayTime({ kind }: DataType): boolean {
  return kind === "daytimeinterval";
}

function slotsOf(type: DataType): Slot[] {
  if (type.kind === "array") return [[type.elementType, type.containsNull]];
  if (type.kind === "map")
    return [
      [type.keyType, false],
      [type.valueType, type.valueContainsNull],
    ];
  return type.kind === "struct"
    ? type.fields.map(({ dataType, nullable }) => [dataType, nullable])
    : [];
}

function namesOf(type: DataType): string {
  return JSON.stringify(type.kind === "struct" ? type.names : []);
}
