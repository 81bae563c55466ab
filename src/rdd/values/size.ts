const SAMPLES = 8;
const DEEPEST = 5;
const POINTER = 8;
const HEADER = 32;
const MOST_BETWEEN_LOOKS = 16_384;

/** Roughly the bytes of `value` on the heap, judged by a few items of each collection in it. */
export function sizeOf(value: unknown, depth = 0): number {
  if (typeof value === "string") return HEADER + value.length;
  if (typeof value !== "object" || value === null) return POINTER;
  if (ArrayBuffer.isView(value)) return 4 * HEADER + value.byteLength;
  if (depth === DEEPEST) return HEADER;
  const [count, sample] = sampleOf(value);
  const sampled = sample.reduce<number>((sum, item) => sum + POINTER + sizeOf(item, depth + 1), 0);
  return HEADER + (count * sampled) / Math.max(sample.length, 1);
}

function sampleOf(value: object): [count: number, sample: unknown[]] {
  if (value instanceof Map || value instanceof Set) {
    const items = value[Symbol.iterator]();
    const length = Math.min(value.size, SAMPLES);
    return [value.size, Array.from({ length }, () => items.next().value)];
  }
  const items = Array.isArray(value) ? value : Object.values(value);
  const length = Math.min(items.length, SAMPLES);
  const stride = items.length / length;
  return [items.length, Array.from({ length }, (_, at) => items[Math.floor(at * stride)])];
}

/** Tells, as elements are added to something, when it has outgrown `budget`. It looks only now and then. */
export function watchSize(budget: number, measure: () => number): (added: number) => boolean {
  let [seen, nextLook] = [0, 0];
  return (added) => {
    seen += added;
    if (seen < nextLook) return false;
    const isOver = measure() > budget;
    if (isOver) seen = 0;
    nextLook = seen + Math.min(seen / 8, MOST_BETWEEN_LOOKS);
    return isOver;
  };
}
