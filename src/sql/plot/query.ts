import { asSortOrder } from "../../plan/expression.ts";
import type { Plan } from "../../plan/plan.ts";
import type { Task } from "../../plan/task.ts";
import type { Cell } from "../../types/cell.ts";
import { float } from "../../types/float.ts";
import { Column } from "../column.ts";
import { expressionOf } from "../contents.ts";
import type { Frame } from "../frame.ts";
import { constant } from "../functions/invoke.ts";
import { COUNT, limit } from "../operations/actions.ts";

/** A plan with the few verbs that plots need. Unlike a DataFrame, it never blocks as it is built. */
export class Query {
  readonly frame: Frame;
  readonly plan: Plan;

  constructor(frame: Frame, plan: Plan) {
    this.frame = frame;
    this.plan = plan;
  }

  select(...columns: readonly Column[]): Query {
    return this.#with({ kind: "project", input: this.plan, columns: expressionsOf(columns) });
  }

  where(condition: Column): Query {
    return this.#with({ kind: "filter", input: this.plan, condition: expressionOf(condition) });
  }

  /** The rows whose `name` is also in `other`. */
  among(other: Plan, name: string): Query {
    const sides = { left: this.plan, right: other };
    return this.#with({
      kind: "join",
      ...sides,
      type: "semi",
      condition: undefined,
      using: [name],
    });
  }

  sort(...columns: readonly Column[]): Query {
    const keys = expressionsOf(columns).map(asSortOrder);
    return this.#with({ kind: "sort", input: this.plan, keys });
  }

  limit(rows: number): Query {
    return this.#with(limit(this.plan, rows));
  }

  /** A row for each group: its keys, then `columns`. */
  aggregate(keys: readonly Column[], columns: readonly Column[]): Query {
    const parts = { keys: expressionsOf(keys), columns: expressionsOf(columns) };
    return this.#with({ kind: "aggregate", input: this.plan, ...parts });
  }

  /** The aggregates of all the rows that `of` gives for each of `items`, from one pass. */
  *summaries<Item>(items: readonly Item[], of: (item: Item) => Column[]): Task<Cell[][]> {
    const lists = items.map(of);
    const [row = []] = yield* this.aggregate([], lists.flat()).cells();
    return lists.map(({ length }) => row.splice(0, length));
  }

  cells(): Task<Cell[][]> {
    return this.frame.cells(this.plan);
  }

  *count(): Task<number> {
    const [[total] = []] = yield* this.aggregate([], [new Column(COUNT)]).cells();
    return Number(total);
  }

  #with(plan: Plan): Query {
    return new Query(this.frame, plan);
  }
}

export function named(name: string): Column {
  return new Column({ kind: "column", name });
}

export function double(value: number): Column {
  return constant(float(value));
}

function expressionsOf(columns: readonly Column[]) {
  return columns.map((column) => expressionOf(column));
}
