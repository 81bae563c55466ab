import type { Typed } from "../../../plan/typed.ts";
import { ArrayType, type DataType, DecimalType } from "../../../types/data-type.ts";
import { MOST_DIGITS } from "../../../types/exact.ts";
import * as T from "../../../types/standard-types.ts";
import { aggregate, typeOfFirst } from "../../definition.ts";
import {
  ANY,
  applyParameters,
  type CallSite,
  exactly,
  NUMBER,
  type Parameter,
  parameterOf,
  repeated,
} from "../../parameters.ts";
import { FLOATS } from "../nested/float-vector.ts";
import { BITMAP, INTEGRAL } from "../numeric/bits.ts";

/** A timestamp is summed as its seconds since the epoch. */
const SUMMAND: Parameter = {
  expected: "a number or an interval",
  target(given) {
    if (T.isAnsiInterval(given)) return given;
    return given.kind === "timestamp" ? T.DOUBLE : NUMBER.target(given);
  },
};

function widen({ precision, scale }: DecimalType, digits: number, decimals: number): DecimalType {
  return new DecimalType(
    Math.min(precision + digits, MOST_DIGITS),
    Math.min(scale + decimals, MOST_DIGITS),
  );
}

function sumType(args: readonly Typed[]): DataType {
  const type = typeOfFirst(args);
  if (type.kind === "decimal") return widen(type, 10, 0);
  if (T.isAnsiInterval(type)) return type;
  return T.isIntegral(type) ? T.LONG : T.DOUBLE;
}

/** The type of what lies between two values: a double, or an interval with all the fields of its kind. */
export function betweenType({ kind }: DataType): DataType {
  if (kind === "daytimeinterval") return T.DAY_TIME;
  return kind === "yearmonthinterval" ? T.YEAR_MONTH : T.DOUBLE;
}

export function averageType(type: DataType): DataType {
  return type.kind === "decimal" ? widen(type, 4, 4) : betweenType(type);
}

/** Only in ANSI mode does Spark read text as true or false here. */
function asTruth(args: readonly Typed[], site: CallSite): Typed[] {
  return applyParameters(
    [site.semantics.ansi ? parameterOf(T.BOOLEAN) : exactly(T.BOOLEAN)],
    args,
    site,
  );
}

const sum = aggregate({ args: [SUMMAND], returns: sumType });
const avg = aggregate({ args: [SUMMAND], returns: (args) => averageType(typeOfFirst(args)) });
const bitwise = aggregate({ args: [INTEGRAL], returns: typeOfFirst });
const logical = (...aliases: string[]) =>
  aggregate({ args: [ANY], refine: asTruth, returns: T.BOOLEAN, aliases });
const ofBitmaps = aggregate({ args: [BITMAP], returns: T.BINARY, nullable: false });
const ofVectors = aggregate({ args: [FLOATS], returns: new ArrayType(T.FLOAT, false) });

/** The aggregates that combine all the values into one. */
export const AGGREGATE = {
  count: aggregate({ args: [ANY, repeated(ANY)], returns: T.LONG, nullable: false }),
  count_if: aggregate({ args: [ANY], refine: asTruth, returns: T.LONG, nullable: false }),
  sum,
  try_sum: sum,
  avg: aggregate({ ...avg, aliases: ["mean"] }),
  try_avg: avg,
  product: aggregate({ args: [T.DOUBLE], returns: T.DOUBLE }),
  bool_and: logical("every"),
  bool_or: logical("some", "any"),
  bit_and: bitwise,
  bit_or: bitwise,
  bit_xor: bitwise,
  bitmap_construct_agg: aggregate({ ...ofBitmaps, args: [T.LONG] }),
  bitmap_or_agg: ofBitmaps,
  bitmap_and_agg: ofBitmaps,
  vector_sum: ofVectors,
  vector_avg: ofVectors,
};
