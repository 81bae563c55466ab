/**
 * The 32-bit MurmurHash3 of the first `length` bytes, as Spark has it: each byte left over after
 * the last four is mixed in as a block of its own, with its sign.
 */
export function murmur3(bytes: DataView, length: number, seed: number): number {
  let hash = seed;
  let at = 0;
  for (; at + 4 <= length; at += 4) hash = mixed(hash, bytes.getInt32(at, true));
  for (; at < length; at++) hash = mixed(hash, bytes.getInt8(at));
  return finished(hash, length);
}

/** The same as its author defined it, which Spark ML uses: the bytes left over make one block. */
export function standardMurmur3(bytes: DataView, length: number, seed: number): number {
  let hash = seed;
  let at = 0;
  for (; at + 4 <= length; at += 4) hash = mixed(hash, bytes.getInt32(at, true));
  let rest = 0;
  for (let shift = 0; at < length; at++, shift += 8) rest |= bytes.getUint8(at) << shift;
  return finished(hash ^ scrambled(rest), length);
}

function finished(state: number, length: number): number {
  let hash = state ^ length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

function mixed(hash: number, block: number): number {
  return (Math.imul(rotated(hash ^ scrambled(block), 13), 5) + 0xe6546b64) | 0;
}

function scrambled(block: number): number {
  return Math.imul(rotated(Math.imul(block, 0xcc9e2d51), 15), 0x1b873593);
}

function rotated(value: number, bits: number): number {
  return (value << bits) | (value >>> (32 - bits));
}
