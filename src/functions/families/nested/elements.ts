// What the functions of arrays and maps share: their parameters, and how their types meet.
import { present, sparkError } from "../../../errors/conditions.ts";
import type { Semantics, Typed } from "../../../plan/typed.ts";
import { ArrayType, type DataType, MapType } from "../../../types/data-type.ts";
import { sqlTypeName } from "../../../types/schema-text.ts";
import * as T from "../../../types/standard-types.ts";
import { coerce } from "../../cast-rules.ts";
import { isTextMixed, widerType } from "../../coercion.ts";
import { type CallSite, family, mismatch, type Parameter } from "../../parameters.ts";

const NO_ARRAY = new ArrayType(T.NULL);
const NO_MAP = new MapType(T.NULL, T.NULL);

export const MAP = family("a map", ({ kind }) => kind === "map");
export const ARRAY_OR_NULL = family("an array", ({ kind }) => kind === "array", NO_ARRAY);
export const MAP_OR_NULL = family("a map", ({ kind }) => kind === "map", NO_MAP);

/** A position counted from 1, to which Spark narrows no bigint. */
export const POSITION: Parameter = {
  expected: '"INT"',
  target: (given) => (T.isIntegral(given) && given.kind !== "long" ? T.INTEGER : undefined),
};

export function arrayOf(expected: string, test: (element: DataType) => boolean): Parameter {
  return family(expected, (type) => type.kind === "array" && test(type.elementType));
}

/** The type of an array. What is no array counts as one of nulls, until its parameter refuses it. */
export function arrayTypeOf(value: Typed | undefined): ArrayType {
  return value?.type.kind === "array" ? value.type : NO_ARRAY;
}

/** The same for a map. */
export function mapTypeOf(value: Typed | undefined): MapType {
  return value?.type.kind === "map" ? value.type : NO_MAP;
}

/** How a function finds the type in which two others meet. */
export type Meeting = (a: DataType, b: DataType, semantics: Semantics) => DataType | undefined;

/** The wider type, unless text would have to be converted. */
export const loosely: Meeting = (a, b, semantics) =>
  isTextMixed([a, b]) ? undefined : widerType(a, b, semantics);

/** Spark's "tightest common type", which also makes up no new decimal. */
export const tightly: Meeting = (a, b, semantics) => {
  const type = loosely(a, b, semantics);
  return type && keepsDecimals(a, b, type) ? type : undefined;
};

function keepsDecimals(a: DataType, b: DataType, met: DataType): boolean {
  if ([a, b].some((type) => type.kind === "decimal" && !T.isSameShape(type, met))) return false;
  const [left, right] = [T.innerTypes(a), T.innerTypes(b)];
  return T.innerTypes(met).every((inner, at) =>
    keepsDecimals(left[at] ?? T.NULL, right[at] ?? T.NULL, inner),
  );
}

export function differing(args: readonly Typed[], site: CallSite, subCondition: string): Error {
  const types = args.map(({ type }) => `"${sqlTypeName(type)}"`).join(" and ");
  return mismatch(site, subCondition, `${types} do not go together. Convert one with cast().`);
}

export function withElements(array: Typed, type: DataType, { semantics }: CallSite): Typed {
  return coerce(array, new ArrayType(type, arrayTypeOf(array).containsNull), semantics);
}

export function withKeys(map: Typed, type: DataType, { semantics }: CallSite): Typed {
  const { valueType, valueContainsNull } = mapTypeOf(map);
  return coerce(map, new MapType(type, valueType, valueContainsNull), semantics);
}

/** `args` with the first, an array or a map, and the last converted to one type of element or key. */
export function withItem(args: readonly Typed[], site: CallSite, meet: Meeting): Typed[] {
  const [collection, item] = [present(args[0]), present(args.at(-1))];
  const { kind } = collection.type;
  const isMap = kind === "map" && !site.name.startsWith("array");
  const [inner] = kind === "array" || isMap ? T.innerTypes(collection.type) : [];
  const type = inner && meet(inner, item.type, site.semantics);
  if (!type) {
    const subCondition = `${isMap ? "MAP" : "ARRAY"}_FUNCTION_DIFF_TYPES`;
    throw differing([collection, item], site, subCondition);
  }
  const converted = (isMap ? withKeys : withElements)(collection, type, site);
  return [converted, ...args.slice(1, -1), coerce(item, type, site.semantics)];
}

export function expectTyped(args: readonly Typed[], site: CallSite): void {
  if (args.every(({ type }) => type.kind !== "void")) return;
  throw mismatch(site, "NULL_TYPE", "a bare null has no type. Give it one with cast().");
}

/** The arguments at even positions, and those at odd ones. */
export function alternating<Item>(args: readonly Item[]): [Item[], Item[]] {
  return [args.filter((_, at) => at % 2 === 0), args.filter((_, at) => at % 2 === 1)];
}

export function expectPairs(args: readonly Typed[], { name }: CallSite): void {
  if (args.length % 2 === 0) return;
  const message = `\`${name}\` takes its arguments in pairs, and got ${args.length}.`;
  throw sparkError("WRONG_NUM_ARGS.WITHOUT_SUGGESTION", message);
}
