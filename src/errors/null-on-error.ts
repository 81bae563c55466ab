import { PySparkException, PySparkNotImplementedError } from "./exceptions.ts";

/** `compute` with null in place of Spark's errors, as the `try_` functions have it. */
export function nullOnError<Args extends unknown[], Result>(
  compute: (...args: Args) => Result,
): (...args: Args) => Result | null {
  return (...args) => {
    try {
      return compute(...args);
    } catch (error) {
      const isSparks = error instanceof PySparkException;
      if (isSparks && !(error instanceof PySparkNotImplementedError)) return null;
      throw error;
    }
  };
}
