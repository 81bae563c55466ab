// Steps that set elements beside others, or beside numbers.
import { present, sparkError } from "../../errors/conditions.ts";
import { type Chunk, each, type Flow, mapChunks, pull } from "../flow.ts";
import { Node, once } from "../node.ts";
import { countOf } from "./collecting.ts";

export function zip<T, U>(left: Node<T>, right: Node<U>): Node<[T, U]> {
  return new Node(left.runtime, {
    *layout() {
      const [count, other] = [yield* left.count(), yield* right.count()];
      if (count === other) return { count };
      throw unequal(`partitions, not ${count} and ${other}`);
    },
    compute: (index, size) => zipFlows(left.read(index, size), right.read(index, size)),
  });
}

function* zipFlows<T, U>(left: Flow<T>, right: Flow<U>): Flow<[T, U]> {
  let waiting: Chunk<U> = [];
  try {
    yield* each(left, function* (chunk): Flow<[T, U]> {
      while (waiting.length < chunk.length) {
        const more = yield* pull(right);
        if (!more) throw unequal("elements in each partition");
        waiting = [...waiting, ...more];
      }
      yield chunk.map((element, at) => [element, waiting[at] as U]);
      waiting = waiting.slice(chunk.length);
    });
    if (waiting.length + (yield* countOf(right)) > 0) throw unequal("elements in each partition");
  } finally {
    right.return();
  }
}

function unequal(what: string): Error {
  const message = `To be zipped, two RDDs need the same number of ${what}. Otherwise, join them on zipWithIndex().`;
  return sparkError("LENGTH_SHOULD_BE_THE_SAME", message);
}

export function zipWithIndex<T>(node: Node<T>): Node<[T, number]> {
  const starts = once(function* () {
    const [found, count] = [[0], yield* node.count()];
    for (let index = 0; index < count - 1; index++)
      found.push(present(found[index]) + (yield* countOf(node.read(index))));
    return found;
  });
  return node.derive(function* (flow, index) {
    yield* numbered(flow, present((yield* starts())[index]), 1);
  });
}

export function zipWithUniqueId<T>(node: Node<T>): Node<[T, number]> {
  return node.derive(function* (flow, index) {
    yield* numbered(flow, index, yield* node.count());
  });
}

function numbered<T>(flow: Flow<T>, first: number, step: number): Flow<[T, number]> {
  let seen = 0;
  return mapChunks(flow, (chunk) => chunk.map((element) => [element, first + step * seen++]));
}

export function cartesian<T, U>(left: Node<T>, right: Node<U>): Node<[T, U]> {
  return new Node(left.runtime, {
    *layout() {
      return { count: (yield* left.count()) * (yield* right.count()) };
    },
    *compute(index, size) {
      const width = yield* right.count();
      const products = (firsts: Chunk<T>): Flow<[T, U]> =>
        each(right.read(index % width), function* (seconds) {
          for (const first of firsts) yield seconds.map((second): [T, U] => [first, second]);
        });
      yield* each(left.read(Math.floor(index / width), size), products);
    },
  });
}
