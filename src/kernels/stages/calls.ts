import { present } from "../../errors/conditions.ts";
import type { KernelCall } from "../../plan/code.ts";
import type { Cell } from "../../types/cell.ts";
import type { DataType } from "../../types/data-type.ts";
import type { VectorCell } from "../../types/linalg-cells.ts";
import { FlatVector } from "../flat-vector.ts";
import * as KERNELS from "./index.ts";
import type { Operand, Outcome, StageKernel } from "./kernel.ts";

type Kernels = typeof KERNELS;

export function kernel<Name extends keyof Kernels>(
  name: Name,
  config: Parameters<Kernels[Name]>[0],
): KernelCall {
  return { kind: "kernel", name, config };
}

export function kernelOf({ name, config }: KernelCall): (...operands: Operand[]) => Outcome {
  const byName: Record<string, StageKernel<never>> = KERNELS;
  // `kernel` has checked the config against the name, and the stage the types of the operands.
  return present(byName[name])(config as never) as (...operands: Operand[]) => Outcome;
}

/** The kernel as a function of one row's cells, which have `types`. */
export function rowFunctionOf(
  call: KernelCall,
  types: readonly DataType[],
): (cells: readonly Cell[]) => Cell {
  const compute = kernelOf(call);
  const vectors = types.map(({ kind }) => (kind === "vector" ? new FlatVector() : undefined));
  const operandOf = (cell: Cell, at: number) =>
    cell !== null && vectors[at] ? vectors[at].load(cell as VectorCell) : cell;
  return (cells) => cellOf(compute(...cells.map(operandOf)));
}

function cellOf(outcome: Outcome): Cell {
  if (outcome instanceof FlatVector) return outcome.toCell();
  const hasVectors = Array.isArray(outcome) && outcome[0] instanceof FlatVector;
  return hasVectors ? outcome.map(cellOf) : (outcome as Cell);
}
