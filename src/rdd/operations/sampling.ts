// Random choices. With a seed, they are the very elements that PySpark chooses.
import { sparkError } from "../../errors/conditions.ts";
import { describeValue } from "../../errors/suggestions.ts";
import { PythonRandom } from "../../kernels/python-random.ts";
import type { Task } from "../../plan/task.ts";
import { gather, mapChunks } from "../flow.ts";
import type { Node } from "../node.ts";
import { isSameKey } from "../values/keys.ts";
import { expectPair } from "../values/pairs.ts";
import { countOf } from "./collecting.ts";

/** PySpark throws away this many draws, as the seeds of neighbouring partitions are alike. */
const WARM_UP = 10;
/** The chance that a sample for `takeSample` is too small, and has to be drawn again. */
const SHORTFALL = 0.00005;

/** Repeats each element as many times as `times` says. */
function drawn<T>(
  node: Node<T>,
  seed: bigint,
  times: (random: PythonRandom, element: T) => number,
): Node<T> {
  return node.derive((flow, index) => {
    const random = new PythonRandom(seed ^ BigInt(index));
    for (let draws = 0; draws < WARM_UP; draws++) random.nextBelow(2);
    return mapChunks(flow, (chunk) => {
      const chosen: T[] = [];
      for (const element of chunk)
        for (let left = times(random, element); left > 0; left--) chosen.push(element);
      return chosen;
    });
  }, true);
}

function timesOf(random: PythonRandom, withReplacement: boolean, fraction: number): number {
  return withReplacement ? random.nextPoisson(fraction) : Number(random.nextDouble() < fraction);
}

function expectShare(share: number, name: string): void {
  if (share >= 0 && share < Number.POSITIVE_INFINITY) return;
  throw sparkError("NEGATIVE_VALUE", `A ${name} should be a number from 0 up, not ${share}.`);
}

export function sample<T>(
  node: Node<T>,
  withReplacement: boolean,
  fraction: number,
  seed: bigint,
): Node<T> {
  expectShare(fraction, "fraction");
  return drawn(node, seed, (random) => timesOf(random, withReplacement, fraction));
}

export function sampleByKey<K, V>(
  node: Node<[K, V]>,
  withReplacement: boolean,
  fractions: ReadonlyMap<unknown, number>,
  seed: bigint,
): Node<[K, V]> {
  for (const fraction of fractions.values()) expectShare(fraction, "fraction");
  const entries = [...fractions];
  return drawn(node, seed, (random, pair) => {
    expectPair(pair);
    const fraction = fractions.get(pair[0]) ?? entries.find(([k]) => isSameKey(k, pair[0]))?.[1];
    if (fraction !== undefined) return timesOf(random, withReplacement, fraction);
    const message = `There is no fraction for ${describeValue(pair[0])}. Give one for each key, in a Map unless the keys are strings.`;
    throw sparkError("KEY_NOT_EXISTS", message);
  });
}

export function randomSplit<T>(node: Node<T>, weights: readonly number[], seed: bigint): Node<T>[] {
  for (const weight of weights) expectShare(weight, "weight");
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  if (total === 0) throw sparkError("VALUE_NOT_POSITIVE", "At least one weight should be above 0.");
  let reached = 0;
  return weights.map((weight) => {
    const [from, to] = [reached, reached + weight / total];
    reached = to;
    return drawn(node, seed, (random) => {
      const draw = random.nextDouble();
      return Number(from <= draw && draw < to);
    });
  });
}

export function* takeSample<T>(
  node: Node<T>,
  withReplacement: boolean,
  wanted: number,
  seed: bigint,
): Task<T[]> {
  if (wanted < 0 || wanted > Number.MAX_SAFE_INTEGER)
    throw sparkError("VALUE_OUT_OF_BOUNDS", `A sample cannot have ${wanted} elements.`);
  const total = wanted === 0 ? 0 : yield* countOf(node.readAll());
  if (total === 0) return [];
  const random = new PythonRandom(seed);
  if (!withReplacement && wanted >= total) return random.shuffle(yield* gather(node.readAll()));
  const fraction = ampleFraction(wanted, total, withReplacement);
  for (let attempt = seed; ; attempt = random.nextSeed()) {
    const chosen = yield* gather(sample(node, withReplacement, fraction, attempt).readAll());
    if (chosen.length >= wanted) return random.shuffle(chosen).slice(0, wanted);
  }
}

/** A fraction that all but surely gives `wanted` elements. */
function ampleFraction(wanted: number, total: number, withReplacement: boolean): number {
  const share = wanted / total;
  if (withReplacement) return share + (wanted < 12 ? 9 : 5) * Math.sqrt(share / total);
  const margin = -Math.log(SHORTFALL) / total;
  return Math.min(share + margin + Math.sqrt(margin * margin + 2 * margin * share), 1);
}
