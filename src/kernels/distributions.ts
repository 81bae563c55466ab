/** From here on, four terms of Stirling's series give the log of the gamma function in full. */
const STIRLING_FROM = 30;

/**
 * The chance that a chi-square variable exceeds `statistic`: the regularised upper incomplete gamma
 * function. It is summed from the upper tail, so tiny chances keep their digits.
 */
export function chiSquareTail(statistic: number, degreesOfFreedom: number): number {
  const [a, x] = [degreesOfFreedom / 2, statistic / 2];
  if (x === 0) return 1;
  const logFactor = logGammaFactor(a, x);
  return x < a + 1
    ? 1 - Math.exp(logFactor) * lowerSeries(a, x)
    : Math.exp(logFactor - Math.log(upperFraction(a, x)));
}

/** The chance that a standard normal variable is below `score`. */
export function normalShare(score: number): number {
  const tail = Number.isFinite(score * score) ? chiSquareTail(score * score, 1) / 2 : 0;
  return score < 0 ? tail : 1 - tail;
}

/** log Γ(a), where `a` is half of a whole number. */
export function logGamma(a: number): number {
  return a < STIRLING_FROM ? Math.log(gamma(a)) : a * Math.log(a) - a + stirlingTerms(a);
}

/** The log of xᵃ e⁻ˣ / Γ(a), arranged so that its large terms cancel before they are rounded. */
function logGammaFactor(a: number, x: number): number {
  if (a < STIRLING_FROM) return a * Math.log(x) - x - logGamma(a);
  return a * Math.log1p((x - a) / a) - (x - a) - stirlingTerms(a);
}

/** Γ(a), where `a` is half of a whole number. */
function gamma(a: number): number {
  if (a > 1) return (a - 1) * gamma(a - 1);
  return a === 1 ? 1 : Math.sqrt(Math.PI);
}

/** log Γ(a) - (a log a - a), by Stirling's series. */
function stirlingTerms(a: number): number {
  const series = 1 / (12 * a) - 1 / (360 * a ** 3) + 1 / (1260 * a ** 5) - 1 / (1680 * a ** 7);
  return Math.log((2 * Math.PI) / a) / 2 + series;
}

/** The power series of the lower function, without the factor above. */
function lowerSeries(a: number, x: number): number {
  let sum = 0;
  for (let k = 1, term = 1 / a; sum + term > sum; term *= x / (a + k++)) sum += term;
  return sum;
}

/** Legendre's continued fraction, by Lentz's method. The upper function is the factor over it. */
function upperFraction(a: number, x: number): number {
  let fraction = x + 1 - a;
  let [numerators, denominators] = [fraction, Infinity];
  for (let k = 1; Math.abs(numerators / denominators - 1) > 4 * Number.EPSILON; k++) {
    const [above, beside] = [k * (a - k), x + 2 * k + 1 - a];
    numerators = beside + above / numerators;
    denominators = beside + above / denominators;
    fraction *= numerators / denominators;
  }
  return fraction;
}
