// The two stages with which a formula's pipeline tidies up. They are Spark's, and private there too.

import { kernel } from "../../../kernels/stages/calls.ts";
import { quoted } from "../../../plan/names.ts";
import type { Task } from "../../../plan/task.ts";
import type { DataFrame } from "../../../sql/dataframe.ts";
import * as F from "../../../sql/functions/index.ts";
import { attributeGroupMetadata, readAttributeGroup } from "../../../types/ml-attributes.ts";
import { VECTOR } from "../../../types/standard-types.ts";
import { type Columns, columnsOf, VECTORS } from "../../columns.ts";
import type { Mapping } from "../../mapping.ts";
import type { Contents, SavedFolder } from "../../persistence/saved.ts";
import { DROPS, MAPPINGS, Transformer } from "../../transformer.ts";

const RENAMINGS = "vectorCol string, prefixesToRewrite map<string, string>";
const PRUNED = "columnsToPrune array<string>";

/** Renames the slots of a vector, which are named after temporary columns, and puts it last. */
export class VectorAttributeRewriter extends Transformer {
  private readonly column: string;
  private readonly prefixes: ReadonlyMap<string, string>;

  constructor(column: string, prefixes: ReadonlyMap<string, string>) {
    super();
    this.column = column;
    this.prefixes = prefixes;
  }

  static override *_load(folder: SavedFolder): Task<VectorAttributeRewriter> {
    const { vectorCol, prefixesToRewrite } = yield* folder.row(RENAMINGS);
    return new VectorAttributeRewriter(vectorCol, prefixesToRewrite);
  }

  protected override contents(): Contents {
    return { data: { schema: RENAMINGS, rows: [[this.column, this.prefixes]] } };
  }

  override [MAPPINGS](columns: Columns): [Mapping] {
    const input = columns.input(this.column, VECTORS);
    const slots = readAttributeGroup(input.metadata).slots?.map((slot) => ({
      ...slot,
      name: slot.name && this.rewritten(slot.name),
    }));
    const metadata = attributeGroupMetadata({ slots });
    return [
      {
        inputs: [input],
        kernel: kernel("unchanged", null),
        output: this.column,
        type: VECTOR,
        metadata,
      },
    ];
  }

  protected _transform(dataset: DataFrame): DataFrame {
    const [{ metadata }] = this[MAPPINGS](columnsOf(dataset));
    const others = dataset.columns.filter((name) => name !== this.column);
    return dataset.select(
      ...others.map(quoted),
      F.col(this.column).alias(this.column, { metadata }),
    );
  }

  private rewritten(name: string): string {
    return [...this.prefixes].reduce((text, [from, to]) => text.replaceAll(from, () => to), name);
  }
}

/** Drops the temporary columns. */
export class ColumnPruner extends Transformer {
  private readonly names: readonly string[];

  constructor(names: readonly string[]) {
    super();
    this.names = names;
  }

  static override *_load(folder: SavedFolder): Task<ColumnPruner> {
    return new ColumnPruner((yield* folder.row(PRUNED)).columnsToPrune);
  }

  protected override contents(): Contents {
    return { data: { schema: PRUNED, rows: [[this.names]] } };
  }

  override [MAPPINGS](): Mapping[] {
    return [];
  }

  override [DROPS](): readonly string[] {
    return this.names;
  }

  protected _transform(dataset: DataFrame): DataFrame {
    return this.names.length > 0 ? dataset.drop(...this.names) : dataset;
  }
}
