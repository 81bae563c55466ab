import { setTimeout } from "node:timers/promises";
import { Fault } from "./faults.ts";
import type { StoreSettings } from "./settings.ts";
import type { Signal } from "./store.ts";

export interface Patience {
  readonly retries: number;
  /** The first pause, in milliseconds. Each is about twice the one before. */
  readonly interval: number;
  /** How long a connection may stay silent, in milliseconds. */
  readonly timeout: number;
}

const LONGEST_PAUSE = 20_000;

export function patienceOf(settings: StoreSettings): Patience {
  return {
    retries: settings.count("spark.iskra.storage.retry.limit") ?? 5,
    interval: settings.duration("spark.iskra.storage.retry.interval") ?? 250,
    timeout: settings.duration("spark.iskra.storage.timeout") ?? 60_000,
  };
}

/**
 * Repeats `attempt` after a passing fault. The count starts afresh whenever `progress` is higher
 * than ever, so that a long transfer outlasts any number of cuts.
 */
export async function retrying<T>(
  { retries, interval }: Patience,
  signal: Signal,
  attempt: () => Promise<T>,
  progress: () => number = () => 0,
): Promise<T> {
  for (let failures = 0, furthest = 0; ; failures++) {
    signal?.throwIfAborted();
    try {
      return await attempt();
    } catch (error) {
      signal?.throwIfAborted();
      if (Fault.of(error).kind !== "passing") throw error;
      if (progress() > furthest) [failures, furthest] = [0, progress()];
      if (failures >= retries) throw error;
    }
    // Chance keeps the requests that failed together from coming back together.
    const pause = Math.min(interval * 2 ** failures, LONGEST_PAUSE) * (0.5 + Math.random() / 2);
    await setTimeout(pause, undefined, { signal });
  }
}
