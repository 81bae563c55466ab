import { notImplemented } from "../../../errors/conditions.ts";
import { ArrayType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { scalar, typeOfFirst } from "../../definition.ts";
import { applyParameters, oneOf, optional, parameterOf, repeated } from "../../parameters.ts";

const TEXT_OR_BYTES = oneOf(T.STRING, T.BINARY);

const recase = scalar({ args: [T.STRING], returns: T.STRING });

const search = scalar({
  args: [TEXT_OR_BYTES, TEXT_OR_BYTES],
  refine(args, site) {
    if (args.every(({ type }) => type.kind === "binary"))
      throw notImplemented(`"${site.text}" on bytes`);
    return applyParameters([repeated(parameterOf(T.STRING))], args, site);
  },
  returns: T.BOOLEAN,
});

const matches = scalar({ args: [T.STRING, T.STRING], returns: T.BOOLEAN });

/** The characters to remove, if they are given, come before the text. */
function trimming(side: string) {
  return scalar({
    args: [T.STRING, optional(T.STRING)],
    returns: T.STRING,
    text: (args, name) =>
      args.length === 1 ? `${name}(${args})` : `TRIM(${side} ${args.join(" FROM ")})`,
  });
}

export const STRING = {
  upper: recase,
  lower: recase,
  length: scalar({ args: [TEXT_OR_BYTES], returns: T.INTEGER }),
  trim: trimming("BOTH"),
  ltrim: trimming("LEADING"),
  rtrim: trimming("TRAILING"),
  substring: scalar({
    args: [TEXT_OR_BYTES, T.INTEGER, T.INTEGER],
    returns: typeOfFirst,
    aliases: ["substr"],
  }),
  concat_ws: scalar({
    args: [T.STRING, repeated(oneOf(new ArrayType(T.STRING), T.STRING))],
    returns: T.STRING,
    nullable: ([separator]) => separator?.nullable ?? true,
  }),
  contains: search,
  startswith: search,
  endswith: search,
  like: scalar({ ...matches, text: (args) => args.join(" LIKE ") }),
  ilike: matches,
  rlike: scalar({ ...matches, text: (args) => `RLIKE(${args.join(", ")})` }),
  split: scalar({ args: [T.STRING, T.STRING, T.INTEGER], returns: new ArrayType(T.STRING, false) }),
  regexp_extract: scalar({ args: [T.STRING, T.STRING, T.INTEGER], returns: T.STRING }),
  regexp_replace: scalar({
    args: [T.STRING, T.STRING, T.STRING],
    returns: T.STRING,
    text: (args) => `regexp_replace(${args.join(", ")}, 1)`,
  }),
};
