import type { Typed } from "../../../plan/typed.ts";
import { type DataType, DecimalType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { type CallSite, family, type Parameter } from "../../parameters.ts";

export const isTimestamp = ({ kind }: DataType) => kind === "timestamp" || kind === "timestamp_ntz";
export const isTime = ({ kind }: DataType) => kind === "time";

/** Accepts the types that pass `test`, and converts nothing but a bare null, to `ifNull`. */
export function only(
  expected: string,
  test: (type: DataType) => boolean,
  ifNull: DataType,
): Parameter {
  return {
    expected,
    target: (given) => (given.kind === "void" ? ifNull : test(given) ? given : undefined),
  };
}

export const ANY_TIMESTAMP = family("a timestamp", isTimestamp, T.TIMESTAMP);
export const ANY_TIME = family("a time", isTime, T.TIME);
export const ONLY_DATE = only("a date", ({ kind }) => kind === "date", T.DATE);
export const ONLY_TIME = only("a time", isTime, T.TIME);
export const ONLY_TIMESTAMP = only("a timestamp", isTimestamp, T.TIMESTAMP);
export const ONLY_INTEGER = only("an integer", T.isIntegral, T.INTEGER);
export const ONLY_NUMBER = only("a number", T.isNumeric, T.DOUBLE);
export const SECONDS = new DecimalType(16, 6);

/** For `nullable`: a function that gives null without ANSI where it fails with it. */
export function nullUnlessAnsi(args: readonly Typed[], { semantics }: CallSite): boolean {
  return !semantics.ansi || args.some((arg) => arg.nullable);
}
