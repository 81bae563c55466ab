import type { Typed } from "../../../plan/typed.ts";
import { ArrayType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { scalar, typeOfFirst } from "../../definition.ts";
import * as P from "../../parameters.ts";
import {
  ARRAY_OR_NULL,
  arrayOf,
  arrayTypeOf,
  differing,
  expectTyped,
  loosely,
  POSITION,
  tightly,
  withElements,
  withItem,
} from "./elements.ts";

const TEXT = P.exactly(T.STRING);

const isNullable = (value: Typed) => value.nullable;
const holdsNull = (array: Typed | undefined) => arrayTypeOf(array).containsNull;
const elementOfFirst = ([array]: readonly Typed[]) => arrayTypeOf(array).elementType;
const likeFirst = (args: readonly Typed[], containsNull: boolean) =>
  new ArrayType(elementOfFirst(args), containsNull);

/** Two arrays, converted to one type of element. */
function alike(args: readonly Typed[], site: P.CallSite): Typed[] {
  const [a, b] = args.map(({ type }) => (type.kind === "array" ? type.elementType : undefined));
  const type = a && b && tightly(a, b, site.semantics);
  if (!type) throw differing(args, site, "BINARY_ARRAY_DIFF_TYPES");
  return P.orderable(
    args.map((array) => withElements(array, type, site)),
    site,
  );
}

const ofTwoSets = (containsNull: (arrays: readonly Typed[]) => boolean) =>
  scalar({
    args: [P.ANY, P.ANY],
    refine: alike,
    returns: (args) => likeFirst(args, containsNull(args)),
  });

const growing = scalar({
  args: [P.ARRAY, P.ANY],
  refine: (args, site) => withItem(args, site, tightly),
  returns: (args) => likeFirst(args, true),
  nullable: (args) => args.slice(0, -1).some(isNullable),
});

const extreme = scalar({
  args: [ARRAY_OR_NULL],
  refine: P.orderable,
  returns: elementOfFirst,
  nullable: true,
});

export const ARRAYS = {
  array_size: scalar({ args: [ARRAY_OR_NULL], returns: T.INTEGER }),
  array_contains: scalar({
    args: [P.ANY, P.ANY],
    refine(args, site) {
      expectTyped(args, site);
      const checked = P.applyParameters([P.ARRAY, P.ANY], args, site);
      return P.orderable(withItem(checked, site, loosely), site);
    },
    returns: T.BOOLEAN,
    nullable: (args) => args.some(isNullable) || holdsNull(args[0]),
  }),
  array_position: scalar({
    args: [P.ANY, P.ANY],
    refine(args, site) {
      if (typeOfFirst(args).kind !== "array") expectTyped(args, site);
      const checked = P.applyParameters([P.ARRAY, P.ANY], args, site);
      return P.orderable(withItem(checked, site, tightly), site);
    },
    returns: T.LONG,
  }),
  array_remove: scalar({
    args: [P.ANY, P.ANY],
    refine: (args, site) => P.orderable(withItem(args, site, tightly), site),
    returns: typeOfFirst,
  }),
  array_compact: scalar({ args: [ARRAY_OR_NULL], returns: (args) => likeFirst(args, false) }),
  array_append: growing,
  array_prepend: growing,
  array_insert: scalar({ ...growing, args: [P.ANY, POSITION, P.ANY] }),
  array_repeat: scalar({
    args: [P.ANY, P.family('"INT"', ({ kind }) => kind === "integer")],
    returns: (args) => new ArrayType(typeOfFirst(args), args.slice(0, 1).some(isNullable)),
    nullable: (args) => args.slice(1).some(isNullable),
  }),
  slice: scalar({ args: [ARRAY_OR_NULL, T.INTEGER, T.INTEGER], returns: typeOfFirst }),
  flatten: scalar({
    args: [arrayOf("an array of arrays", ({ kind }) => kind === "array")],
    returns: elementOfFirst,
    nullable: (args) => args.some(isNullable) || holdsNull(args[0]),
  }),
  array_join: scalar({
    args: [new ArrayType(T.STRING), TEXT, P.optional(TEXT)],
    returns: T.STRING,
  }),
  array_min: extreme,
  array_max: extreme,
  sort_array: scalar({
    args: [ARRAY_OR_NULL, P.optional(P.constant(T.BOOLEAN), { type: T.BOOLEAN, cell: true })],
    refine: P.orderable,
    returns: typeOfFirst,
  }),
  array_distinct: scalar({ args: [ARRAY_OR_NULL], refine: P.orderable, returns: typeOfFirst }),
  array_union: ofTwoSets((arrays) => arrays.some(holdsNull)),
  array_intersect: ofTwoSets((arrays) => arrays.every(holdsNull)),
  array_except: ofTwoSets(([first]) => holdsNull(first)),
  arrays_overlap: scalar({
    args: [P.ANY, P.ANY],
    refine: alike,
    returns: T.BOOLEAN,
    nullable: (args) => args.some((array) => array.nullable || holdsNull(array)),
  }),
};
