import type { Typed } from "../../../plan/typed.ts";
import * as T from "../../../types/standard-types.ts";
import { literal } from "../../constants.ts";
import { composite, scalar } from "../../definition.ts";
import { type CallSite, family, mismatch } from "../../parameters.ts";

/** In a column's name, Spark writes most of these in capitals, but not their aliases. */
const inCapitals = (args: readonly string[], name: string) =>
  `${name === "pow" || name === "sign" ? name : name.toUpperCase()}(${args.join(", ")})`;

const ofDouble = scalar({ args: [T.DOUBLE], returns: T.DOUBLE, nullable: true, text: inCapitals });
const ofTwo = scalar({ args: [T.DOUBLE, T.DOUBLE], returns: T.DOUBLE, text: inCapitals });
const named = (cell: number) =>
  composite({ args: [], body: () => literal({ type: T.DOUBLE, cell }), text: inCapitals });

export const AMOUNT = family("a number or an interval", T.isAnsiInterval, T.DOUBLE);

function ofOneKind(args: readonly Typed[], site: CallSite): readonly Typed[] {
  if (new Set(args.slice(0, 3).map(({ type }) => type.kind)).size === 1) return args;
  throw mismatch(site, "DATA_DIFF_TYPES", "the value and both bounds should be of one type.");
}

export const MATH = {
  e: named(Math.E),
  pi: named(Math.PI),
  sqrt: ofDouble,
  cbrt: ofDouble,
  exp: ofDouble,
  expm1: ofDouble,
  log10: ofDouble,
  log2: ofDouble,
  log1p: ofDouble,
  ln: scalar({ args: [T.DOUBLE], returns: T.DOUBLE, nullable: true }),
  log: scalar({
    ...ofTwo,
    standsFor: (args) =>
      args.length === 1
        ? {
            name: "log",
            args: [{ ...literal({ type: T.DOUBLE, cell: Math.E }), text: "E()" }, ...args],
          }
        : undefined,
    nullable: true,
  }),
  power: scalar({ ...ofTwo, aliases: ["pow"] }),
  hypot: ofTwo,
  atan2: ofTwo,
  sin: ofDouble,
  cos: ofDouble,
  tan: ofDouble,
  csc: ofDouble,
  sec: ofDouble,
  cot: ofDouble,
  asin: ofDouble,
  acos: ofDouble,
  atan: ofDouble,
  sinh: ofDouble,
  cosh: ofDouble,
  tanh: ofDouble,
  asinh: ofDouble,
  acosh: ofDouble,
  atanh: ofDouble,
  degrees: ofDouble,
  radians: ofDouble,
  signum: scalar({ ...ofDouble, args: [AMOUNT], aliases: ["sign"] }),
  factorial: scalar({ args: [T.INTEGER], returns: T.LONG, nullable: true }),
  width_bucket: scalar({
    args: [AMOUNT, AMOUNT, AMOUNT, T.LONG],
    refine: ofOneKind,
    returns: T.LONG,
    nullable: true,
  }),
  conv: scalar({ args: [T.STRING, T.INTEGER, T.INTEGER], returns: T.STRING, nullable: true }),
  bin: scalar({ args: [T.LONG], returns: T.STRING }),
};
