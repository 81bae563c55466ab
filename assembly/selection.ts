// AssemblyScript, compiled to WebAssembly by the build. src/kernels/selection.ts lays out the memory:
// a table with 32 bits for each digit from its start, and doubles between two pointers.

import { sortKeyOf } from "./shared/doubles";

/** Counts each value under its digit. */
export function count(from: usize, to: usize, shift: u32, mask: u32): void {
  for (let at = from; at < to; at += 8) {
    const entry = inline.always(entryOf(load<f64>(at), shift, mask));
    store<u32>(entry, load<u32>(entry) + 1);
  }
}

/** Moves the values whose entry is not 0 to the front, writes those entries to `marks`, and counts them. */
export function keep(from: usize, to: usize, shift: u32, mask: u32, marks: usize): usize {
  let kept: usize = 0;
  for (let at = from; at < to; at += 8) {
    const value = load<f64>(at);
    const mark = load<u32>(inline.always(entryOf(value, shift, mask)));
    store<f64>(from + 8 * kept, value);
    store<u32>(marks + 4 * kept, mark);
    kept += <usize>(mark !== 0);
  }
  return kept;
}

/** Doubles sort as unsigned integers once negatives are inverted and the rest get the sign bit. */
function entryOf(value: f64, shift: u32, mask: u32): usize {
  const key = inline.always(sortKeyOf(value));
  return 4 * (<u32>(key >> shift) & mask);
}
