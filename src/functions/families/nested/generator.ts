import type { Typed } from "../../../plan/typed.ts";
import { StructField, StructType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { constantOf } from "../../constants.ts";
import { generator, typeOfFirst } from "../../definition.ts";
import { ANY, family, repeated } from "../../parameters.ts";

const COLLECTION = family("an array or a map", ({ kind }) => kind === "array" || kind === "map");

function itemFields(args: readonly Typed[]): StructField[] {
  const type = typeOfFirst(args);
  if (type.kind === "array") return [new StructField("col", type.elementType, type.containsNull)];
  if (type.kind !== "map") return [];
  const key = new StructField("key", type.keyType, false);
  return [key, new StructField("value", type.valueType, type.valueContainsNull)];
}

function stackedFields([width, ...cells]: readonly Typed[]): StructType {
  const firstRow = cells.slice(0, Number(width && constantOf(width)));
  return new StructType(firstRow.map(({ type }, index) => new StructField(`col${index}`, type)));
}

export const GENERATOR = {
  explode: generator({ args: [COLLECTION], returns: (args) => new StructType(itemFields(args)) }),
  posexplode: generator({
    args: [COLLECTION],
    returns: (args) =>
      new StructType([new StructField("pos", T.INTEGER, false), ...itemFields(args)]),
  }),
  /** The other arguments, `width` to a row. */
  $rows: generator({ args: [T.INTEGER, repeated(ANY)], returns: stackedFields }),
};
