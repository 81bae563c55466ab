import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import type { Task } from "../../plan/task.ts";
import { doubleText } from "../../types/format/number.ts";
import {
  type Attribute,
  attributeGroupMetadata,
  readAttributeGroup,
} from "../../types/ml-attributes.ts";
import { checkIndex, sizeOf } from "../../types/number-lists.ts";
import type { Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCol, outputCol } from "../param/shared.ts";
import { atLeast, oneOf } from "../param/type-converters.ts";
import type { Contents, SavedFolder } from "../persistence/saved.ts";
import { SparkModel } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { vectorMappings } from "./vector-mapping.ts";

export const PARAMS = {
  inputCol,
  outputCol,
  maxCategories: param(
    atLeast(2),
    "The most distinct values that a slot may have to count as categorical.",
    20,
  ),
  handleInvalid: param(
    oneOf("error", "skip", "keep"),
    "What an unseen value does in transform: 'error' fails, 'skip' drops the row, 'keep' makes it one more category.",
    "error",
  ),
};

const DATA = "numFeatures int, categoryMaps map<int,map<double,int>>";

type CategoryMaps = ReadonlyMap<number, ReadonlyMap<number, number>>;

/** Turns the values in categorical slots into indices, and leaves the other slots as they are. */
export class VectorIndexerModel extends withParams(SparkModel, PARAMS) {
  /** The size of the vectors. */
  readonly numFeatures: number;
  private readonly maps: CategoryMaps;

  constructor(numFeatures: number, categoryMaps: CategoryMaps) {
    super();
    this.numFeatures = sizeOf(numFeatures, "`numFeatures`");
    this.maps = copyOf(categoryMaps);
    for (const slot of this.maps.keys())
      checkIndex(slot, this.numFeatures, "Each key of `categoryMaps`");
  }

  /** For each categorical slot, the index of each of its values. */
  get categoryMaps(): Map<number, Map<number, number>> {
    return copyOf(this.maps);
  }

  static *_load(folder: SavedFolder): Task<VectorIndexerModel> {
    const { numFeatures, categoryMaps } = yield* folder.row(DATA);
    return new VectorIndexerModel(numFeatures, categoryMaps);
  }

  protected override contents(): Contents {
    return { data: { schema: DATA, rows: [[this.numFeatures, this.maps]] } };
  }

  override toString(): string {
    return `VectorIndexerModel: uid=${this.uid}, numFeatures=${this.numFeatures}, handleInvalid=${this.getHandleInvalid()}`;
  }

  [MAPPINGS](columns: Columns): Mapping[] {
    const handleInvalid = this.getHandleInvalid();
    const maps = Array.from({ length: this.numFeatures }, (_, slot) => this.maps.get(slot));
    return vectorMappings(this, columns, ({ name, metadata, isMeasured }) => {
      const { size = maps.length, slots } = readAttributeGroup(metadata);
      if (size !== maps.length && !isMeasured) {
        throw new IllegalArgumentException(
          `The model knows ${maps.length} features, and the metadata of \`${name}\` has ${size}.`,
        );
      }
      const attributes = maps.map((map, slot): Attribute => {
        const before = slots?.[slot] ?? { type: "numeric" };
        return map ? { ...this.attributeOf(map.keys()), name: before.name } : before;
      });
      const categories = maps.map((map) => (map ? [...map] : null));
      return {
        kernel: kernel("indexSlots", { categories, handleInvalid }),
        metadata: attributeGroupMetadata({ slots: attributes }),
        skips: handleInvalid === "skip",
      };
    });
  }

  /** Spark lists the labels by value, even where 0 has been put first among the indices. */
  private attributeOf(values: Iterable<number>): Attribute {
    const labels = Array.from(Float64Array.from(values).sort(), doubleText);
    if (this.getHandleInvalid() === "keep") labels.push("__unknown");
    else if (labels.length === 2) return { type: "binary", labels };
    return { type: "nominal", labels, details: { ord: false } };
  }
}

function copyOf(maps: CategoryMaps): Map<number, Map<number, number>> {
  return new Map(Array.from(maps, ([slot, map]) => [slot, new Map(map)]));
}
