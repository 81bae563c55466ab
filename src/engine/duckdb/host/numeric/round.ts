import { sparkError } from "../../../../errors/conditions.ts";
import {
  bitsOf,
  decimalOfDouble,
  fits,
  powerOfTen,
  rescale,
  wrappedCell,
} from "../../../../types/exact.ts";
import { parseFloat32 } from "../../../../types/parse/floating.ts";
import { isFloating } from "../../../../types/standard-types.ts";
import { checked, decimalOf } from "../arithmetic.ts";
import { eachRow, type HostFunction } from "../definition.ts";

/** Whether to go away from zero, from the digits kept, twice those dropped, and one unit of the former. */
const GOES_OUTWARDS = {
  round: (_kept, twice, unit) => twice >= unit || -twice >= unit,
  bround: (kept, twice, unit) =>
    twice === unit || -twice === unit ? kept % 2n !== 0n : twice > unit || -twice > unit,
  ceil: (_kept, twice) => twice > 0n,
  floor: (_kept, twice) => twice < 0n,
} satisfies Record<string, (kept: bigint, twice: bigint, unit: bigint) => boolean>;

export type Rounding = keyof typeof GOES_OUTWARDS;

function shortened(unscaled: bigint, dropped: number, rounding: Rounding): bigint {
  const unit = powerOfTen(Math.min(dropped, String(unscaled).length + 1));
  const kept = unscaled / unit;
  if (!GOES_OUTWARDS[rounding](kept, 2n * (unscaled % unit), unit)) return kept;
  return kept + (unscaled < 0n ? -1n : 1n);
}

/** Rounds to `places`. A double counts as the decimal that its text spells. */
export const round: HostFunction<{ rounding: Rounding; places: number; ansi: boolean }> = (
  { rounding, places, ansi },
  { args: [type], returns },
) => {
  if (isFloating(returns)) {
    const parse = returns.kind === "float" ? parseFloat32 : Number;
    return eachRow((value: number) => {
      if (!Number.isFinite(value)) return value;
      const { unscaled, scale } = decimalOfDouble(value);
      const kept = Math.min(scale, places);
      return parse(`${shortened(unscaled, scale - kept, rounding)}e${-kept}`) ?? null;
    });
  }
  const rounded = (unscaled: bigint, from: number, to: number) => {
    const kept = Math.min(from, places);
    const digits = shortened(unscaled, from - kept, rounding);
    return digits && rescale(digits, kept, to);
  };
  if (returns.kind === "decimal") {
    const { scale } = decimalOf(type);
    return eachRow((value: bigint) =>
      checked(rounded(value, scale, returns.scale), returns, "WITHOUT_SUGGESTION"),
    );
  }
  const bits = bitsOf(returns);
  return eachRow((value: number | bigint) => {
    const whole = rounded(BigInt(value), 0, 0);
    if (!ansi || fits(whole, bits)) return wrappedCell(whole, bits);
    throw sparkError(
      "ARITHMETIC_OVERFLOW",
      `Rounding ${value} overflows. Cast it to a wider type first.`,
    );
  });
};
