import { expectList, restOf } from "../../calls/arguments.ts";
import { type GroupingForm, groupingSetsOf } from "../../plan/grouping-sets.ts";
import type { Frame } from "../frame.ts";
import { GroupedData } from "../grouped-data.ts";
import { keyColumn } from "./columns.ts";

function keysOf(frame: Frame, cols: readonly unknown[]) {
  return restOf(cols).map((key) => keyColumn(frame, key));
}

export function groupBy(frame: Frame, cols: readonly unknown[], form?: GroupingForm): GroupedData {
  const keys = keysOf(frame, cols);
  return new GroupedData(
    frame,
    form
      ? {
          keys,
          form,
          sets: groupingSetsOf(
            form,
            keys.map((key) => [key]),
          ),
        }
      : { keys },
  );
}

export function groupingSets(frame: Frame, given: unknown, cols: readonly unknown[]): GroupedData {
  const sets = expectList(given, "groupingSets").map((set) =>
    keysOf(frame, expectList(set, "groupingSets")),
  );
  return new GroupedData(frame, { keys: keysOf(frame, cols), sets });
}
