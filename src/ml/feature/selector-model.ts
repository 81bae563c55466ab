import { kernel } from "../../kernels/stages/calls.ts";
import type { Task } from "../../plan/task.ts";
import {
  type Attribute,
  attributeGroupMetadata,
  readAttributeGroup,
} from "../../types/ml-attributes.ts";
import { VECTOR } from "../../types/standard-types.ts";
import { type Columns, VECTORS } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { withParams } from "../param/declaration.ts";
import { featuresCol, outputCol } from "../param/shared.ts";
import { atLeast, listOf } from "../param/type-converters.ts";
import type { Contents, SavedFolder } from "../persistence/saved.ts";
import { SparkModel } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";

export const COLUMNS = { featuresCol, outputCol };

const DATA = "selectedFeatures array<int>";

/** Keeps some slots of each vector, in the order that they have there. */
export abstract class SelectorModel extends withParams(SparkModel, COLUMNS) {
  /** What a slot counts as where the input's metadata does not describe it. */
  protected readonly usualSlot: Attribute = { type: "numeric" };
  private selected: readonly number[] = [];

  /** The slots that are kept. */
  get selectedFeatures(): number[] {
    return [...this.selected];
  }

  override toString(): string {
    return `${this.constructor.name}: uid=${this.uid}, numSelectedFeatures=${this.selected.length}`;
  }

  protected select(slots: readonly number[]): void {
    this.selected = listOf(atLeast(0))(slots);
  }

  protected override contents(): Contents {
    return { data: { schema: DATA, rows: [[this.selected]] } };
  }

  [MAPPINGS](columns: Columns): Mapping[] {
    const input = columns.input(this.getFeaturesCol(), VECTORS);
    const slots = [...new Set(this.selected)].sort((a, b) => a - b);
    const known = readAttributeGroup(input.metadata).slots;
    const attributes = slots.flatMap((slot) => (known ? (known[slot] ?? []) : this.usualSlot));
    return [
      {
        inputs: [input],
        kernel: kernel("pickSlots", { stage: this.constructor.name, slots, keepsZeros: true }),
        output: this.getOutputCol(),
        type: VECTOR,
        metadata: attributeGroupMetadata({ slots: attributes }),
      },
    ];
  }
}

export function* savedSelection(folder: SavedFolder): Task<number[]> {
  return (yield* folder.row(DATA)).selectedFeatures;
}
