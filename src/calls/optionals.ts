import { sparkError } from "../errors/conditions.ts";
import { suggest } from "../errors/suggestions.ts";
import { runAsync } from "../plan/drivers.ts";
import type { Task } from "../plan/task.ts";
import { isPlainObject } from "../types/value-guards.ts";

/** Cancels an `Async` call, which then rejects with the condition `OPERATION_CANCELED`. */
export interface Abortable {
  signal?: AbortSignal | undefined;
}

/** The last argument of an `Async` call: a signal, bare or by name. */
export type Cancellation = AbortSignal | Abortable;

/** Optional parameters: the first ones of `Order` by position, and any by name in a last object. */
export type Optionals<
  Options,
  Order extends readonly (keyof Options)[],
  Last extends unknown[] = [options?: Options],
> = Order extends readonly [
  infer First extends keyof Options,
  ...infer Rest extends (keyof Options)[],
]
  ? Last | [Options[First] | null | undefined, ...Optionals<Options, Rest, Last>]
  : Last;

/** The same for an `Async` twin, which takes a signal too: last, or as `signal` among the names. */
export type AsyncOptionals<Options, Order extends readonly (keyof Options)[]> = Optionals<
  Options,
  Order,
  [options?: Options & Abortable] | [signal: AbortSignal] | [options: Options, signal: AbortSignal]
>;

/** The optional arguments of `method` by name, without those that were skipped. Their types are not checked. */
export function readOptionals<Name extends string>(
  method: string,
  order: readonly Name[],
  args: readonly unknown[],
): { [Key in Name]?: unknown } {
  const last = args.at(-1);
  const named: Record<string, unknown> = isPlainObject(last) ? last : {};
  const positional = isPlainObject(last) ? args.slice(0, -1) : args;
  if (positional.slice(order.length).some((arg) => arg !== undefined)) {
    throw sparkError(
      "NOT_EXPECTED_TYPE",
      `${method} got more arguments than it takes: ${order.join(", ")}.`,
    );
  }
  const unknown = Object.keys(named).find((key) => !order.some((name) => name === key));
  if (unknown !== undefined) {
    throw sparkError(
      "NOT_EXPECTED_TYPE",
      `${method} has no option \`${unknown}\`. ${suggest(unknown, order)}`,
    );
  }
  const options: { [Key in Name]?: unknown } = {};
  for (const [index, name] of order.entries())
    options[name] = positional[index] ?? named[name] ?? undefined;
  return options;
}

/** Runs the task of an `Async` twin. `start` gets `args` without the signal. */
export function runTwin<T>(
  args: readonly unknown[],
  start: (args: readonly unknown[]) => Task<T>,
): Promise<T> {
  const last = args.at(-1);
  const { signal, ...named } = isPlainObject(last) ? last : { signal: last };
  const rest = isPlainObject(last)
    ? [...args.slice(0, -1), named]
    : last instanceof AbortSignal
      ? args.slice(0, -1)
      : args;
  // Inside the task, a bad argument rejects the promise instead of throwing.
  function* task(): Task<T> {
    if (isPlainObject(last) && signal != null && !(signal instanceof AbortSignal)) {
      throw sparkError(
        "NOT_EXPECTED_TYPE",
        "`signal` should be an AbortSignal, such as controller.signal.",
      );
    }
    return yield* start(rest);
  }
  return runAsync(task(), signal instanceof AbortSignal ? signal : undefined);
}
