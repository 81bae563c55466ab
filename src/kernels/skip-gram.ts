import { notImplemented } from "../errors/conditions.ts";
import { WASM } from "./generated/skip-gram.ts";
import { huffmanPaths } from "./huffman.ts";
import { WasmModule } from "./wasm.ts";
import { XorShift } from "./xor-shift.ts";

interface Functions {
  descend(
    word: number,
    path: number,
    pathEnd: number,
    bytes: number,
    rate: number,
    sigmoid: number,
    change: number,
  ): void;
}

export interface SkipGramSettings {
  readonly size: number;
  readonly window: number;
  readonly stepSize: number;
  readonly passes: number;
  readonly seed: bigint;
}

const SIGMOID_ENTRIES = 1000;
const WORDS_PER_RATE = 10_000;
const MOST_BYTES = 2 ** 31;

/**
 * Word vectors, learnt by the skip-gram model with a hierarchical softmax (Mikolov and others, 2013).
 * The random draws and the falling rate are those of Spark on one partition.
 *
 * The memory holds, in floats: the words' vectors, the nodes' vectors, one for the change, the
 * sigmoid's table, and then the paths.
 */
export class SkipGram {
  readonly #wasm = new WasmModule<Functions>(WASM);
  readonly #settings: SkipGramSettings;
  readonly #floats: Float32Array;
  /** The floats from one vector to the next. */
  readonly #stride: number;
  readonly #change: number;
  readonly #sigmoid: number;
  /** Where each word's path starts, and where the last one ends. */
  readonly #paths: number[];
  readonly #wordsPerPass: number;

  /** `counts` tell how often each word occurs, and descend. */
  constructor(counts: readonly number[], settings: SkipGramSettings) {
    const { size, seed } = settings;
    this.#settings = settings;
    this.#wordsPerPass = counts.reduce((sum, count) => sum + count, 0);
    this.#stride = 4 * Math.ceil(size / 4);
    this.#change = 2 * counts.length * this.#stride;
    this.#sigmoid = this.#change + this.#stride;

    const pathOf = huffmanPaths(counts);
    let end = this.#sigmoid + SIGMOID_ENTRIES;
    this.#paths = [end];
    for (const word of counts.keys()) {
      end += pathOf(word).length;
      this.#paths.push(end);
    }
    if (4 * end > MOST_BYTES) {
      throw notImplemented(
        `Learning ${size} numbers for each of ${counts.length} words in this process`,
        "Raise minCount, or lower vectorSize.",
      );
    }

    const { buffer } = this.#wasm.bytes(4 * end);
    const [turns, random] = [new Uint32Array(buffer), XorShift.seeded(seed)];
    this.#floats = new Float32Array(buffer);
    for (const word of counts.keys()) {
      for (let slot = 0; slot < size; slot++)
        this.#floats[word * this.#stride + slot] = (random.nextFloat() - 0.5) / size;
      const path = pathOf(word).map(
        ({ node, goesRight }) => 4 * (counts.length + node) * this.#stride + Number(goesRight),
      );
      turns.set(path, this.#paths[word]);
    }
    for (let entry = 0; entry < SIGMOID_ENTRIES; entry++) {
      const odds = Math.exp(((2 * entry) / SIGMOID_ENTRIES - 1) * 6);
      this.#floats[this.#sigmoid + entry] = odds / (odds + 1);
    }
  }

  /** Starts a pass, counted from 0, and gives the function that takes its sentences one by one. */
  startPass(pass: number): (sentence: readonly number[]) => void {
    const { window, stepSize, passes, seed } = this.#settings;
    const { descend } = this.#wasm.functions;
    const [bytes, sigmoid, change] = [4 * this.#stride, 4 * this.#sigmoid, 4 * this.#change];
    const random = XorShift.seeded(seed ^ (1n << 16n) ^ BigInt((-pass - 2) << 8));
    let [rate, seen, seenAtLastRate] = [stepSize, 0, 0];
    return (sentence) => {
      if (seen - seenAtLastRate > WORDS_PER_RATE) {
        const done = (seen + pass * this.#wordsPerPass) / (passes * this.#wordsPerPass + 1);
        rate = stepSize * Math.max(1 - done, 1e-4);
        seenAtLastRate = seen;
      }
      seen += sentence.length;
      for (let at = 0; at < sentence.length; at++) {
        const word = sentence[at]!;
        const [path, pathEnd] = [4 * this.#paths[word]!, 4 * this.#paths[word + 1]!];
        const reach = window - random.nextBelow(window);
        const last = Math.min(at + reach, sentence.length - 1);
        for (let near = Math.max(at - reach, 0); near <= last; near++) {
          if (near !== at)
            descend(sentence[near]! * bytes, path, pathEnd, bytes, rate, sigmoid, change);
        }
      }
    };
  }

  /** A view of a word's vector. */
  vectorOf(word: number): Float32Array {
    return this.#floats.subarray(word * this.#stride, word * this.#stride + this.#settings.size);
  }
}
