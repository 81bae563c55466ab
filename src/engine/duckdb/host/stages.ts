import { rowFunctionOf } from "../../../kernels/stages/calls.ts";
import type { KernelCall } from "../../../plan/code.ts";
import type { Cell } from "../../../types/cell.ts";
import type { HostFunction } from "./definition.ts";

export const stageKernel: HostFunction<KernelCall> = (call) => {
  const compute = rowFunctionOf(call);
  return ({ length, columns }) => {
    const [only = []] = columns;
    const results = new Array<Cell>(length);
    for (let row = 0; row < length; row++) {
      results[row] =
        columns.length === 1
          ? compute(only[row] ?? null)
          : compute(...columns.map((column) => column[row] ?? null));
    }
    return results;
  };
};
