import type { Typed } from "../../../plan/typed.ts";
import { ArrayType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { explicitCast } from "../../cast-rules.ts";
import { commonType } from "../../coercion.ts";
import { scalar, typeOfFirst } from "../../definition.ts";
import { ANY, type CallSite, mismatch, optional, unify } from "../../parameters.ts";

const isInterval = ({ type }: Typed) => type.kind.endsWith("interval");

/** Where the other arguments differ in type, Spark widens them, and casts a bound that is an interval along. */
function boundsCast(args: readonly Typed[], { semantics }: CallSite): readonly Typed[] {
  const types = args.filter((arg) => !isInterval(arg)).map(({ type }) => type);
  const wide = commonType(types, semantics);
  if (!wide || types.every((type) => T.isSameShape(type, wide))) return args;
  return args.map((arg) => (isInterval(arg) ? explicitCast(arg, wide, false, semantics) : arg));
}

function checkBounds(args: readonly Typed[], site: CallSite): Typed[] {
  const subCondition = "SEQUENCE_WRONG_INPUT_TYPES";
  const intervals = args.slice(2).filter(isInterval);
  const others = unify(
    boundsCast(args.slice(0, args.length - intervals.length), site),
    site,
    subCondition,
  );
  const type = typeOfFirst(others);
  if (T.isDatetime(type) ? others.length === 2 : T.isIntegral(type) && intervals.length === 0)
    return [...others, ...intervals];
  const reason = "it runs over integers by an integer, or over dates or timestamps by an interval.";
  throw mismatch(site, subCondition, reason);
}

export const SEQUENCE = {
  sequence: scalar({
    args: [ANY, ANY, optional(ANY)],
    refine: checkBounds,
    returns: (args) => new ArrayType(typeOfFirst(args), false),
  }),
};
