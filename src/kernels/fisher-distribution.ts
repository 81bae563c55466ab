import { logGamma } from "./distributions.ts";

/**
 * The chance that an F variable with these degrees of freedom exceeds `statistic`. As in Spark,
 * an infinite statistic gives NaN.
 */
export function fisherTail(statistic: number, above: number, below: number): number {
  if (statistic <= 0) return 1;
  const whole = below + above * statistic;
  if (!Number.isFinite(whole)) return Number.NaN;
  const [x, y, a, b] = [below / whole, (above * statistic) / whole, below / 2, above / 2];
  const logBeta = logGamma(a) + logGamma(b) - logGamma(a + b);
  const factor = Math.exp(a * Math.log(x) + b * Math.log(y) - logBeta);
  // The fraction converges quickly only on the near side of the distribution's middle.
  return x < (a + 1) / (a + b + 2)
    ? factor / (a * betaFraction(x, a, b))
    : 1 - factor / (b * betaFraction(y, b, a));
}

/** The continued fraction of the incomplete beta function (DLMF 8.17.22), by Lentz's method. */
function betaFraction(x: number, a: number, b: number): number {
  let [fraction, numerators, denominators] = [1, 1, Infinity];
  for (let k = 1, settled = 0; settled < 2; k++) {
    const m = k >> 1;
    const top = k % 2 === 0 ? m * (b - m) : -(a + m) * (a + b + m);
    const term = (top * x) / ((a + k - 1) * (a + k));
    numerators = 1 + term / numerators;
    denominators = 1 + term / denominators;
    fraction *= numerators / denominators;
    // The even terms are far smaller than the odd ones, so one of each must change nothing.
    settled = Math.abs(numerators / denominators - 1) > 4 * Number.EPSILON ? 0 : settled + 1;
  }
  return fraction;
}
