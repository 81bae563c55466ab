import { placesOf } from "../../../../functions/families/numeric/round.ts";
import type { Call } from "../../../../plan/typed.ts";
import { isFloating, isIntegral, LONG } from "../../../../types/standard-types.ts";
import type { Rounding } from "../../host/numeric/round.ts";
import { failure } from "../../sql/failure.ts";
import {
  bind,
  choose,
  call as duckCall,
  type Operand,
  raw,
  type Sql,
  sql,
} from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { isClearOfHalf, onlyIf, quickOrExact, tryStored } from "../../sql/templates.ts";
import { printLiteral, stored } from "../../sql/values.ts";
import type { ScalarTranslation } from "../translation.ts";
import { double } from "./math.ts";

/** The largest power of ten that a double holds exactly. */
const MOST_EXACT_PLACES = 22;

function round(rounding: Rounding, call: Call, value: Operand): Sql {
  const { type, semantics } = call;
  const places = placesOf(call.args);
  if (places === null) return printLiteral({ type, cell: null });
  if (isIntegral(type) && places >= 0) return value;
  const inHost = (x: Operand) =>
    hostCall("round", { rounding, places, ansi: semantics.ansi }, [x], type);
  if (type.kind !== "double" || places < 0 || places > MOST_EXACT_PLACES) return inHost(value);
  const factor = double(Number(`1e${places}`));
  // Spark's result of zero has no sign.
  const scaledRound = (x: Sql) => {
    const scaled = sql`(${x} * ${factor})`;
    return onlyIf(
      isClearOfHalf(scaled),
      choose([[sql`round(${scaled}) = 0`, double(0)]], sql`round(${scaled}) / ${factor}`),
    );
  };
  return quickOrExact(value, scaledRound, inHost);
}

function toWhole(name: "floor" | "ceil"): ScalarTranslation {
  return (call, value) => {
    const { type, semantics, args } = call;
    if (args.length > 1) return round(name, call, value);
    if (isIntegral(value.type)) return stored(value, type);
    if (!isFloating(value.type)) return stored(duckCall(name, value), type);
    const beyondLong = (x: Sql) => {
      const saturated = choose([[sql`${x} > 0`, sql`${2n ** 63n - 1n}`]], sql`${-(2n ** 63n)}`);
      const error = failure(
        "ARITHMETIC_OVERFLOW",
        `The ${name} of `,
        x,
        " is too large for a bigint. Use round instead.",
      );
      return stored(
        choose([[sql`isnan(${x})`, raw("0")]], semantics.ansi ? error : saturated),
        LONG,
      );
    };
    return quickOrExact(value, (x) => tryStored(duckCall(name, x), LONG), beyondLong);
  };
}

/** Adding this leaves a double no bits for a fraction, so the processor rounds it, halves to even. */
const NO_FRACTION = double(2 ** 52);

export const ROUNDING = {
  round: (call, value) => round("round", call, value),
  bround: (call, value) => round("bround", call, value),
  floor: toWhole("floor"),
  ceil: toWhole("ceil"),
  rint: (_, value) =>
    bind(value, (x) =>
      choose(
        [[sql`${x} = 0 OR abs(${x}) >= ${NO_FRACTION}`, x]],
        sql`sign(${x}) * ((abs(${x}) + ${NO_FRACTION}) - ${NO_FRACTION})`,
      ),
    ),
} satisfies Record<string, ScalarTranslation>;
