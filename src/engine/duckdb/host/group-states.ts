import { present } from "../../../errors/conditions.ts";
import type { Batch, Cell, CellColumn } from "../../../types/cell.ts";
import type { Accumulator } from "./definition.ts";

/** The states of a hosted aggregate, one for each group, numbered as they first appear. */
export class GroupStates {
  readonly #start: () => Accumulator;
  readonly #numbers = new Map<Cell, number>();
  readonly #states: Accumulator[] = [];
  readonly #results = new Map<Cell, Cell>();
  #zeros = new Int32Array(0);

  constructor(start: () => Accumulator) {
    this.#start = start;
  }

  /** Feeds each row to the state that its first column names. Returns the states' numbers. */
  add({ length, columns: [keys = [], ...columns] }: Batch): CellColumn {
    const numbers = new Int32Array(length);
    for (let row = 0; row < length; row++) {
      const key = keys[row] ?? null;
      numbers[row] =
        row > 0 && key === keys[row - 1] ? (numbers[row - 1] ?? 0) : this.#numberOf(key);
    }
    const [first = 0] = numbers;
    if (numbers.every((number) => number === first)) {
      present(this.#states[first]).add({ length, columns });
      return numbers;
    }
    for (const [number, rows] of rowsByNumber(numbers)) {
      const own = columns.map((cells) => gather(cells, rows));
      present(this.#states[number]).add({ length: rows.length, columns: own });
    }
    return numbers;
  }

  /** Feeds all rows to the one state of an aggregate without groups. */
  addToOnly(batch: Batch): CellColumn {
    present(this.#states[this.#numberOf(null)]).add(batch);
    if (this.#zeros.length !== batch.length) this.#zeros = new Int32Array(batch.length);
    return this.#zeros;
  }

  /** The result for each state's number. Null stands for a group that had no rows. */
  finish({ columns: [numbers = []] }: Batch): CellColumn {
    return Array.from(numbers, (number) => {
      if (!this.#results.has(number)) {
        const state = number === null ? this.#start() : present(this.#states[Number(number)]);
        this.#results.set(number, state.finish());
      }
      return this.#results.get(number) ?? null;
    });
  }

  #numberOf(key: Cell): number {
    let number = this.#numbers.get(key);
    if (number === undefined) {
      number = this.#states.push(this.#start()) - 1;
      this.#numbers.set(key, number);
    }
    return number;
  }
}

function rowsByNumber(numbers: Int32Array): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  numbers.forEach((number, row) => {
    const rows = groups.get(number);
    if (rows) rows.push(row);
    else groups.set(number, [row]);
  });
  return groups;
}

/** Doubles stay in a typed array, which is what kernels read fastest. */
function gather(cells: CellColumn, rows: readonly number[]): CellColumn {
  if (!(cells instanceof Float64Array)) return rows.map((row) => cells[row] ?? null);
  const doubles = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) doubles[at] = cells[rows[at] ?? 0] ?? 0;
  return doubles;
}
