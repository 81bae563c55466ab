// Bytes as text in base 64 and base 32.

import { IllegalArgumentException } from "../../../../errors/exceptions.ts";
import { rowwise } from "../definition.ts";

/** Java's MIME decoder passes over what is not in its alphabet, and minds only the ending. */
export const unbase64 = rowwise((text: string) => {
  const [, body = "", ending = ""] = /^([^=]*)(.*)$/s.exec(text) ?? [];
  const digits = body.replace(/[^A-Za-z\d+/]/g, "");
  const padding = "=".repeat((4 - (digits.length % 4)) % 4);
  const endsWell =
    !ending || (padding && ending.startsWith(padding) && !/[A-Za-z\d+/]/.test(ending));
  if (padding.length < 3 && endsWell) return Buffer.from(digits, "base64");
  throw new IllegalArgumentException(
    "Some text is not base64, as it has a wrong ending. try_to_binary gives null for such text.",
  );
});

const BASE_32 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";

/** `values` of `from` bits each, cut into values of `to` bits, and the bits that are left over. */
function regrouped(values: Iterable<number>, from: number, to: number) {
  const whole: number[] = [];
  let [rest, bits] = [0, 0];
  for (const value of values) {
    rest = (rest << from) | value;
    for (bits += from; bits >= to; rest &= (1 << bits) - 1) {
      bits -= to;
      whole.push(rest >> bits);
    }
  }
  return { whole, rest, bits };
}

export const toBase32 = rowwise((bytes: Uint8Array) => {
  const { whole, rest, bits } = regrouped(bytes, 8, 5);
  const digits = bits > 0 ? [...whole, rest << (5 - bits)] : whole;
  const text = digits.map((digit) => BASE_32[digit]).join("");
  return text.padEnd(Math.ceil(text.length / 8) * 8, "=");
});

/** Spark passes over what is not in the alphabet, and makes a byte even of a lone last digit. */
export const fromBase32 = rowwise((text: string) => {
  const digits = text.replace(/=.*|[^A-Za-z2-7]/gs, "").toUpperCase();
  const values = Array.from(digits, (digit) => BASE_32.indexOf(digit));
  const { whole } = regrouped(values, 5, 8);
  if (values.length % 8 !== 1) return Uint8Array.from(whole);
  const [before = 0, last = 0] = [values.at(-2), values.at(-1)];
  return Uint8Array.from([...whole, (before << 3) | (last >> 2)]);
});
