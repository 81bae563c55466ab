// The partitions of large text files are combined on every core, where the functions allow it.
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { WorkerClient } from "../../engine/channel/client.ts";
import { present } from "../../errors/conditions.ts";
import { type Task, waitFor } from "../../plan/task.ts";
import { CHUNK_SIZE, chunksOf, type Flow } from "../flow.ts";
import type { Node } from "../node.ts";
import type { Split } from "../sources/splits.ts";
import type { Combiner } from "../values/key-table.ts";
import type { Pair } from "../values/pairs.ts";
import type { Job } from "./job.ts";
import { textOf } from "./source-text.ts";
import type { Handlers } from "./worker.ts";

/** Less text is done sooner than threads start. */
const LEAST_BYTES = 16 * 2 ** 20;

/**
 * The pairs of `combined`, which is `parent` with each partition combined. Other threads compute them
 * until one cannot, and the calling thread does the rest.
 */
export function* sharedOut<K, V, C>(
  parent: Node<Pair<K, V>>,
  combiner: Combiner<V, C>,
  combined: Node<Pair<K, C>>,
): Flow<Pair<K, C>> {
  const job = yield* jobOf(parent, combiner);
  const splits = job ? yield* present(parent.origin()).splits() : [];
  const bytes = splits.reduce((sum, { start, end }) => sum + end - start, 0);
  const threads = Math.min(parent.runtime.threads, availableParallelism(), splits.length);
  const isWorthIt = job && threads > 1 && bytes >= LEAST_BYTES;
  const done = isWorthIt ? yield* onThreads<K, C>(parent, job, splits, threads) : 0;
  const count = yield* combined.count();
  for (let index = done; index < count; index++) yield* combined.read(index);
}

function* jobOf<V, C>(parent: Node<unknown>, combiner: Combiner<V, C>): Task<Job | undefined> {
  const [create, merge] = [textOf(combiner.create), textOf(combiner.merge)];
  const steps = parent.origin()?.steps.map(({ kind, f }) => ({ kind, text: textOf(f) ?? "" }));
  if (!create || !merge || !steps?.every(({ text }) => text)) return undefined;
  return { steps, create, merge, budget: yield* parent.runtime.budget() };
}

/** Returns how many splits it has given the pairs of. */
function* onThreads<K, C>(
  { runtime }: Node<unknown>,
  job: Job,
  splits: readonly Split[],
  threads: number,
): Flow<Pair<K, C>, number> {
  const path = createRequire(import.meta.url).resolve("#rdd-worker");
  const workers = Array.from({ length: threads }, () => new WorkerClient<Handlers>(path));
  const workerOf = (index: number) => present(workers[index % threads]);
  function* start(index: number): Task<void> {
    const split = splits[index];
    if (!split) return;
    yield* runtime.workspace().fetchFiles([split.file.path]);
    workerOf(index).notify("start", { job, split });
  }
  try {
    for (let index = 0; index < threads; index++) yield* start(index);
    for (let index = 0; index < splits.length; index++) {
      const outcome = yield* waitFor(workerOf(index).call("finish", null));
      if (!outcome) return index;
      yield* start(index + threads);
      // They are what the program's own functions would have given.
      const pairs = outcome.keys.map((key, at) => [key, outcome.values[at]] as [K, C]);
      yield* chunksOf(pairs, CHUNK_SIZE);
    }
    return splits.length;
  } finally {
    for (const worker of workers) worker.terminate();
  }
}
