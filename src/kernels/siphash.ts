/** The four words of the state, each as its low and its high half. */
const state = new Int32Array(8);
const result = new BigInt64Array(1);
const resultHalves = new Int32Array(result.buffer);
const START = [
  0x70736575, 0x736f6d65, 0x6e646f6d, 0x646f7261, 0x6e657261, 0x6c796765, 0x79746573, 0x74656462,
];

/** SipHash-1-3 with a key of zeros, as a signed number of 64 bits. */
export function sipHash13(bytes: Uint8Array): bigint {
  for (let at = 0; at < 8; at++) state[at] = START[at]!;
  for (let at = 0; at <= bytes.length; at += 8) {
    const low = wordAt(bytes, at);
    const high = wordAt(bytes, at + 4) | (at + 8 > bytes.length ? bytes.length << 24 : 0);
    state[6]! ^= low;
    state[7]! ^= high;
    round();
    state[0]! ^= low;
    state[1]! ^= high;
  }
  state[4]! ^= 0xff;
  for (let rounds = 0; rounds < 3; rounds++) round();
  resultHalves[0] = state[0]! ^ state[2]! ^ state[4]! ^ state[6]!;
  resultHalves[1] = state[1]! ^ state[3]! ^ state[5]! ^ state[7]!;
  return result[0]!;
}

function wordAt(bytes: Uint8Array, start: number): number {
  let word = 0;
  for (let at = Math.min(start + 4, bytes.length) - 1; at >= start; at--)
    word = (word << 8) | bytes[at]!;
  return word;
}

function round(): void {
  mix(0, 2, 13);
  swapHalves(0);
  mix(4, 6, 16);
  mix(0, 6, 21);
  mix(4, 2, 17);
  swapHalves(4);
}

/** `a += b; b = rotateLeft(b, bits) ^ a`, for the words whose halves start at these places. */
function mix(a: number, b: number, bits: number): void {
  const low = state[b]!;
  const high = state[b + 1]!;
  const sum = (state[a]! + low) | 0;
  state[a + 1]! += high + (sum >>> 0 < low >>> 0 ? 1 : 0);
  state[a] = sum;
  state[b] = ((low << bits) | (high >>> (32 - bits))) ^ sum;
  state[b + 1] = ((high << bits) | (low >>> (32 - bits))) ^ state[a + 1]!;
}

function swapHalves(word: number): void {
  const low = state[word]!;
  state[word] = state[word + 1]!;
  state[word + 1] = low;
}
