import type { Batch } from "../types/cell.ts";
import type { Task } from "./task.ts";

/** Hands rows to `append`, a batch at a time, so that they are never all in memory. */
export type Supply = (append: (batch: Batch) => Task<unknown>) => Task<void>;
