import { cellCaster } from "../../types/cast/cell.ts";
import { DataType } from "../../types/data-type.ts";
import { DOUBLE } from "../../types/standard-types.ts";
import type { StageKernel } from "./kernel.ts";

/** The number, or `surrogate` for one that is missing, in the type of which `type` is the JSON. */
export const impute: StageKernel<{ missing: number; surrogate: number; type: string }> = ({
  missing,
  surrogate,
  type,
}) => {
  const cast = cellCaster(DOUBLE, DataType.fromJson(type), { mode: "ansi", timeZone: "UTC" });
  return (value: number | null) =>
    cast(value === null || value === missing || Object.is(value, missing) ? surrogate : value);
};
