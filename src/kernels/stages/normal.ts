import { sparkError } from "../../errors/conditions.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { normalShare } from "../distributions.ts";
import type { StageKernel } from "./kernel.ts";

/** The share of a normal distribution that lies below a value of a sample. */
export const belowInNormal: StageKernel<{ mean: number; std: number }> =
  ({ mean, std }) =>
  (value: number | null) => {
    if (value === null)
      throw sparkError(
        "NOT_NULL_ASSERT_VIOLATION",
        "The sample holds a null. Drop or fill it first.",
      );
    const score = (value - mean) / std;
    if (!Number.isNaN(score)) return normalShare(score);
    throw new IllegalArgumentException(
      `${value} has no place in a normal distribution of mean ${mean} and deviation ${std}.`,
    );
  };
