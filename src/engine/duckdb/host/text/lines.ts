// The parts of written lines that SQL cannot print as Spark does.

import { sparkError } from "../../../../errors/conditions.ts";
import { csvFieldWriter } from "../../../../io/csv/writer.ts";
import { doubleText } from "../../../../types/format/number.ts";
import type { VectorCell } from "../../../../types/linalg-cells.ts";
import { NULL } from "../../../../types/standard-types.ts";
import { eachRow, type HostFunction, withNulls } from "../definition.ts";
import type { Settings } from "./records.ts";

export const csvField: HostFunction<Settings & { readonly isFirst: boolean }> = (
  settings,
  { args: [type = NULL] },
) => eachRow(csvFieldWriter(type, settings, settings.isFirst));

/** Spark writes every stored entry, zeros too, counts from one, and takes a null label for zero. */
export const libsvmLine: HostFunction<null> = () =>
  withNulls(([label, vector]) => {
    if (!vector)
      throw sparkError(
        "TASK_WRITE_FAILED",
        "A libsvm file cannot hold a null vector. Drop its row.",
      );
    const [, , indices, values] = vector as VectorCell;
    const entries = Array.from(
      values,
      (value, at) => ` ${(indices?.[at] ?? at) + 1}:${doubleText(value)}`,
    );
    return doubleText(Number(label)) + entries.join("");
  });
