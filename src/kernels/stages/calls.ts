import { present } from "../../errors/conditions.ts";
import type { KernelCall } from "../../plan/code.ts";
import type { Cell } from "../../types/cell.ts";
import * as KERNELS from "./index.ts";
import type { StageKernel } from "./kernel.ts";

type Kernels = typeof KERNELS;

export function kernel<Name extends keyof Kernels>(
  name: Name,
  config: Parameters<Kernels[Name]>[0],
): KernelCall {
  return { kind: "kernel", name, config };
}

export function rowFunctionOf({ name, config }: KernelCall): (...cells: Cell[]) => Cell {
  const byName: Record<string, StageKernel<never>> = KERNELS;
  // `kernel` has checked the config against the name, and the stage the types of the cells.
  return present(byName[name])(config as never) as (...cells: Cell[]) => Cell;
}
