// What the commonest narrow steps make of a flow, on whichever thread.
import { sparkError } from "../../errors/conditions.ts";
import { describeValue } from "../../errors/suggestions.ts";
import { isIterable } from "../../types/value-guards.ts";
import { chunksOf, each, type Flow, mapChunks } from "../flow.ts";

/** `size` is how many elements to compute ahead of the reader, at most. */
type Conversion<T, U> = (flow: Flow<T>, size: number) => Flow<U>;

/** `f` gets the element alone, and not the position that an array's `map` would add. */
export function mapping<T, U>(f: (element: T) => U): Conversion<T, U> {
  const convert = (chunk: readonly T[]) => {
    const results = new Array<U>(chunk.length);
    for (let at = 0; at < chunk.length; at++) results[at] = f(chunk[at] as T);
    return results;
  };
  return (flow) => mapChunks(flow, convert);
}

export function filtering<T>(f: (element: T) => unknown): Conversion<T, T> {
  return (flow) => mapChunks(flow, (chunk) => chunk.filter((item) => f(item)));
}

export function expanding<T, U>(f: (element: T) => Iterable<U>): Conversion<T, U> {
  return (flow, size) =>
    each(flow, function* (chunk) {
      const rest = { chunk, at: 0 };
      while (rest.at < chunk.length) {
        const [ready, lazy] = expandSome(rest, f, size);
        yield ready;
        if (lazy) yield* chunksOf(lazy, size);
      }
    });
}

export type StepKind = "map" | "filter" | "flatMap";

export const STEPS: Record<
  StepKind,
  (f: (element: unknown) => never) => Conversion<unknown, unknown>
> = {
  map: mapping,
  filter: filtering,
  flatMap: expanding,
};

/**
 * Joins the short arrays that `f` gives, until they nearly fill a chunk or something else comes. This loop
 * stands apart from the generator, in which V8 runs it far more slowly.
 */
function expandSome<T, U>(
  rest: { readonly chunk: readonly T[]; at: number },
  f: (element: T) => Iterable<U>,
  size: number,
): [ready: U[], lazy: Iterable<U> | undefined] {
  let ready: U[] = [];
  let count = 0;
  let lazy: Iterable<U> | undefined;
  while (rest.at < rest.chunk.length && 8 * count < 7 * size) {
    const items = f(rest.chunk[rest.at++] as T);
    if (!Array.isArray(items) || items.length > size) {
      lazy = expectIterable(items, "flatMap");
      break;
    }
    // To grow an array costs more than to shorten one.
    if (ready.length === 0) ready = new Array<U>(size);
    for (let at = 0; at < items.length; at++) ready[count++] = items[at];
  }
  ready.length = count;
  return [ready, lazy];
}

export function expectIterable<U>(result: Iterable<U>, method: string): Iterable<U> {
  if (typeof result === "string" || isIterable(result)) return result;
  const message = `The function of ${method} should give an array or another iterable, not ${describeValue(result)}. For no elements, give [].`;
  throw sparkError("NOT_EXPECTED_TYPE", message);
}
