import { notImplemented, present, sparkError } from "../../../errors/conditions.ts";
import type { Typed } from "../../../plan/typed.ts";
import { ArrayType, StructType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { constantOf } from "../../constants.ts";
import { aggregate, typeOfFirst } from "../../definition.ts";
import * as P from "../../parameters.ts";
import { NUMBER_OR_TIME } from "./statistical.ts";

const MOST_PRECISION = 24;

/** The bits of a hash that choose a register of HyperLogLog, for the relative error that a call asks for. */
export function precisionOf([, error]: readonly Typed[]): number {
  const deviation = error ? Number(constantOf(error)) : 0.05;
  const precision = Math.ceil((2 * Math.log(1.106 / deviation)) / Math.LN2);
  if (precision >= 4 && precision <= MOST_PRECISION) return precision;
  const message = `The relative error of approx_count_distinct should be from 0.0003 to 0.39, not ${deviation}.`;
  throw precision > MOST_PRECISION && deviation > 0
    ? notImplemented(`A relative error of ${deviation}`, "Use count_distinct, which is exact.")
    : sparkError("FAILED_FUNCTION_CALL", message);
}

/** The aggregates that summarise any number of values in a small state. */
export const SKETCHES = {
  approx_count_distinct: aggregate({
    args: [P.ANY, P.optional(P.constant(T.DOUBLE))],
    refine(args) {
      precisionOf(args);
      return args;
    },
    returns: T.LONG,
    nullable: false,
    text: ([value], name) => `${name}(${value})`,
  }),
  histogram_numeric: aggregate({
    args: [NUMBER_OR_TIME, P.constant(T.INTEGER)],
    refine(args, site) {
      P.expectWithin(present(args[1]), [2, 2 ** 31 - 1], site);
      return args;
    },
    returns: (args) =>
      new ArrayType(new StructType().add("x", typeOfFirst(args)).add("y", T.DOUBLE)),
  }),
  /** The values that stay in a table of so many counters. */
  $frequent_items: aggregate({
    args: [P.ANY, T.INTEGER],
    returns: ([value]) => new ArrayType(value?.type ?? T.NULL, value?.nullable),
    nullable: false,
  }),
};
