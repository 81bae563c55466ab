import { present } from "../../../errors/conditions.ts";
import type { Typed } from "../../../plan/typed.ts";
import { ArrayType, asNullable } from "../../../types/data-type.ts";
import { sqlTypeName } from "../../../types/schema-text.ts";
import * as T from "../../../types/standard-types.ts";
import { scalar, typeOfFirst } from "../../definition.ts";
import * as P from "../../parameters.ts";
import { arrayTypeOf, differing, loosely, MAP, mapTypeOf, withKeys } from "./elements.ts";
import { mapType } from "./map.ts";

type Offers = NonNullable<P.Parameter["offers"]>;

const INDEX: P.Offer = { type: T.INTEGER, nullable: false, isOptional: true };
const TEST = P.family('"BOOLEAN"', ({ kind }) => kind === "boolean" || kind === "void");

// The lambdas that Spark supplies, as they read in a column's name.
const X = "namedlambdavariable()";
const IDENTITY = `lambdafunction(${X}, ${X})`;
const NULLS_LAST =
  `lambdafunction((IF(((${X} IS NULL) AND (${X} IS NULL)), 0, (IF((${X} IS NULL), 1, ` +
  `(IF((${X} IS NULL), -1, (IF((${X} < ${X}), -1, (IF((${X} > ${X}), 1, 0)))))))))), ${X}, ${X})`;

const lambda = (offers: Offers, result = P.ANY): P.Parameter => ({ ...result, offers });

function element(array: Typed | undefined): P.Offer {
  const { elementType, containsNull } = arrayTypeOf(array);
  return { type: elementType, nullable: containsNull };
}

function entry([map]: readonly Typed[]): [key: P.Offer, value: P.Offer] {
  const { keyType, valueType, valueContainsNull } = mapTypeOf(map);
  return [
    { type: keyType, nullable: false },
    { type: valueType, nullable: valueContainsNull },
  ];
}

const indexed: Offers = ([array]) => [element(array), INDEX];
const orMissing = ({ type }: P.Offer): P.Offer => ({ type, nullable: true });
const accumulator = (zero: Typed | undefined): P.Offer => ({
  type: asNullable(zero?.type ?? T.NULL),
  nullable: true,
});

const zippedEntry: Offers = (maps, semantics) => {
  const [[keyA, a], [keyB, b]] = [entry(maps), entry(maps.slice(1))];
  const type = loosely(keyA.type, keyB.type, semantics) ?? T.NULL;
  return [{ type, nullable: false }, orMissing(a), orMissing(b)];
};

function withCommonKeys(args: readonly Typed[], site: P.CallSite): Typed[] {
  const [[a], [b]] = [entry(args), entry(args.slice(1))];
  const type = loosely(a.type, b.type, site.semantics);
  if (!type) throw differing(args.slice(0, 2), site, "MAP_ZIP_WITH_DIFF_TYPES");
  return args.map((arg) => (arg.kind === "lambda" ? arg : withKeys(arg, type, site)));
}

function checkMerge(args: readonly Typed[], site: P.CallSite): readonly Typed[] {
  const [zero = T.NULL, merged = T.NULL] = args.slice(1).map(({ type }) => type);
  if (T.isSameShape(zero, merged)) return args;
  const reason =
    `the merge gives "${sqlTypeName(merged)}", but starts from "${sqlTypeName(zero)}". ` +
    "Cast the initial value to the type that the merge gives.";
  throw P.mismatch(site, "UNEXPECTED_INPUT_TYPE", reason);
}

function checkComparator(args: readonly Typed[], site: P.CallSite): readonly Typed[] {
  const [, comparator] = args;
  if (!comparator) return P.orderable(args, site);
  if (comparator.type.kind === "integer") return args;
  const reason = `the comparator should give "INT", not "${sqlTypeName(comparator.type)}".`;
  throw P.mismatch(site, "UNEXPECTED_RETURN_TYPE", reason);
}

const resultOf = (args: readonly Typed[]) => present(args.at(-1));
const arrayOfResults = (args: readonly Typed[]) =>
  new ArrayType(resultOf(args).type, resultOf(args).nullable);
const mapOfResults = (args: readonly Typed[], site: P.CallSite) =>
  mapType(mapTypeOf(args[0]).keyType, resultOf(args), site);

/** A function that is null only where a collection is. */
const overItems = (signature: Parameters<typeof scalar>[0]) =>
  scalar({
    ...signature,
    nullable: (args) => args.some(({ kind, nullable }) => kind !== "lambda" && nullable),
  });

const quantifier = scalar({
  args: [P.ARRAY, lambda(([array]) => [element(array)], TEST)],
  returns: T.BOOLEAN,
});

export const HIGHER_ORDER = {
  transform: overItems({ args: [P.ARRAY, lambda(indexed)], returns: arrayOfResults }),
  filter: overItems({ args: [P.ARRAY, lambda(indexed, TEST)], returns: typeOfFirst }),
  exists: quantifier,
  forall: quantifier,
  aggregate: scalar({
    args: [
      P.ARRAY,
      P.ANY,
      lambda(([array, zero]) => [accumulator(zero), element(array)]),
      P.optional(lambda(([, zero]) => [accumulator(zero)])),
    ],
    refine: checkMerge,
    returns: ([, zero, , finish = accumulator(zero)]) => finish.type,
    nullable: ([array, , , finish]) => Boolean(array?.nullable || !finish || finish.nullable),
    text: ([array, zero, merge, finish = IDENTITY], name) =>
      `${name}(${array}, ${zero}, ${merge}, ${finish})`,
    aliases: ["reduce"],
  }),
  zip_with: overItems({
    args: [P.ARRAY, P.ARRAY, lambda((arrays) => arrays.map(element).map(orMissing))],
    returns: arrayOfResults,
  }),
  array_sort: overItems({
    args: [P.ARRAY, P.optional(lambda(([array]) => [element(array), element(array)]))],
    refine: checkComparator,
    returns: typeOfFirst,
    text: ([array, comparator = NULLS_LAST]) => `array_sort(${array}, ${comparator})`,
  }),
  map_filter: overItems({ args: [MAP, lambda(entry, TEST)], returns: typeOfFirst }),
  transform_keys: overItems({
    args: [MAP, lambda(entry)],
    returns: (args, site) => mapType(resultOf(args).type, entry(args)[1], site),
  }),
  transform_values: overItems({ args: [MAP, lambda(entry)], returns: mapOfResults }),
  map_zip_with: overItems({
    args: [MAP, MAP, lambda(zippedEntry)],
    refine: withCommonKeys,
    returns: mapOfResults,
  }),
};
