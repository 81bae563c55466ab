import { rowwise } from "../definition.ts";

/** The fewest insertions, deletions and changes of one character that turn `a` into `b`. */
export const levenshtein = rowwise((a: string, b: string) => {
  const across = Array.from(b);
  const costs = Array.from({ length: across.length + 1 }, (_, at) => at);
  for (const char of a) {
    let diagonal = costs[0] ?? 0;
    let left = diagonal + 1;
    costs[0] = left;
    for (let at = 1; at <= across.length; at++) {
      const above = costs[at] ?? 0;
      left = Math.min(left + 1, above + 1, char === across[at - 1] ? diagonal : diagonal + 1);
      costs[at] = left;
      diagonal = above;
    }
  }
  return costs[across.length] ?? 0;
});

/** Spark counts in UTF-16 units, and rewards a common start however unlike the texts are. */
export const jaroWinkler = rowwise((a: string, b: string) => {
  if (a === b) return 1;
  const [short, long] = a.length > b.length ? [b, a] : [a, b];
  const reach = Math.max((long.length >> 1) - 1, 0);
  const isTaken = new Array<boolean>(long.length).fill(false);
  const matched = short.split("").filter((unit, at) => {
    let found = long.indexOf(unit, at - reach);
    while (isTaken[found]) found = long.indexOf(unit, found + 1);
    if (found < 0 || found > at + reach) return false;
    isTaken[found] = true;
    return true;
  });
  const count = matched.length;
  if (count === 0) return 0;
  const partners = long.split("").filter((_, at) => isTaken[at]);
  const misplaced = matched.filter((unit, at) => unit !== partners[at]).length;
  const jaro = (count / a.length + count / b.length + (count - misplaced / 2) / count) / 3;
  let prefix = 0;
  while (prefix < Math.min(4, short.length) && a[prefix] === b[prefix]) prefix++;
  return jaro + 0.1 * prefix * (1 - jaro);
});

/** The code of each letter from A to Z. A vowel is 0, and H and W, which part nothing, are 7. */
const SOUNDS = "01230127022455012623017202";

export const soundex = rowwise((text: string) => {
  if (!/^[a-zA-Z]/.test(text)) return text;
  const sounds = text.replace(/([a-zA-Z])|./gs, (_, letter?: string) =>
    letter ? SOUNDS.charAt(Number.parseInt(letter, 36) - 10) : "0",
  );
  const distinct = sounds.replace(/(?!^)7/g, "").replace(/(.)\1+/g, "$1");
  return (
    text.charAt(0).toUpperCase() + distinct.slice(1).replaceAll("0", "").padEnd(3, "0").slice(0, 3)
  );
});
