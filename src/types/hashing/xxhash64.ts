const P1 = 0x9e3779b185ebca87n;
const P2 = 0xc2b2ae3d27d4eb4fn;
const P3 = 0x165667b19e3779f9n;
const P4 = 0x85ebca77c2b2ae63n;
const P5 = 0x27d4eb2f165667c5n;
const STRIPE = 32;

/** XXH64 of the first `length` bytes, as a signed number. */
export function xxhash64(bytes: DataView, length: number, seed: bigint): bigint {
  let at = length - (length % STRIPE);
  let hash = low((at > 0 ? overStripes(bytes, at, seed) : seed + P5) + BigInt(length));
  for (; at + 8 <= length; at += 8) {
    hash = low(rotated(hash ^ round(0n, bytes.getBigUint64(at, true)), 27n) * P1 + P4);
  }
  for (; at + 4 <= length; at += 4) {
    hash = low(rotated(hash ^ low(BigInt(bytes.getUint32(at, true)) * P1), 23n) * P2 + P3);
  }
  for (; at < length; at++)
    hash = low(rotated(hash ^ low(BigInt(bytes.getUint8(at)) * P5), 11n) * P1);
  hash = low((hash ^ (hash >> 33n)) * P2);
  hash = low((hash ^ (hash >> 29n)) * P3);
  return BigInt.asIntN(64, hash ^ (hash >> 32n));
}

function overStripes(bytes: DataView, end: number, seed: bigint): bigint {
  let sum = 0n;
  const lanes = (
    [
      [P1 + P2, 1n],
      [P2, 7n],
      [0n, 12n],
      [-P1, 18n],
    ] as const
  ).map(([offset, turn], index) => {
    let lane = seed + offset;
    for (let at = 8 * index; at < end; at += STRIPE)
      lane = round(lane, bytes.getBigUint64(at, true));
    sum += rotated(lane, turn);
    return lane;
  });
  return lanes.reduce((hash, lane) => low((hash ^ round(0n, lane)) * P1 + P4), sum);
}

function round(lane: bigint, input: bigint): bigint {
  return low(rotated(low(lane + input * P2), 31n) * P1);
}

function rotated(value: bigint, bits: bigint): bigint {
  return low(value << bits) | (value >> (64n - bits));
}

function low(value: bigint): bigint {
  return BigInt.asUintN(64, value);
}
