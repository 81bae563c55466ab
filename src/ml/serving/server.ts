import type { StructType } from "../../types/data-type.ts";
import { type Mapper, RowPlan } from "./row-plan.ts";
import { type PlainRow, shapeOf } from "./row-shape.ts";

const MOST_PLANS = 256;

/** Transforms single rows. It keeps a plan for each shape of row that it meets. */
export class RowServer {
  readonly #mappers: readonly Mapper[];
  readonly #hints: StructType | undefined;
  readonly #plans = new Map<string, RowPlan>();
  #keys: readonly string[] = [];

  constructor(mappers: readonly Mapper[], hints: StructType | undefined) {
    this.#mappers = mappers;
    this.#hints = hints;
  }

  transform(row: PlainRow): Record<string, unknown> | null {
    return (this.#plans.get(this.#shapeOf(row)) ?? this.#plan(row)).apply(row);
  }

  #shapeOf(row: PlainRow): string {
    let shape = "";
    for (const key of this.#keys) shape += Object.hasOwn(row, key) ? `${shapeOf(row[key])},` : ",";
    return shape;
  }

  #plan(row: PlainRow): RowPlan {
    const plan = new RowPlan(this.#mappers, row, this.#hints);
    const keys = [...new Set([...this.#keys, ...plan.keys])];
    if (keys.length > this.#keys.length || this.#plans.size >= MOST_PLANS) this.#plans.clear();
    this.#keys = keys;
    this.#plans.set(this.#shapeOf(row), plan);
    return plan;
  }
}
