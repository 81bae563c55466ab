const result = new BigInt64Array(1);
const resultHalves = new Int32Array(result.buffer);
const FINAL_ROUNDS = 3;

/**
 * SipHash-1-3 of the first `length` bytes with a key of zeros, as a signed number of 64 bits. Each
 * word of the state is two variables, its low and its high half, which V8 keeps in registers.
 */
export function sipHash13(bytes: Uint8Array, length = bytes.length): bigint {
  let [a, aHigh, b, bHigh] = [0x70736575, 0x736f6d65, 0x6e646f6d, 0x646f7261];
  let [c, cHigh, d, dHigh] = [0x6e657261, 0x6c796765, 0x79746573, 0x74656462];
  const words = (length >>> 3) + 1;
  for (let round = 0; round < words + FINAL_ROUNDS; round++) {
    const low = halfAt(bytes, 8 * round, length);
    const high = halfAt(bytes, 8 * round + 4, length) | (round === words - 1 ? length << 24 : 0);
    if (round === words) c ^= 0xff;
    d ^= low;
    dHigh ^= high;

    aHigh = highOfSum(a, aHigh, b, bHigh);
    a = (a + b) | 0;
    let spare = b;
    b = rotated(b, bHigh, 13) ^ a;
    bHigh = rotated(bHigh, spare, 13) ^ aHigh;
    cHigh = highOfSum(c, cHigh, d, dHigh);
    c = (c + d) | 0;
    spare = d;
    d = rotated(d, dHigh, 16) ^ c;
    dHigh = rotated(dHigh, spare, 16) ^ cHigh;

    // The halves of `a` change places before this sum, and those of `c` after the next.
    spare = highOfSum(aHigh, a, d, dHigh);
    a = (aHigh + d) | 0;
    aHigh = spare;
    spare = d;
    d = rotated(d, dHigh, 21) ^ a;
    dHigh = rotated(dHigh, spare, 21) ^ aHigh;
    spare = (c + b) | 0;
    c = highOfSum(c, cHigh, b, bHigh);
    cHigh = spare;
    spare = b;
    b = rotated(b, bHigh, 17) ^ cHigh;
    bHigh = rotated(bHigh, spare, 17) ^ c;

    a ^= low;
    aHigh ^= high;
  }
  resultHalves[0] = a ^ b ^ c ^ d;
  resultHalves[1] = aHigh ^ bHigh ^ cHigh ^ dHigh;
  return result[0]!;
}

/** Four bytes from `start`, with zeros for those from `end` on. */
function halfAt(bytes: Uint8Array, start: number, end: number): number {
  let half = 0;
  for (let at = Math.min(start + 4, end) - 1; at >= start; at--) half = (half << 8) | bytes[at]!;
  return half;
}

function highOfSum(low: number, high: number, otherLow: number, otherHigh: number): number {
  const carry = ((low & otherLow) | ((low | otherLow) & ~(low + otherLow))) >>> 31;
  return (high + otherHigh + carry) | 0;
}

/** One half of a word that is rotated to the left. */
function rotated(half: number, otherHalf: number, bits: number): number {
  return (half << bits) | (otherHalf >>> (32 - bits));
}
