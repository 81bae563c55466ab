import { IllegalArgumentException, SparkException } from "../../errors/exceptions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import { col } from "../../sql/functions/index.ts";
import { constant, invoke } from "../../sql/functions/invoke.ts";
import {
  type Attribute,
  attributeGroupMetadata,
  readAttribute,
  readAttributeGroup,
} from "../../types/ml-attributes.ts";
import { DOUBLE, INTEGER, isNumeric, VECTOR } from "../../types/standard-types.ts";
import {
  type Accepted,
  type Columns,
  columnOf,
  columnsOf,
  expectNewColumns,
  type Input,
} from "../columns.ts";
import { listConstant } from "../list-constant.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCols, outputCol } from "../param/shared.ts";
import { oneOf } from "../param/type-converters.ts";
import { SparkTransformer } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";

const PARAMS = {
  inputCols,
  outputCol,
  handleInvalid: param(
    oneOf("error", "skip", "keep"),
    "What a null or NaN does: 'error' fails, 'skip' drops the row, 'keep' puts NaN in its slots.",
    "error",
  ),
};

const FEATURES: Accepted = {
  description: "numbers, booleans or vectors",
  test: (type) => isNumeric(type) || type.kind === "boolean" || type.kind === "vector",
  readAs: (type) => (type.kind === "vector" ? type : DOUBLE),
};

/**
 * Joins numbers, booleans and vectors end to end, into one vector for each row.
 *
 * @example
 * new VectorAssembler({ inputCols: ["islandIndex", "body_mass_g"], outputCol: "v" }).transform(indexed);
 */
export class VectorAssembler extends withParams(SparkTransformer, PARAMS) {
  [MAPPINGS](columns: Columns): Mapping[] {
    const [names, handleInvalid] = [this.getInputCols(), this.getHandleInvalid()];
    const inputs = names.map((name) => columns.input(name, FEATURES));
    const slots = inputs.map((input) => slotsOf(input));
    return [
      {
        inputs,
        kernel: kernel("assemble", {
          names,
          sizes: slots.map(({ length }) => length),
          handleInvalid,
        }),
        output: this.getOutputCol(),
        type: VECTOR,
        metadata: attributeGroupMetadata({ slots: slots.flat() }),
        skips: handleInvalid === "skip",
      },
    ];
  }

  /** In SQL the vector stays symbolic. */
  protected override *expand(dataset: DataFrame): Task<DataFrame> {
    const [output, mode] = [this.getOutputCol(), this.getHandleInvalid()];
    const columns = columnsOf(dataset);
    const inputs = this.getInputCols().map((name) => columns.input(name, FEATURES));
    expectNewColumns(dataset, [output]);

    const measured = yield* this.measureUnsized(dataset, inputs);
    const slots = inputs.map((input) => slotsOf(input, measured.get(input)));
    const vector = invoke(
      "$assemble",
      constant(mode === "keep"),
      listConstant(
        slots.map(({ length }) => length),
        INTEGER,
      ),
      ...inputs.map(columnOf),
    );
    const metadata = attributeGroupMetadata({ slots: slots.flat() });
    const rows = mode === "skip" ? withoutMissing(dataset, inputs) : dataset;
    return rows.select("*", vector.alias(output, { metadata }));
  }

  /** The sizes that no metadata gives, from the first row. */
  private *measureUnsized(dataset: DataFrame, inputs: readonly Input[]): Task<Map<Input, number>> {
    const unsized = inputs.filter(
      ({ type, metadata }) =>
        type.kind === "vector" && readAttributeGroup(metadata).size === undefined,
    );
    if (unsized.length === 0) return new Map();
    const names = unsized.map(({ name }) => `\`${name}\``).join(", ");
    const advice = `State the size of ${names} with a VectorSizeHint first.`;
    const mode = this.getHandleInvalid();
    if (mode === "keep")
      throw new IllegalArgumentException(
        `To keep a null vector, its size must be known. ${advice}`,
      );

    const rows = mode === "skip" ? withoutMissing(dataset, unsized) : dataset;
    const [sizes] = yield* frameOf(
      rows.select(unsized.map(({ name }) => invoke("$vector_size", col(name)))).limit(1),
    ).cells();
    if (!sizes || sizes.includes(null))
      throw new SparkException(
        `There is no vector in the first row to take a size from. ${advice}`,
      );
    return new Map(unsized.map((input, at) => [input, Number(sizes[at])]));
  }
}

/** The slots that an input fills, named as Spark names them. */
function slotsOf({ name, type, metadata }: Input, measuredSize = 0): Attribute[] {
  if (type.kind !== "vector") {
    const attribute = type.kind === "double" ? readAttribute(metadata) : undefined;
    return [{ type: "numeric", ...attribute, name }];
  }
  const { size = measuredSize, slots } = readAttributeGroup(metadata);
  return Array.from({ length: size }, (_, at) => {
    const slot = slots?.[at];
    return { type: "numeric", ...slot, name: `${name}_${slot?.name ?? at}` };
  });
}

/** A vector is tested by its size, which is null when it is, and does not need it to be built. */
function withoutMissing(dataset: DataFrame, inputs: readonly Input[]): DataFrame {
  const values = inputs.map(({ name, type }) =>
    type.kind === "vector" ? invoke("$vector_size", col(name)) : col(name),
  );
  return dataset.filter(invoke("$at_least_known", constant(values.length), ...values));
}
