// AssemblyScript, compiled to WebAssembly by the build. src/kernels/skip-gram.ts lays out the memory.

/**
 * One step of descent: makes the vector at `word` better at predicting the turns from `path` to
 * `pathEnd`. A turn is the address of a node's vector, plus 1 if it goes right. Vectors are `bytes`
 * long, a multiple of 16. `change` is a vector of zeros, and is left so.
 */
export function descend(
  word: usize,
  path: usize,
  pathEnd: usize,
  bytes: usize,
  rate: f64,
  sigmoid: usize,
  change: usize,
): void {
  for (; path < pathEnd; path += 4) {
    const turn = load<u32>(path);
    const node = usize(turn & ~1);
    const score = dot(word, node, bytes);
    if (!(score > -6 && score < 6)) continue;
    // Spark's table has 83 entries to the unit, for it divides 1000 by 6 as whole numbers.
    const chance = load<f32>(sigmoid + 4 * usize(f64(score + 6) * 83));
    const wanted: f32 = turn & 1 ? 0 : 1;
    const step = f32x4.splat(f32(f64(wanted - chance) * rate));
    for (let at: usize = 0; at < bytes; at += 16) {
      const weights = v128.load(node + at);
      v128.store(change + at, f32x4.add(v128.load(change + at), f32x4.mul(step, weights)));
      v128.store(node + at, f32x4.add(weights, f32x4.mul(step, v128.load(word + at))));
    }
  }
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(word + at, f32x4.add(v128.load(word + at), v128.load(change + at)));
    v128.store(change + at, f32x4.splat(0));
  }
}

/** Two sums, so that one addition need not wait for the other. */
function dot(a: usize, b: usize, bytes: usize): f32 {
  let even = f32x4.splat(0);
  let odd = even;
  let at: usize = 0;
  for (; at + 32 <= bytes; at += 32) {
    even = f32x4.add(even, f32x4.mul(v128.load(a + at), v128.load(b + at)));
    odd = f32x4.add(odd, f32x4.mul(v128.load(a + at, 16), v128.load(b + at, 16)));
  }
  if (at < bytes) even = f32x4.add(even, f32x4.mul(v128.load(a + at), v128.load(b + at)));
  const sums = f32x4.add(even, odd);
  return (
    f32x4.extract_lane(sums, 0) +
    f32x4.extract_lane(sums, 1) +
    (f32x4.extract_lane(sums, 2) + f32x4.extract_lane(sums, 3))
  );
}
