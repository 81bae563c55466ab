// The order in which Scala's maps and sets list their keys. Spark ML lets it show in a few results.

/** Java's `String.hashCode`. */
export function textHash(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

const BITS = new DataView(new ArrayBuffer(8));

/** Scala's `##` of a double: Java's hash of the first of int, long, float and double that holds it. */
export function numberHash(value: number): number {
  if (value === (value | 0)) return value | 0;
  if (Number.isInteger(value) && Math.abs(value) < 2 ** 63) BITS.setBigInt64(0, BigInt(value));
  else if (Math.fround(value) !== value) BITS.setFloat64(0, value);
  else {
    BITS.setFloat32(0, value);
    return BITS.getInt32(0);
  }
  return BITS.getInt32(0) ^ BITS.getInt32(4);
}

/** As a mutable map of up to 11 keys has them: by their place in a table of 16, then by hash. */
export function inTableOrder<Item>(items: readonly Item[], hashOf: (item: Item) => number): Item[] {
  const spread = (item: Item) => hashOf(item) ^ (hashOf(item) >>> 16);
  return items.toSorted((a, b) => (spread(a) & 15) - (spread(b) & 15) || spread(a) - spread(b));
}

/** As an immutable map or set has them: up to four as they came, and more in a trie of their hashes. */
export function inTrieOrder<Item>(items: readonly Item[], hashOf: (item: Item) => number): Item[] {
  type Entry = { item: Item; hash: number };
  /** A node lists the keys that are alone in their branch, and then the other branches. */
  function listed(entries: Entry[], shift: number): Entry[] {
    if (entries.length === 1 || shift >= 32) return entries;
    const branches: Entry[][] = [];
    for (const entry of entries) {
      const branch = (entry.hash >>> shift) & 31;
      branches[branch] ??= [];
      branches[branch].push(entry);
    }
    return [
      ...branches.filter(({ length }) => length === 1),
      ...branches.filter(({ length }) => length > 1),
    ].flatMap((branch) => listed(branch, shift + 5));
  }
  if (items.length <= 4) return [...items];
  const entries = items.map((item) => ({ item, hash: improved(hashOf(item)) }));
  return listed(entries, 0).map(({ item }) => item);
}

function improved(code: number): number {
  let hash = (code + ~(code << 9)) | 0;
  hash ^= hash >>> 14;
  hash = (hash + (hash << 4)) | 0;
  return hash ^ (hash >>> 10);
}
