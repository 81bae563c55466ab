import { expectInteger, expectNumber, type Rest, restOf } from "../calls/arguments.ts";
import { sparkError } from "../errors/conditions.ts";
import { asSortOrder, type Frame, type WindowDefinition } from "../plan/expression.ts";
import type { Numeric } from "../types/float.ts";
import type { ColumnOrName } from "./column.ts";
import { columnOrName, WINDOWS, windowOf } from "./contents.ts";

/** Which rows a window function sees for each row. Start one from `Window`. */
export class WindowSpec {
  constructor(definition: WindowDefinition) {
    WINDOWS.set(this, definition);
  }

  /** The same window, within each group of rows that share these columns. */
  partitionBy(...cols: Rest<ColumnOrName>): WindowSpec {
    return this.#with({ partitionBy: restOf(cols).map((col) => columnOrName(col)) });
  }

  /** The same window, with its rows in this order. */
  orderBy(...cols: Rest<ColumnOrName>): WindowSpec {
    return this.#with({ orderBy: restOf(cols).map((col) => asSortOrder(columnOrName(col))) });
  }

  /** The same window, from `start` to `end` rows away. Rows before the current one are negative. */
  rowsBetween(start: Numeric, end: Numeric): WindowSpec {
    return this.#with({ frame: frameOf("rows", start, end) });
  }

  /** The same window, over the rows whose sort key is from `start` to `end` away from the current one's. */
  rangeBetween(start: Numeric, end: Numeric): WindowSpec {
    return this.#with({ frame: frameOf("range", start, end) });
  }

  #with(change: Partial<WindowDefinition>): WindowSpec {
    return new WindowSpec({ ...windowOf(this), ...change });
  }
}

const ALL_ROWS = new WindowSpec({ partitionBy: [], orderBy: [] });

/**
 * Starts a window for `Column.over`.
 *
 * @example
 * staff.withColumn("soFar", F.sum("pay").over(Window.partitionBy("team").orderBy("name")));
 */
// biome-ignore lint/complexity/noStaticOnlyClass: it is a class in PySpark.
export class Window {
  /** As a frame's start, the first row of the partition. */
  static readonly unboundedPreceding: bigint = -(2n ** 63n);
  /** As a frame's end, the last row of the partition. */
  static readonly unboundedFollowing: bigint = 2n ** 63n - 1n;
  /** As a frame's start or end, the row itself. */
  static readonly currentRow: number = 0;

  /** A window over each group of rows that share these columns. */
  static partitionBy(...cols: Rest<ColumnOrName>): WindowSpec {
    return ALL_ROWS.partitionBy(...cols);
  }

  /** A window over all rows, in this order. */
  static orderBy(...cols: Rest<ColumnOrName>): WindowSpec {
    return ALL_ROWS.orderBy(...cols);
  }

  /** A window from `start` to `end` rows away. */
  static rowsBetween(start: Numeric, end: Numeric): WindowSpec {
    return ALL_ROWS.rowsBetween(start, end);
  }

  /** A window over the rows whose sort key is from `start` to `end` away. */
  static rangeBetween(start: Numeric, end: Numeric): WindowSpec {
    return ALL_ROWS.rangeBetween(start, end);
  }
}

function frameOf(unit: Frame["unit"], start: unknown, end: unknown): Frame {
  const bound = (value: unknown, parameter: string) => {
    const offset = expectNumber(value, parameter);
    if (Math.abs(offset) >= 2 ** 63) return offset * Number.POSITIVE_INFINITY;
    if (unit === "rows" && (offset < -(2 ** 31) || offset >= 2 ** 31)) {
      const message = `The ${parameter} of a frame of rows must fit an int, and ${offset} does not. For no bound, use Window.unboundedPreceding or Window.unboundedFollowing.`;
      throw sparkError(`INVALID_BOUNDARY.${parameter.toUpperCase()}`, message);
    }
    return expectInteger(offset, parameter);
  };
  return { unit, start: bound(start, "start"), end: bound(end, "end") };
}
