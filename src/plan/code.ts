import type { DataType } from "../types/data-type.ts";

/** TypeScript that the embedded engine runs for each row, as the function `$code`. */
export interface Code {
  /** Tells it from other code, in two calls that have the same arguments. */
  readonly id: number;
  readonly type: DataType;
  readonly nullable: boolean;
  readonly body: KernelCall;
}

/** One of `kernels/stages`, with its settings. They are plain data, and so reach the worker. */
export interface KernelCall {
  readonly kind: "kernel";
  readonly name: string;
  readonly config: unknown;
}
