import { wrongType } from "../calls/arguments.ts";
import type { Task } from "../plan/task.ts";
import { CHUNK_SIZE, type Flow, sliced } from "./flow.ts";
import type { StepKind } from "./operations/steps.ts";
import type { Runtime } from "./runtime.ts";
import type { Split } from "./sources/splits.ts";
import { Store } from "./store.ts";

/** Gives a whole number for a key. Its remainder is the key's partition. */
export type PartitionFunction<K = never> = (key: K) => number | bigint;

export interface Layout {
  readonly count: number;
  /** Present where each pair is known to lie in the partition that this gives its key. */
  readonly partitioner?: PartitionFunction | undefined;
}

interface Step {
  readonly kind: StepKind;
  readonly f: (element: never) => unknown;
}

/** An RDD as lines of text, a split for each partition, and the steps since. */
export interface Origin {
  splits(): Task<readonly Split[]>;
  readonly steps: readonly Step[];
}

/** How an RDD comes about. Even its layout is a task, as files have to be listed for it. */
export interface Recipe<T> {
  layout(): Task<Layout>;
  /** `size` is how many elements to compute ahead of the reader, at most. */
  compute(index: number, size: number): Flow<T>;
  origin?: (() => Origin | undefined) | undefined;
}

export const NODES = new WeakMap<object, Node<unknown>>();

/** The inside of an RDD. Every operation is written against this. */
export class Node<T> {
  readonly runtime: Runtime;
  readonly layout: () => Task<Layout>;
  readonly #recipe: Recipe<T>;
  /** The partitions computed so far, while the RDD is cached. */
  #kept: Map<number, Store<T>> | undefined;

  constructor(runtime: Runtime, recipe: Recipe<T>) {
    runtime.workspace();
    this.runtime = runtime;
    this.layout = once(() => recipe.layout());
    this.#recipe = recipe;
  }

  *count(): Task<number> {
    return (yield* this.layout()).count;
  }

  /** The elements of one partition. */
  read(index: number, size = CHUNK_SIZE): Flow<T> {
    const kept = this.#kept;
    return sliced(kept ? this.#readKept(kept, index) : this.#recipe.compute(index, size), size);
  }

  /** The elements of all partitions, in order. */
  *readAll(size = CHUNK_SIZE): Flow<T> {
    const count = yield* this.count();
    for (let index = 0; index < count; index++) yield* this.read(index, size);
  }

  /** A node that makes each partition of the same one here. */
  derive<U>(
    convert: (flow: Flow<T>, index: number, size: number) => Flow<U>,
    keepsKeys = false,
    origin?: Recipe<U>["origin"],
  ): Node<U> {
    const parent = this;
    return new Node(this.runtime, {
      *layout() {
        return keepsKeys ? yield* parent.layout() : { count: yield* parent.count() };
      },
      compute: (index, size) => convert(this.read(index, size), index, size),
      origin,
    });
  }

  /** The same for a step that another thread could take too. */
  step<U>(
    step: Step,
    convert: (flow: Flow<T>, size: number) => Flow<U>,
    keepsKeys: boolean,
  ): Node<U> {
    return this.derive(
      (flow, _, size) => convert(flow, size),
      keepsKeys,
      () => {
        const origin = this.origin();
        return origin && { ...origin, steps: [...origin.steps, step] };
      },
    );
  }

  /** There is none past a cache, which has to see the elements. */
  origin(): Origin | undefined {
    return this.#kept ? undefined : this.#recipe.origin?.();
  }

  /** Keeps each partition from the next time that it is computed. */
  keep(): void {
    this.#kept ??= new Map();
  }

  forget(): void {
    for (const store of this.#kept?.values() ?? []) store.release();
    this.#kept = undefined;
  }

  /** Whether any partition has been kept. */
  hasKept(): boolean {
    return Boolean(this.#kept?.size);
  }

  *#readKept(kept: Map<number, Store<T>>, index: number): Flow<T> {
    const store =
      kept.get(index) ?? (yield* Store.of(this.runtime, this.#recipe.compute(index, CHUNK_SIZE)));
    kept.set(index, store);
    yield* store.read(0);
  }
}

/** The node of an argument that must be an RDD. The caller's signature says what it holds. */
export function nodeOf<T>(rdd: unknown, parameter: string): Node<T> {
  const node = rdd instanceof Object && NODES.get(rdd);
  if (node) return node as Node<T>;
  throw wrongType(parameter, "an RDD", rdd);
}

/** A task that is run until it has once succeeded, and from then on gives that outcome. */
export function once<T>(start: () => Task<T>): () => Task<T> {
  let known: { readonly outcome: T } | undefined;
  return function* () {
    if (known) return known.outcome;
    const outcome = yield* start();
    // Another action may have got here first.
    known ??= { outcome };
    return known.outcome;
  };
}
