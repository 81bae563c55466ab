import type { Batch, CellColumn } from "../types/cell.ts";
import type { DataType } from "../types/data-type.ts";

/** TypeScript that the embedded engine runs: for each row as `$code`, or over all as `$learn`. */
export interface Code {
  /** Tells it from other code, in two calls that have the same arguments. */
  readonly id: number;
  /** What a column's name calls it. */
  readonly name: string;
  readonly type: DataType;
  readonly nullable: boolean;
  readonly body: KernelCall | Closure;
}

/** One of `kernels/stages` or `kernels/learners`, with its settings. They are plain data, and so reach the worker. */
export interface KernelCall {
  readonly kind: "kernel";
  readonly name: string;
  readonly config: unknown;
}

/** A function of the program's own. It runs on the thread that made it. */
export interface Closure {
  readonly kind: "closure";
  /** Sets it up for arguments of these types. A batch's typed arrays are valid only during the call. */
  over(types: readonly DataType[]): (batch: Batch) => CellColumn;
}
