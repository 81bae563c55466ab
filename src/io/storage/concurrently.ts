/**
 * Maps `items`, `width` at a time. The first failure cancels the others, and is thrown once all
 * have ended, so that nothing is still at work when the caller cleans up.
 */
export async function concurrently<T, R>(
  items: readonly T[],
  width: number,
  signal: AbortSignal | undefined,
  work: (item: T, signal: AbortSignal) => Promise<R>,
): Promise<R[]> {
  const failure = new AbortController();
  const results: R[] = [];
  const queue = items.entries();
  const lane = async () => {
    const stop = AbortSignal.any(signal ? [signal, failure.signal] : [failure.signal]);
    try {
      for (const [index, item] of queue) {
        stop.throwIfAborted();
        results[index] = await work(item, stop);
      }
    } catch (error) {
      failure.abort(error);
    }
  };
  await Promise.all(Array.from({ length: Math.min(width, items.length) }, lane));
  failure.signal.throwIfAborted();
  return results;
}
