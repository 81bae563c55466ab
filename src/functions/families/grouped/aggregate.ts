import type { Typed } from "../../../plan/typed.ts";
import { ArrayType, type DataType, DecimalType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { aggregate, typeOfFirst } from "../../definition.ts";
import {
  ANY,
  type CallSite,
  constant,
  mismatch,
  NUMBER,
  ORDERABLE,
  optional,
  type Parameter,
  repeated,
} from "../../parameters.ts";

/** A timestamp is summed as its seconds since the epoch. */
const SUMMAND: Parameter = {
  ...NUMBER,
  target: (given) => (given.kind === "timestamp" ? T.DOUBLE : NUMBER.target(given)),
};

function widen({ precision, scale }: DecimalType, digits: number, decimals: number): DecimalType {
  return new DecimalType(Math.min(precision + digits, 38), Math.min(scale + decimals, 38));
}

function sumType(args: readonly Typed[]): DataType {
  const type = typeOfFirst(args);
  if (type.kind === "decimal") return widen(type, 10, 0);
  return T.isIntegral(type) ? T.LONG : T.DOUBLE;
}

export function averageType(type: DataType): DataType {
  return type.kind === "decimal" ? widen(type, 4, 4) : T.DOUBLE;
}

const listOfFirst = (args: readonly Typed[]) => new ArrayType(typeOfFirst(args), false);

function withoutMaps(args: readonly Typed[], site: CallSite): readonly Typed[] {
  if (T.isOrderable(typeOfFirst(args))) return args;
  throw mismatch(site, "UNSUPPORTED_INPUT_TYPE", "maps cannot be told apart. Use collect_list.");
}

/** `first(value, ignoreNulls)` and its like. The flag is not shown in the column's name. */
const pick = aggregate({
  args: [ANY, optional(constant(T.BOOLEAN))],
  returns: typeOfFirst,
  text: ([value], name) => `${name}(${value})`,
});

export const AGGREGATE = {
  count: aggregate({ args: [ANY, repeated(ANY)], returns: T.LONG, nullable: false }),
  sum: aggregate({ args: [SUMMAND], returns: sumType }),
  avg: aggregate({
    args: [SUMMAND],
    returns: (args) => averageType(typeOfFirst(args)),
    aliases: ["mean"],
  }),
  min: aggregate({ args: [ORDERABLE], returns: typeOfFirst }),
  max: aggregate({ args: [ORDERABLE], returns: typeOfFirst }),
  first: pick,
  last: pick,
  collect_list: aggregate({ args: [ANY], returns: listOfFirst, nullable: false }),
  collect_set: aggregate({
    args: [ANY],
    refine: withoutMaps,
    returns: listOfFirst,
    nullable: false,
  }),
};
