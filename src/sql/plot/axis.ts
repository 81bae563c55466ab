import { cellCaster } from "../../types/cast/cell.ts";
import { type Cell, orNull } from "../../types/cell.ts";
import type { DataType } from "../../types/data-type.ts";
import { cellFormatter } from "../../types/format/cell.ts";
import { DOUBLE, isDatetime, isNumeric, TIMESTAMP_NTZ } from "../../types/standard-types.ts";
import type { Spec } from "./chart.ts";

/** The room that labels take, in pixels. */
const CHARACTER = 6.5;
const LINE = 15;

export type Position = number | string;

/** How the cells of one type lie along an axis. */
export interface Axis {
  readonly type: "quantitative" | "temporal" | "nominal";
  /** Null for a number or a time that has no place: null, NaN or infinite. */
  position(cell: Cell): Position | null;
  label(cell: Cell): string;
}

export function axisOf(type: DataType, timeZone: string): Axis {
  const label = cellFormatter(type, { timeZone, style: "show" });
  if (isNumeric(type)) {
    const cast = cellCaster(type, DOUBLE, { mode: "ansi", timeZone });
    const position = (cell: Cell) => (Number.isFinite(cast(cell)) ? Number(cast(cell)) : null);
    return { type: "quantitative", position, label };
  }
  if (!isDatetime(type)) return { type: "nominal", position: label, label };
  const cast = cellCaster(type, TIMESTAMP_NTZ, { mode: "ansi", timeZone });
  const position = orNull((cell: Cell) => Number(cast(cell)) / 1000, null);
  return { type: "temporal", position, label };
}

/** Times are the session's wall clock on a UTC scale, so that they read the same wherever they are drawn. */
export function encodingOf(field: string, { type }: Axis, title: string, zero = false): Spec {
  const common = { field, type, axis: { title, labelOverlap: true } };
  if (type === "nominal") return { ...common, sort: null };
  return { ...common, scale: type === "temporal" ? { type: "utc" } : { zero } };
}

/** The axis of a band for each of `labels`. They lean when they don't fit side by side, and are thinned out last. */
export function bandAxis(labels: readonly string[], isLevel: boolean, length: number): Spec {
  const room = length / labels.length;
  const fits = !isLevel || labels.every((label) => CHARACTER * (label.length + 1) <= room);
  const isCrowded = room < LINE;
  const labelAngle = fits ? 0 : isCrowded ? -90 : -45;
  return { labelAngle, labelOverlap: isCrowded, labelPadding: 8, ticks: false };
}
