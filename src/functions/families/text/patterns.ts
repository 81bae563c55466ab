import { sparkError } from "../../../errors/conditions.ts";
import type { Typed } from "../../../plan/typed.ts";
import { ArrayType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { constantOf, literal } from "../../constants.ts";
import { composite, scalar } from "../../definition.ts";
import { ANY, type CallSite, constant, mismatch, optional } from "../../parameters.ts";
import { integer, text } from "./parameters.ts";

const liking = scalar({
  args: [T.STRING, T.STRING, optional(ANY, text("\\"))],
  refine(args) {
    const [, , sign] = args;
    if (sign?.kind === "literal" && typeof sign.cell === "string" && sign.cell.length === 1) {
      return args;
    }
    const message = `The escape of LIKE should be one character, as a literal, not "${sign?.text}".`;
    throw sparkError("INVALID_ESCAPE_CHAR", message);
  },
  returns: T.BOOLEAN,
});

function checkPosition(args: readonly Typed[], site: CallSite): readonly Typed[] {
  const position = Number((args[3] && constantOf(args[3])) ?? 1);
  if (position > 0) return args;
  throw mismatch(site, "VALUE_OUT_OF_RANGE", `the position counts from 1, and is ${position}.`);
}

export const PATTERNS = {
  like: scalar({
    ...liking,
    text: ([value, pattern, sign]) =>
      `${value} LIKE ${pattern}${sign === "\\" ? "" : ` ESCAPE '${sign}'`}`,
  }),
  ilike: scalar({ ...liking, text: ([value, pattern]) => `ilike(${value}, ${pattern})` }),
  rlike: scalar({
    args: [T.STRING, T.STRING],
    returns: T.BOOLEAN,
    text: (args, name) => `${name.toUpperCase()}(${args.join(", ")})`,
    aliases: ["regexp", "regexp_like"],
  }),
  split: scalar({
    args: [T.STRING, T.STRING, optional(T.INTEGER, integer(-1))],
    returns: new ArrayType(T.STRING, false),
  }),
  regexp_extract: scalar({
    args: [T.STRING, T.STRING, optional(T.INTEGER, integer(1))],
    returns: T.STRING,
  }),
  regexp_extract_all: scalar({
    args: [T.STRING, T.STRING, optional(T.INTEGER, integer(1))],
    returns: new ArrayType(T.STRING),
  }),
  regexp_replace: scalar({
    args: [T.STRING, T.STRING, T.STRING, optional(constant(T.INTEGER), integer(1))],
    refine: checkPosition,
    returns: T.STRING,
  }),
  /** Spark takes the number of a group, and pays it no heed. */
  regexp_instr: scalar({
    args: [T.STRING, T.STRING, optional(T.INTEGER, integer(0))],
    returns: T.INTEGER,
  }),
  regexp_count: composite({
    args: [T.STRING, T.STRING],
    body({ call }, ...args) {
      const matches = call("regexp_extract_all", ...args, literal(integer(0)));
      return { ...call("array_size", matches), nullable: matches.nullable };
    },
  }),
  regexp_substr: scalar({ args: [T.STRING, T.STRING], returns: T.STRING, nullable: true }),
};
