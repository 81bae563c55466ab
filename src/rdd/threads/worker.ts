import { serve } from "../../engine/channel/server.ts";
import { runAsync } from "../../plan/drivers.ts";
import type { Split } from "../sources/splits.ts";
import { type Combined, combinerOf, type Job } from "./job.ts";

const cancelled = new AbortController();
let combine: ReturnType<typeof combinerOf> | undefined;
let outcome: Promise<Combined | undefined> | undefined;

async function attempt(job: Job, split: Split): Promise<Combined> {
  combine ??= combinerOf(job);
  return runAsync(combine(split), cancelled.signal);
}

/** A thread serves one job, and has one split in hand at a time. */
const HANDLERS = {
  async start({ job, split }: { job: Job; split: Split }): Promise<void> {
    // The calling thread does again what fails here, and so raises any error with its true stack.
    outcome = attempt(job, split).catch(() => undefined);
  },

  async finish(_: null, signal: AbortSignal): Promise<Combined | undefined> {
    signal.addEventListener("abort", () => cancelled.abort());
    return outcome;
  },
};

export type Handlers = typeof HANDLERS;

serve(Promise.resolve(HANDLERS));
