import { present } from "../../../errors/conditions.ts";
import type { Typed } from "../../../plan/typed.ts";
import { ArrayType, type DataType, type StructField } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { constantOf, isFoldable, knownCell } from "../../constants.ts";
import { scalar, typeOfFirst } from "../../definition.ts";
import {
  ANY,
  ARRAY,
  applyParameters,
  type CallSite,
  family,
  parameterOf,
} from "../../parameters.ts";
import { INTEGRAL } from "../numeric/bits.ts";
import { POSITION, tightly, withItem } from "./elements.ts";

function inner(type: DataType, index: number): DataType {
  return present(T.innerTypes(type)[index]);
}

function fieldAt(struct: DataType, position: Typed | undefined): StructField {
  const fields = struct.kind === "struct" ? struct.fields : [];
  return present(fields[Number(constantOf(present(position)))]);
}

function elementsField(args: readonly Typed[]): ArrayType {
  const array = typeOfFirst(args);
  const { dataType, nullable } = fieldAt(inner(array, 0), args[1]);
  return new ArrayType(dataType, nullable || (array.kind === "array" && array.containsNull));
}

type Picker = (elements: readonly Typed[], index: number) => Typed | undefined;
const fromZero: Picker = (elements, index) => elements[index];
const fromOne: Picker = (elements, index) => elements.at(index > 0 ? index - 1 : index);

/** Spark's rule, except that it overlooks a null array or index where the index is not a constant. */
function mayBeNull(args: readonly Typed[], isStrict: boolean, pick: Picker): boolean {
  const [array, index] = [present(args[0]), present(args[1])];
  if (array.nullable || index.nullable) return true;
  if (!isFoldable(index)) {
    return !isStrict || (array.type.kind === "array" && array.type.containsNull);
  }
  const position = knownCell(index);
  if (array.kind !== "call" || array.callee !== "array" || position === undefined) return true;
  return pick(array.args, Number(position))?.nullable ?? !isStrict;
}

/** `element_at`, which counts from 1, or from the end. A map's missing key is never an error. */
const elementAt = (isStrict: (site: CallSite) => boolean) =>
  scalar({
    args: [family("an array or a map", ({ kind }) => kind === "array" || kind === "map"), ANY],
    refine: (args, site) =>
      typeOfFirst(args).kind === "map"
        ? withItem(args, site, tightly)
        : applyParameters([ANY, POSITION], args, site),
    returns: (args) => present(T.innerTypes(typeOfFirst(args)).at(-1)),
    nullable: (args, site) =>
      typeOfFirst(args).kind === "map" || mayBeNull(args, isStrict(site), fromOne),
  });

const subscript = ([operand, key]: readonly string[]) => `${operand}[${key}]`;

/** What `column[key]` and `column.field` come to. Fields are given by position. */
export const EXTRACTION = {
  $field: scalar({
    args: [ANY, T.INTEGER],
    returns: (args) => fieldAt(typeOfFirst(args), args[1]).dataType,
    nullable: (args) =>
      args.some((a) => a.nullable) || fieldAt(typeOfFirst(args), args[1]).nullable,
  }),
  $elements_field: scalar({ args: [ARRAY, T.INTEGER], returns: elementsField }),
  $element: scalar({
    args: [ARRAY, INTEGRAL],
    returns: (args) => inner(typeOfFirst(args), 0),
    nullable: (args, { semantics }) => mayBeNull(args, semantics.ansi, fromZero),
    text: subscript,
  }),
  $map_value: scalar({
    args: [ANY, ANY],
    refine: (args, site) =>
      applyParameters([ANY, parameterOf(inner(typeOfFirst(args), 0))], args, site),
    returns: (args) => inner(typeOfFirst(args), 1),
    nullable: true,
    text: subscript,
  }),
  get: scalar({
    args: [ARRAY, T.INTEGER],
    returns: (args) => inner(typeOfFirst(args), 0),
    nullable: (args) => mayBeNull(args, false, fromZero),
  }),
  element_at: elementAt(({ semantics }) => semantics.ansi),
  try_element_at: elementAt(() => false),
};
