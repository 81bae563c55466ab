import { sparkError } from "../../errors/conditions.ts";
import { suggest } from "../../errors/suggestions.ts";
import { rowFunctionOf } from "../../kernels/stages/calls.ts";
import { cellCaster } from "../../types/cast/cell.ts";
import type { Cell } from "../../types/cell.ts";
import { type CellWriter, cellWriter } from "../../types/cell-writer.ts";
import { StructField, type StructType } from "../../types/data-type.ts";
import { type Value, valueReader } from "../../types/value.ts";
import { type Accepted, type Columns, type Input, inputOf } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { fieldOf, keyOf, measuredMetadata, type PlainRow } from "./row-shape.ts";

/** A stage, as far as one row needs it. */
export interface Mapper {
  mappings(columns: Columns): readonly Mapping[];
  readonly drops: readonly string[];
}

interface Step {
  readonly compute: (cells: readonly Cell[]) => Cell;
  readonly slot: number;
  readonly skips: boolean;
}

const AS_IN_SPARK = { mode: "legacy", timeZone: "UTC" } as const;

/** Some stages, laid out for the rows that have the shape of `sample`. Each column is a slot of an array. */
export class RowPlan implements Columns {
  /** The keys of a row that the stages have asked about. */
  readonly keys = new Set<string>();
  readonly #sample: PlainRow;
  readonly #hints: StructType | undefined;
  readonly #columns = new Map<string, { field: StructField; slot: number }>();
  readonly #reads: { key: string; slot: number; write: CellWriter }[] = [];
  readonly #steps: Step[] = [];
  #results: { name: string; slot: number; read: (cell: Cell) => Value }[] = [];
  #width = 0;

  constructor(mappers: readonly Mapper[], sample: PlainRow, hints: StructType | undefined) {
    this.#sample = sample;
    this.#hints = hints;
    for (const mapper of mappers) {
      // The outputs of one stage do not see each other.
      const computed = mapper
        .mappings(this)
        .map((mapping) => [mapping, this.#computer(mapping)] as const);
      for (const [{ output, type, metadata, measuredSize, skips = false }, compute] of computed) {
        const known = metadata ?? measuredMetadata(measuredSize);
        const slot = this.#add(new StructField(output, type, true, known));
        this.#steps.push({ compute, slot, skips });
        this.#results.push({ name: output, slot, read: valueReader(type) });
      }
      this.#results = this.#results.filter(({ name }) => !mapper.drops.includes(name));
    }
  }

  /** `row` with the outputs of the stages, or null if one of them drops it. */
  apply(row: PlainRow): Record<string, unknown> | null {
    const cells = new Array<Cell>(this.#width);
    for (const { key, slot, write } of this.#reads) cells[slot] = write(row[key]);
    for (const { compute, slot, skips } of this.#steps) {
      cells[slot] = compute(cells);
      if (skips && cells[slot] === null) return null;
    }
    const result: Record<string, unknown> = Object.assign({}, row);
    for (const { name, slot, read } of this.#results) result[name] = read(cells[slot] ?? null);
    return result;
  }

  has(name: string): boolean {
    if (this.#columns.has(keyOf(name))) return true;
    this.keys.add(keyOf(name));
    return Object.hasOwn(this.#sample, keyOf(name));
  }

  input(name: string, accepted: Accepted): Input {
    const key = keyOf(name);
    if (!this.has(name)) {
      const advice = suggest(key, Object.keys(this.#sample));
      const message = `The row has no \`${key}\`. Give null for a value that is missing. ${advice}`;
      throw sparkError("FIELD_NOT_FOUND", message, { as: "IllegalArgumentException" });
    }
    const field = this.#columns.get(key)?.field ?? this.#read(key, accepted);
    return inputOf(name, field, accepted);
  }

  #read(key: string, accepted: Accepted): StructField {
    const hint = this.#hints?.fields.find(({ name }) => name === key);
    const field = fieldOf(key, this.#sample[key], hint, accepted);
    this.#reads.push({
      key,
      slot: this.#add(field),
      write: cellWriter(field.dataType, `\`${key}\``),
    });
    return field;
  }

  #add(field: StructField): number {
    this.#columns.set(field.name, { field, slot: this.#width });
    return this.#width++;
  }

  #computer({ inputs, kernel }: Mapping): Step["compute"] {
    const compute = rowFunctionOf(
      kernel,
      inputs.map(({ readAs }) => readAs),
    );
    const readers = inputs.map(({ name, type, readAs }) => {
      const [slot, cast] = [
        this.#columns.get(keyOf(name))?.slot ?? -1,
        cellCaster(type, readAs, AS_IN_SPARK),
      ];
      return (cells: readonly Cell[]) => cast(cells[slot] ?? null);
    });
    return (cells) => compute(readers.map((read) => read(cells)));
  }
}
