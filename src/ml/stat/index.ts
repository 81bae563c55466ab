export { ChiSquareTest } from "./chi-square-test.ts";
export { Correlation } from "./correlation.ts";
export { KolmogorovSmirnovTest } from "./kolmogorov-smirnov-test.ts";
export { MultivariateGaussian } from "./multivariate-gaussian.ts";
export { Summarizer, SummaryBuilder } from "./summarizer.ts";
