/** A set of characters, as ranges that ascend and do not touch. */
export type CodePoints = readonly (readonly [first: number, last: number])[];

const LAST = 0x10ffff;

export const EVERY_CHARACTER: CodePoints = [[0, LAST]];

/** The set that `members` spells as the inside of a class would: `a-z_`. */
export function spelt(members: string): CodePoints {
  const ranges = Array.from(members.matchAll(/(.)(?:-(.))?/gsu), ([, first = "", last = first]) => {
    return [codeOf(first), codeOf(last)] as const;
  });
  return union(ranges);
}

export function union(...sets: CodePoints[]): CodePoints {
  const merged: [number, number][] = [];
  for (const [first, last] of sets.flat().sort(([a], [b]) => a - b)) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function complement(set: CodePoints): CodePoints {
  const starts = [0, ...set.map(([, last]) => last + 1)];
  return starts
    .map((start, at) => [start, (set[at]?.[0] ?? LAST + 1) - 1] as const)
    .filter(([first, last]) => first <= last);
}

export function intersection(...sets: CodePoints[]): CodePoints {
  return complement(union(...sets.map(complement)));
}

export function includes(set: CodePoints, code: number): boolean {
  let [low, high] = [0, set.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((set[middle]?.[1] ?? LAST) < code) low = middle + 1;
    else high = middle;
  }
  return (set[low]?.[0] ?? LAST + 1) <= code;
}

const FOUND = new Map<string, CodePoints>();

/** The characters of a JavaScript class, such as `\p{L}\p{Nd}`. They are found by trying each. */
export function unicodeSet(members: string): CodePoints {
  const known = FOUND.get(members);
  if (known) return known;
  const form = new RegExp(`[${members}]+`, "gu");
  const ranges: [number, number][] = [];
  // In blocks of this size, no high surrogate comes before a low one.
  const size = 0x400;
  for (let start = 0; start < LAST; start += size) {
    const codes = new Array<number>(size);
    for (let at = 0; at < size; at++) codes[at] = start + at;
    for (const [run] of String.fromCodePoint(...codes).matchAll(form)) {
      ranges.push([codeOf(run), codeOf(run) + run.length / (start > 0xffff ? 2 : 1) - 1]);
    }
  }
  const set = union(ranges);
  FOUND.set(members, set);
  return set;
}

export function codeOf(char: string): number {
  return char.codePointAt(0) ?? 0;
}

/** The set as a class, with `letter` after the backslash of each `\u{…}`. */
export function printClass(set: CodePoints, letter: "u" | "x"): string {
  const print = (code: number) => `\\${letter}{${code.toString(16)}}`;
  const ranges = set.map(([a, b]) => (a === b ? print(a) : `${print(a)}-${print(b)}`));
  return `[${ranges.join("") || `^${print(0)}-${print(LAST)}`}]`;
}
