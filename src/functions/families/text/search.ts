import { ArrayType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { literal } from "../../constants.ts";
import { scalar } from "../../definition.ts";
import { exactly, optional } from "../../parameters.ts";
import { allBytesOrText, integer, isBytes, TEXT_OR_BYTES, text } from "./parameters.ts";

const occurs = scalar({
  args: [TEXT_OR_BYTES, TEXT_OR_BYTES],
  refine: allBytesOrText,
  returns: T.BOOLEAN,
  nullable: (args) => args.some((arg) => arg.nullable || isBytes(arg)),
});

/** Looking for text in text, taking text apart, and telling how alike two texts are. */
export const SEARCH = {
  contains: occurs,
  startswith: occurs,
  endswith: occurs,
  instr: scalar({
    args: [T.STRING, T.STRING, optional(T.INTEGER), optional(T.INTEGER)],
    standsFor: (args) =>
      args.length === 3 ? { name: "instr", args: [...args, literal(integer(1))] } : undefined,
    returns: T.INTEGER,
  }),
  locate: scalar({
    args: [T.STRING, T.STRING, optional(T.INTEGER, integer(1))],
    returns: T.INTEGER,
    nullable: (args) => args.slice(0, 2).some((arg) => arg.nullable),
    aliases: ["position"],
  }),
  find_in_set: scalar({ args: [T.STRING, T.STRING], returns: T.INTEGER }),
  substring_index: scalar({ args: [T.STRING, T.STRING, T.INTEGER], returns: T.STRING }),
  split_part: scalar({ args: [T.STRING, T.STRING, T.INTEGER], returns: T.STRING, nullable: true }),
  sentences: scalar({
    args: [T.STRING, optional(T.STRING, text("")), optional(T.STRING, text(""))],
    returns: new ArrayType(new ArrayType(T.STRING, false), false),
    nullable: true,
  }),
  levenshtein: scalar({ args: [T.STRING, T.STRING, optional(T.INTEGER)], returns: T.INTEGER }),
  jaro_winkler_similarity: scalar({
    args: [T.STRING, T.STRING],
    returns: T.DOUBLE,
    nullable: true,
  }),
  soundex: scalar({ args: [exactly(T.STRING)], returns: T.STRING }),
};
