import { present, sparkError } from "../../../errors/conditions.ts";
import { isSameName } from "../../../plan/names.ts";
import type { Typed } from "../../../plan/typed.ts";
import { type DataType, StructField, StructType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { coerce } from "../../cast-rules.ts";
import { constantOf } from "../../constants.ts";
import { composite, generator } from "../../definition.ts";
import { ANY, type CallSite, constant, family, mismatch, repeated } from "../../parameters.ts";
import { arrayOf, arrayTypeOf, differing } from "./elements.ts";
import { entryFields } from "./map.ts";

const COLLECTION = family("an array or a map", ({ kind }) => kind === "array" || kind === "map");
const STRUCTS = arrayOf("an array of structs", ({ kind }) => kind === "struct");

function itemFields([collection]: readonly Typed[]): StructField[] {
  if (collection?.type.kind === "map") return entryFields(collection.type);
  const { elementType, containsNull } = arrayTypeOf(collection);
  return [new StructField("col", elementType, containsNull)];
}

/** The struct `row`, of which any field may be null. */
function withNulls(row: DataType): StructType {
  const fields = row.kind === "struct" ? row.fields : [];
  return new StructType(
    fields.map(({ name, dataType, metadata }) => new StructField(name, dataType, true, metadata)),
  );
}

function outer(call: Typed): Typed {
  if (call.kind === "call" && call.role === "generator")
    return { ...call, isOuter: true, type: withNulls(call.type) };
  throw sparkError("UNSUPPORTED_GENERATOR.NOT_GENERATOR", `"${call.text}" does not make rows.`);
}

const outerOf = (name: string) =>
  composite({
    args: [name === "inline" ? STRUCTS : COLLECTION],
    actsAs: "generator",
    body: ({ call }, collection) => outer(call(name, collection)),
  });

/** How many of the values of `stack(count, …)` go to a row. */
export function stackWidth([count, ...cells]: readonly Typed[]): number {
  return Math.ceil(cells.length / Number(constantOf(present(count))));
}

function checkStack(args: readonly Typed[], site: CallSite): Typed[] {
  const [count, cells] = [present(args[0]), args.slice(1)];
  if (!(Number(constantOf(count)) > 0)) {
    const reason = `the number of rows should be positive, not ${count.text}.`;
    throw mismatch(site, "VALUE_OUT_OF_RANGE", reason);
  }
  const width = stackWidth(args);
  const typed = cells.map((cell, at) => {
    const model =
      cells.find(({ type }, other) => other % width === at % width && type.kind !== "void") ?? cell;
    if (
      cell.type.kind !== "void" &&
      !isSameName(cell.type.simpleString(), model.type.simpleString(), site.semantics)
    )
      throw differing([model, cell], site, "STACK_COLUMN_DIFF_TYPES");
    return coerce(cell, model.type, site.semantics);
  });
  return [count, ...typed];
}

export const GENERATOR = {
  explode: generator({ args: [COLLECTION], returns: (args) => new StructType(itemFields(args)) }),
  posexplode: generator({
    args: [COLLECTION],
    returns: (args) =>
      new StructType([new StructField("pos", T.INTEGER, false), ...itemFields(args)]),
  }),
  inline: generator({
    args: [STRUCTS],
    returns([array]) {
      const { elementType, containsNull } = arrayTypeOf(array);
      return containsNull ? withNulls(elementType) : elementType;
    },
  }),
  stack: generator({
    args: [constant(family('"INT"', ({ kind }) => kind === "integer")), ANY, repeated(ANY)],
    refine: checkStack,
    returns(args) {
      const firstRow = args.slice(1, stackWidth(args) + 1);
      return new StructType(firstRow.map(({ type }, at) => new StructField(`col${at}`, type)));
    },
  }),
  explode_outer: outerOf("explode"),
  posexplode_outer: outerOf("posexplode"),
  inline_outer: outerOf("inline"),
  /** The call of any generator, which gives a row of nulls where it would give none. */
  $outer: composite({
    args: [{ ...ANY, isGenerator: true }],
    actsAs: "generator",
    body: (_, call) => outer(call),
    text: ([call]) => `${call}`,
  }),
};
