// The distribution of the two-sided Kolmogorov-Smirnov statistic. The methods, and where each
// applies, are those of Commons Math, which Spark calls.

const LARGEST_EXACT = 140;
const SERIES_PRECISION = 1e-10;

/** The chance that the statistic of `count` values is below `distance`. */
export function kolmogorovShare(distance: number, count: number): number {
  if (distance <= 0.5 / count) return 0;
  if (distance >= 1) return 1;
  if (distance <= 1 / count) {
    let share = 1;
    for (let k = 1; k <= count; k++) share *= k * (2 * distance - 1 / count);
    return share;
  }
  if (distance >= 1 - 1 / count) return 1 - 2 * (1 - distance) ** count;
  return count <= LARGEST_EXACT ? durbin(distance, count) : pelzGood(distance, count);
}

/** The middle element of a power of Durbin's matrix, as Marsaglia, Tsang and Wang (2003) state it. */
function durbin(distance: number, count: number): number {
  const middle = Math.ceil(count * distance) - 1;
  const [side, h] = [2 * middle + 1, middle + 1 - count * distance];
  const factorials = [1];
  for (let k = 1; k <= side; k++) factorials.push(k * factorials[k - 1]!);
  const element = (i: number, j: number) => {
    const [steps, isFirstColumn, isLastRow] = [i - j + 1, j === 0, i === side - 1];
    const edges = (Number(isFirstColumn) + Number(isLastRow)) * h ** steps;
    const corner = isFirstColumn && isLastRow ? Math.max(0, 2 * h - 1) ** side : 0;
    return (1 - edges + corner) / factorials[steps]!;
  };
  // All is zero from two places right of the diagonal on.
  const rows = Array.from({ length: side }, (_, i) =>
    Array.from({ length: Math.min(i + 2, side) }, (_, j) => element(i, j)),
  );
  let column = rows.map((_, at) => Number(at === middle));
  for (let k = 1; k <= count; k++)
    column = rows.map((row) => (row.reduce((sum, x, j) => sum + x * column[j]!, 0) * k) / count);
  return column[middle]!;
}

/** Pelz and Good's expansion in powers of 1 / √count, as Simard and L'Ecuyer (2011) state it. */
function pelzGood(distance: number, count: number): number {
  const z = distance * Math.sqrt(count);
  const s = z * z;
  /** The sum of weight(t) e^(-t / 2z²), where t = (πk)² and k runs from `first` in steps of 1. */
  const series = (first: number, weight: (t: number) => number) => {
    for (let k = first, sum = 0; ; k++) {
      const t = (Math.PI * k) ** 2;
      const term = weight(t) * Math.exp(-t / (2 * s));
      sum += term;
      if (Math.abs(term) <= SERIES_PRECISION * Math.abs(sum)) return sum;
    }
  };
  const polynomial = (first: number, ...coefficients: number[]) =>
    series(first, (t) => coefficients.reduce((value, coefficient) => value * t + coefficient));
  const terms = [
    (2 * polynomial(0.5, 1)) / z,
    polynomial(0.5, 1, -s) / (3 * z ** 4),
    polynomial(0.5, 1 - 2 * s, 2 * s ** 2 - 5 * s, 6 * s ** 3 + 2 * s ** 2) / (36 * z ** 7) -
      polynomial(1, 1, 0) / (18 * z ** 3),
    polynomial(
      0.5,
      5 - 30 * s,
      212 * s ** 2 - 60 * s,
      135 * s ** 2 - 96 * s ** 3,
      -30 * s ** 3 - 90 * s ** 4,
    ) /
      (3240 * z ** 10) +
      polynomial(1, -1, 3 * s, 0) / (108 * z ** 6),
  ];
  return (
    Math.sqrt(Math.PI / 2) * terms.reduce((sum, term, at) => sum + term / count ** (at / 2), 0)
  );
}
