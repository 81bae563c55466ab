import { IllegalArgumentException, SparkException } from "../../errors/exceptions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import {
  type Attribute,
  attributeGroupMetadata,
  readAttribute,
  readAttributeGroup,
} from "../../types/ml-attributes.ts";
import { DOUBLE, isNumeric, VECTOR } from "../../types/standard-types.ts";
import { type Accepted, type Columns, columnOf, columnsOf, type Input } from "../columns.ts";
import { kernelColumn, type Mapping } from "../mapping.ts";
import { withParams } from "../param/declaration.ts";
import { inputCols, outputCol } from "../param/shared.ts";
import { SparkTransformer } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";

const FACTORS: Accepted = {
  description: "numbers or vectors",
  test: (type) => isNumeric(type) || type.kind === "vector",
  readAs: (type) => (type.kind === "vector" ? type : DOUBLE),
};

/**
 * Makes a vector of every product of one value from each column. A column or a slot that its
 * metadata marks as nominal is encoded one-hot first.
 *
 * @example
 * new Interaction({ inputCols: ["islandIndex", "body_mass_g"], outputCol: "v" }).transform(indexed);
 */
export class Interaction extends withParams(SparkTransformer, { inputCols, outputCol }) {
  [MAPPINGS](columns: Columns): [Mapping] {
    const names = this.isSet("inputCols") && this.isSet("outputCol") ? this.getInputCols() : [];
    if (names.length === 0 || new Set(names).size < names.length) {
      throw new IllegalArgumentException(
        `${this.uid} needs an outputCol, and one or more inputCols that all differ.`,
      );
    }
    const inputs = names.map((name) => columns.input(name, FACTORS));
    const encoded = inputs.map((input) => ({ name: input.name, slots: encodedSlotsOf(input) }));
    const factors = encoded.map(({ name, slots }) => ({
      name,
      widths: slots.map(({ length }) => Math.max(length, 1)),
    }));
    const slots = encoded.map(({ slots }) => slots.flat()).reduce(productsOf);
    return [
      {
        inputs,
        kernel: kernel("interact", factors),
        output: this.getOutputCol(),
        type: VECTOR,
        metadata: attributeGroupMetadata({ slots }),
      },
    ];
  }

  /** Unlike other stages, Spark's adds its output beside any column of the same name. */
  protected override expand(dataset: DataFrame): DataFrame {
    const [{ inputs, kernel, output, type, metadata = {} }] = this[MAPPINGS](columnsOf(dataset));
    const products = kernelColumn(kernel, inputs.map(columnOf), type);
    return dataset.select("*", products.alias(output, { metadata }));
  }
}

function productsOf(outer: readonly Attribute[], inner: readonly Attribute[]): Attribute[] {
  return outer.flatMap((a) =>
    inner.map((b): Attribute => ({ type: "numeric", name: `${a.name}:${b.name}` })),
  );
}

/** What each slot of `input` is encoded as. */
function encodedSlotsOf({ name, fieldName, type, metadata }: Input): Attribute[][] {
  if (type.kind !== "vector") {
    const attribute = readAttribute(metadata) ?? { type: "numeric" };
    return [encodingOf(attribute, attribute.name ?? fieldName)];
  }
  const { slots } = readAttributeGroup(metadata);
  if (slots) return slots.map((slot, at) => encodingOf(slot, `${fieldName}_${slot.name ?? at}`));
  throw new SparkException(
    `The metadata of \`${name}\` does not describe its slots. Pass it through a VectorAssembler first.`,
  );
}

function encodingOf({ type, labels, categoryCount }: Attribute, name: string): Attribute[] {
  if (type !== "nominal") return [{ type: "numeric", name }];
  const count = labels?.length ?? categoryCount;
  if (count === undefined)
    throw new SparkException(
      `The metadata of \`${name}\` does not tell how many categories it has.`,
    );
  return Array.from({ length: count }, (_, at) => ({
    type: "binary",
    name: `${name}_${labels?.[at] ?? at}`,
  }));
}
