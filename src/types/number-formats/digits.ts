import { decimalOfDouble, powerOfTen } from "../exact.ts";

/** The size of a number: `unscaled` / 10^`scale`. */
export interface Digits {
  readonly unscaled: bigint;
  readonly scale: number;
}

/** The shortest digits that tell a finite double from the others, which is where Java starts from. */
export function digitsOf(value: number): Digits {
  return decimalOfDouble(Math.abs(value));
}

/** The power of ten of the first digit. */
export function exponentOf({ unscaled, scale }: Digits): number {
  return unscaled === 0n ? 0 : String(unscaled).length - 1 - scale;
}

/** The digits at the scale `places`. `tie` says where an exact half goes. */
export function rounded(
  { unscaled, scale }: Digits,
  places: number,
  tie: "up" | "down" | "even",
): bigint {
  if (places >= scale) return unscaled * powerOfTen(places - scale);
  const unit = powerOfTen(scale - places);
  const [kept, excess] = [unscaled / unit, 2n * (unscaled % unit) - unit];
  const goesUp = excess === 0n ? tie === "up" || (tie === "even" && kept % 2n === 1n) : excess > 0n;
  return goesUp ? kept + 1n : kept;
}

/** `digits` with a comma between each `size` of them, counted from the right. */
export function grouped(digits: string, size = 3): string {
  let text = "";
  let end = digits.length;
  for (; size > 0 && end > size; end -= size) text = `,${digits.slice(end - size, end)}${text}`;
  return digits.slice(0, end) + text;
}
