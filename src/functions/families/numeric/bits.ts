import * as T from "../../../types/standard-types.ts";
import { infix, scalar, typeOfFirst } from "../../definition.ts";
import { exactly, family, oneOf, type Parameter } from "../../parameters.ts";

export const INTEGRAL: Parameter = {
  expected: "an integer",
  target: (given) => (given.kind === "void" ? T.INTEGER : T.isIntegral(given) ? given : undefined),
};

export const BITMAP = family('"BINARY"', ({ kind }) => kind === "binary");

const shift = (symbol: string) =>
  scalar({
    args: [oneOf(T.INTEGER, T.LONG), T.INTEGER],
    returns: typeOfFirst,
    text: (args, name) => (name === symbol ? infix(symbol)(args) : `${name}(${args.join(", ")})`),
    aliases: [symbol],
  });

export const BITS = {
  shiftleft: shift("<<"),
  shiftright: shift(">>"),
  shiftrightunsigned: shift(">>>"),
  "~": scalar({ args: [INTEGRAL], returns: typeOfFirst, text: ([value]) => `~${value}` }),
  bit_count: scalar({ args: [oneOf(INTEGRAL, exactly(T.BOOLEAN))], returns: T.INTEGER }),
  bit_get: scalar({ args: [INTEGRAL, T.INTEGER], returns: T.BYTE, aliases: ["getbit"] }),
  bitmap_bit_position: scalar({ args: [T.LONG], returns: T.LONG }),
  bitmap_bucket_number: scalar({ args: [T.LONG], returns: T.LONG }),
  bitmap_count: scalar({ args: [BITMAP], returns: T.LONG }),
};
