// What the stages that hash terms into slots have in common.

import { notImplemented } from "../../errors/conditions.ts";
import type { Input } from "../columns.ts";
import { param } from "../param/declaration.ts";
import { atLeast } from "../param/type-converters.ts";

export const numFeatures = param(
  atLeast(1),
  "The size of the vectors. A power of two spreads the terms most evenly.",
  2 ** 18,
);

/** The int 1, the bigint 1 and the double 1.0 each have a slot of their own, so a guess will not do. */
export function expectKnownType({ name, isTypeGuessed }: Input): void {
  if (!isTypeGuessed) return;
  throw notImplemented(
    `Hashing a whole number of \`${name}\` without knowing the type of its column`,
    "Give it as a bigint or as float(n), or fit the stage within a Pipeline.",
  );
}
