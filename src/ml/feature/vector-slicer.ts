import { present } from "../../errors/conditions.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { suggest } from "../../errors/suggestions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import { attributeGroupMetadata, readAttributeGroup } from "../../types/ml-attributes.ts";
import type { Columns, Input } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCol, outputCol } from "../param/shared.ts";
import { atLeast, checked, listOf, TypeConverters } from "../param/type-converters.ts";
import { SparkTransformer } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { vectorMappings } from "./vector-mapping.ts";

const isDistinct = (list: readonly unknown[]) => new Set(list).size === list.length;

const PARAMS = {
  inputCol,
  outputCol,
  indices: param(
    checked(listOf(atLeast(0)), isDistinct, "free of repeats"),
    "The slots to take, by position.",
    [],
  ),
  names: param(
    checked(
      TypeConverters.toListString,
      (names) => isDistinct(names) && !names.includes(""),
      "free of repeats and empty names",
    ),
    "The slots to take, by their names in the column's metadata. They come after those of indices.",
    [],
  ),
};

/**
 * Makes a vector of some slots of another, in the order in which they are listed.
 *
 * @example
 * new VectorSlicer({ inputCol: "features", outputCol: "some", indices: [2, 0] }).transform(encoded);
 */
export class VectorSlicer extends withParams(SparkTransformer, PARAMS) {
  [MAPPINGS](columns: Columns): Mapping[] {
    return vectorMappings(this, columns, (input) => {
      const chosen = this.chosenFrom(input);
      const { slots } = readAttributeGroup(input.metadata);
      return {
        kernel: kernel("pickSlots", { stage: "VectorSlicer", slots: chosen, keepsZeros: false }),
        metadata: attributeGroupMetadata({
          size: chosen.length,
          slots: slots && chosen.map((slot) => present(slots[slot])),
        }),
      };
    });
  }

  private chosenFrom({ name: column, metadata, isMeasured }: Input): number[] {
    const { size = Infinity, slots = [] } = readAttributeGroup(metadata);
    const beyond = this.getIndices().find((index) => index >= size);
    if (beyond !== undefined && !isMeasured)
      throw new IllegalArgumentException(
        `\`${column}\` has ${size} slots, and so no slot ${beyond}.`,
      );
    const named = new Map(slots.flatMap(({ name }, slot) => (name ? [[name, slot] as const] : [])));
    const slotOf = (name: string) => {
      const slot = named.get(name);
      if (slot !== undefined) return slot;
      throw new IllegalArgumentException(
        `The metadata of \`${column}\` names no slot \`${name}\`. ${suggest(name, [...named.keys()])}`,
      );
    };
    const chosen = [...this.getIndices(), ...this.getNames().map(slotOf)];
    if (chosen.length > 0 && isDistinct(chosen)) return chosen;
    throw new IllegalArgumentException(
      `${this.uid} needs one slot or more in indices and names, and none in both. It has [${chosen}].`,
    );
  }
}
