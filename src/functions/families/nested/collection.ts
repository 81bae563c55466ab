import type { Typed } from "../../../plan/typed.ts";
import { ArrayType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { isAtomic, isTextMixed } from "../../coercion.ts";
import { scalar, typeOfFirst } from "../../definition.ts";
import {
  ANY,
  applyParameters,
  type CallSite,
  family,
  mismatch,
  orderable,
  parameterOf,
  repeated,
  unify,
} from "../../parameters.ts";

const JOINABLE = family(
  "text, bytes or an array",
  (type) => isAtomic(type) || type.kind === "array" || type.kind === "void",
);

/** `concat` joins arrays, or bytes, or else the text of its arguments. */
function joinable(args: readonly Typed[], site: CallSite): Typed[] {
  const arrays = args.filter(({ type }) => type.kind === "array");
  if (arrays.length === args.length) return unify(args, site);
  if (arrays.length > 0) {
    throw mismatch(site, "DATA_DIFF_TYPES", "an array joins only arrays. Wrap a value in array().");
  }
  if (args.every(({ type }) => type.kind === "binary")) return [...args];
  return applyParameters([repeated(parameterOf(T.STRING))], args, site);
}

const extreme = scalar({
  args: [ANY, ANY, repeated(ANY)],
  refine(args, site) {
    if (!isTextMixed(args.map(({ type }) => type))) return orderable(unify(args, site), site);
    throw mismatch(
      site,
      "DATA_DIFF_TYPES",
      "text is mixed with other types. Convert it with cast().",
    );
  },
  returns: typeOfFirst,
  nullable: (args) => args.every((arg) => arg.nullable),
});

export const COLLECTION = {
  array: scalar({
    args: [repeated(ANY)],
    refine: unify,
    returns: (args) =>
      new ArrayType(
        typeOfFirst(args),
        args.some((arg) => arg.nullable),
      ),
    nullable: false,
  }),
  concat: scalar({
    args: [repeated(JOINABLE)],
    refine: joinable,
    returns: ([first]) => first?.type ?? T.STRING,
  }),
  size: scalar({
    args: [family("an array or a map", ({ kind }) => ["array", "map", "void"].includes(kind))],
    returns: T.INTEGER,
    nullable: (args, { semantics }) => semantics.ansi && args.some((arg) => arg.nullable),
    aliases: ["cardinality"],
  }),
  reverse: scalar({
    args: [
      family(
        "text, bytes or an array",
        ({ kind }) => kind === "array" || kind === "binary",
        T.STRING,
      ),
    ],
    returns: typeOfFirst,
  }),
  greatest: extreme,
  least: extreme,
};
