import { type Cell, orNull } from "../cell.ts";
import type { DataType } from "../data-type.ts";
import { cellFormatter } from "../format/cell.ts";
import { MICROS_PER_FIELD } from "../micros.ts";
import { innerTypes, isSameShape, NULL } from "../standard-types.ts";
import type { CastOptions, Conversion, Convert } from "./conversion.ts";
import { datetimeConverter } from "./datetime.ts";
import { numberConverter } from "./number.ts";
import { textConverter } from "./text.ts";

const DATETIME_KINDS = ["date", "timestamp", "timestamp_ntz", "time"];

/** Spark's cast, one cell at a time, between two types that the analyzer lets be cast. */
export function cellCaster(
  from: DataType,
  to: DataType,
  options: CastOptions,
): (cell: Cell) => Cell {
  if (from.kind === "void" || isSameShape(from, to)) return (cell) => cell;
  return orNull(converterOf({ from, to, mode: options.mode, timeZone: options.timeZone }), null);
}

function converterOf(conversion: Conversion): Convert {
  const { from, to, mode, timeZone } = conversion;
  if (to.kind === "string") {
    return cellFormatter(from, { timeZone, style: "cast", hasExponents: mode === "legacy" });
  }
  if (from.kind === "string") return textConverter(conversion);
  if (innerTypes(from).length > 0) return nestedConverter(conversion);
  if (DATETIME_KINDS.includes(from.kind) && DATETIME_KINDS.includes(to.kind)) {
    return datetimeConverter(conversion);
  }
  if (from.kind === "daytimeinterval" && to.kind === "daytimeinterval") {
    const step = MICROS_PER_FIELD.slice(0, -1)[to.endField] ?? 1n;
    return (cell: bigint) => cell - (cell % step);
  }
  if (from.kind === "yearmonthinterval" && to.kind === "yearmonthinterval") {
    return (cell: number) => (to.endField === 0 ? cell - (cell % 12) : cell);
  }
  // Without ANSI, a date may be cast to a number or a boolean, and is always null.
  return from.kind === "date" ? () => null : numberConverter(conversion);
}

function nestedConverter(conversion: Conversion): Convert {
  const targets = innerTypes(conversion.to);
  const casters = innerTypes(conversion.from).map((type, at) =>
    cellCaster(type, targets[at] ?? NULL, conversion),
  );
  const castParts = (parts: readonly Cell[]) => casters.map((cast, at) => cast(parts[at] ?? null));
  switch (conversion.from.kind) {
    case "array":
      return (elements: readonly Cell[]) =>
        elements.map((element) => casters[0]?.(element) ?? null);
    case "map":
      return (entries: readonly (readonly Cell[])[]) => entries.map(castParts);
    default:
      return castParts;
  }
}
