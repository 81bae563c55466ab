import {
  expectDataType,
  expectEntries,
  expectList,
  expectText,
  type Rest,
  restOf,
  wrongType,
} from "../calls/arguments.ts";
import { type AsyncOptionals, type Optionals, readOptionals, runTwin } from "../calls/optionals.ts";
import { sparkError } from "../errors/conditions.ts";
import { IllegalArgumentException } from "../errors/exceptions.ts";
import { declareNotImplemented } from "../errors/not-implemented-members.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { Expression } from "../plan/expression.ts";
import type { GroupingForm } from "../plan/grouping-sets.ts";
import { quoted } from "../plan/names.ts";
import type { GroupBy } from "../plan/plan.ts";
import type { Task } from "../plan/task.ts";
import type { StructType } from "../types/data-type.ts";
import type { LiteralValue } from "../types/literal.ts";
import { INSPECT } from "../types/python-text.ts";
import { isNumeric } from "../types/standard-types.ts";
import { isDict } from "../types/value-guards.ts";
import type { Column } from "./column.ts";
import { columnText } from "./column-text.ts";
import { columnOrName, columnOrValue, expressionOf } from "./contents.ts";
import type { DataFrame } from "./dataframe.ts";
import { type Frame, frameOf } from "./frame.ts";
import { invoke } from "./functions/invoke.ts";
import { COUNT } from "./operations/actions.ts";
import { select } from "./operations/columns.ts";
import { inspected } from "./operations/inspection.ts";
import { pivotValues } from "./operations/reshaping.ts";
import { expectFunction, groupCode } from "./udf/closures.ts";
import type { Series } from "./udf/series.ts";
import { callOfCode } from "./udf/user-defined-function.ts";

/** Aggregate columns, or an object from the names of columns to the names of aggregates. */
export type Aggregates = readonly Column[] | readonly [Readonly<Record<string, string>>];

interface PivotOptions {
  values?: readonly LiteralValue[];
}

export interface Grouping extends GroupBy {
  readonly form?: GroupingForm;
  readonly pivot?: { readonly by: Expression; readonly values: readonly Expression[] };
}

const SHORT_NAMES = new Map([
  ["mean", "avg"],
  ["average", "avg"],
  ["std", "stddev"],
  ["size", "count"],
]);

/**
 * The rows of a DataFrame in groups, from `groupBy`. Each method gives a row for each group.
 *
 * @example
 * birds.groupBy("species").agg(F.avg("body_mass_g"), F.count("*").alias("birds"));
 */
export class GroupedData {
  readonly #frame: Frame;
  readonly #grouping: Grouping;

  constructor(frame: Frame, grouping: Grouping) {
    this.#frame = frame;
    this.#grouping = grouping;
  }

  /**
   * The same groups, with each aggregate spread over a column for each value of `pivot_col`. Unless
   * `values` lists them, they are read from the data.
   *
   * @example
   * staff.groupBy().pivot("team", ["lab", "ops"]).sum("pay").first().ops; // => 80
   */
  pivot(pivot_col: string, ...options: Optionals<PivotOptions, ["values"]>): GroupedData {
    return runBlocking(this.#pivot(pivot_col, options));
  }

  /** `pivot`, without blocking. */
  pivotAsync(
    pivot_col: string,
    ...options: AsyncOptionals<PivotOptions, ["values"]>
  ): Promise<GroupedData> {
    return runTwin(options, (rest) => this.#pivot(pivot_col, rest));
  }

  /** The keys, and then these aggregates: `agg(F.max("pay"))` or `agg({ pay: "max" })`. */
  agg(...exprs: Aggregates): DataFrame {
    const [first] = exprs;
    if (first === undefined)
      throw sparkError("CANNOT_BE_EMPTY", "Give agg at least one aggregate.");
    if (!isDict(first)) return this.#aggregate(exprs.map((expr) => expressionOf(expr, "exprs")));
    const columns = expectEntries(first, "exprs").map(([col, given]) => {
      const name = expectText(given, "exprs").toLowerCase();
      return call(SHORT_NAMES.get(name) ?? name, columnOrName(col));
    });
    return this.#aggregate(columns);
  }

  /** The number of rows, in a column called `count`. */
  count(): DataFrame {
    return this.#aggregate([COUNT]);
  }

  /** The mean of these numeric columns, or of all. */
  avg(...cols: Rest<string>): DataFrame {
    return this.#ofNumbers("avg", cols);
  }

  /** Another name for `avg`. */
  mean(...cols: Rest<string>): DataFrame {
    return this.avg(...cols);
  }

  /** The sum of these numeric columns, or of all. */
  sum(...cols: Rest<string>): DataFrame {
    return this.#ofNumbers("sum", cols);
  }

  /** The least value of these numeric columns, or of all. */
  min(...cols: Rest<string>): DataFrame {
    return this.#ofNumbers("min", cols);
  }

  /** The greatest value of these numeric columns, or of all. */
  max(...cols: Rest<string>): DataFrame {
    return this.#ofNumbers("max", cols);
  }

  /**
   * Replaces each group by what `func` makes of it. It gets an object with an array for each column, as
   * `pandas_udf` gives them, after the values of the keys if it takes two arguments. It returns such
   * an object, or an array of rows.
   *
   * @example
   * const spread = ([team], { pay }) => ({ team: [team], spread: [Math.max(...pay) - Math.min(...pay)] });
   * staff.groupBy("team").applyInPandas(spread, "team string, spread int").filter("team = 'ops'").first().spread; // => 20
   */
  applyInPandas<Table = Record<string, Series>, Key extends unknown[] = unknown[]>(
    func: ((group: Table) => object) | ((key: Key, group: Table) => object),
    schema: StructType | string,
  ): DataFrame {
    const { keys, form, sets, pivot } = this.#grouping;
    if (form || sets || pivot)
      throw new IllegalArgumentException("applyInPandas needs a plain groupBy.");
    const output = expectDataType(schema, "schema");
    if (output.kind !== "struct") throw wrongType("schema", "a list of columns", schema);
    const code = groupCode(expectFunction(func, "func"), this.#frame.schema(), output);
    const rows = call("collect_list", call("struct", { kind: "star" }));
    const groups = this.#aggregate([rows]).toDF(
      ...Array.from({ length: keys.length + 1 }, (_, at) => `c${at}`),
    );
    const { columns } = groups;
    return groups.select(
      invoke("inline", callOfCode(code, [columns.at(-1), ...columns.slice(0, -1)])),
    );
  }

  toString(): string {
    const { fields } = this.#frame.schema();
    const shown = fields
      .slice(0, 2)
      .map(({ name, dataType }) => `${name}: ${dataType.simpleString()}`);
    const more = fields.length - shown.length;
    const value =
      shown.join(", ") + (more > 0 ? ` ... ${more} more field${more > 1 ? "s" : ""}` : "");
    const { keys, form, sets, pivot } = this.#grouping;
    const type = form
      ? { rollup: "RollUp", cube: "Cube" }[form]
      : sets
        ? "GroupingSets"
        : pivot
          ? "Pivot"
          : "GroupBy";
    return `GroupedData[grouping expressions: [${keys.map(columnText).join(", ")}], value: [${value}], type: ${type}]`;
  }

  [INSPECT](): string {
    return inspected(this, "GroupedData");
  }

  #ofNumbers(name: string, cols: readonly unknown[]): DataFrame {
    const frame = this.#frame;
    const given = restOf(cols).map((col) => expectText(col, "cols"));
    const { fields } =
      given.length > 0 ? frameOf(frame.derive(select(frame.plan, given))).schema() : frame.schema();
    const other = given.length > 0 && fields.find(({ dataType }) => !isNumeric(dataType));
    if (other) {
      const message = `${name}() takes numeric columns, and \`${other.name}\` is ${other.dataType.simpleString()}. Cast it, or use agg.`;
      throw sparkError("AGGREGATE_FUNCTION_ON_NON_NUMERIC_COLUMN", message);
    }
    const numeric = fields
      .filter(({ dataType }) => isNumeric(dataType))
      .map((field) => quoted(field.name));
    return this.#aggregate(
      (given.length > 0 ? given : numeric).map((col) => call(name, columnOrName(col))),
    );
  }

  *#pivot(name: unknown, options: readonly unknown[]): Task<GroupedData> {
    const { sets, pivot } = this.#grouping;
    if (pivot)
      throw sparkError(
        "REPEATED_CLAUSE",
        "A grouping can have one pivot. Pivot on the columns joined into one.",
      );
    if (sets)
      throw sparkError(
        "UNSUPPORTED_FEATURE.PIVOT_AFTER_GROUP_BY",
        "pivot follows groupBy, and no other grouping.",
        { as: "UnsupportedOperationException" },
      );
    const by = columnOrName(expectText(name, "pivot_col"));
    const given = readOptionals("pivot", ["values"], options).values;
    const values =
      given === undefined
        ? yield* pivotValues(this.#frame, by)
        : expectList(given, "values").map(columnOrValue);
    return new GroupedData(this.#frame, { ...this.#grouping, pivot: { by, values } });
  }

  #aggregate(columns: readonly Expression[]): DataFrame {
    const { pivot, ...grouping } = this.#grouping;
    const common = { input: this.#frame.plan, columns };
    return this.#frame.derive(
      pivot
        ? { kind: "pivot", keys: grouping.keys, ...pivot, ...common }
        : { kind: "aggregate", ...grouping, ...common },
    );
  }
}

declareNotImplemented(GroupedData, "apply applyInArrow cogroup", "Use applyInPandas.");

function call(name: string, operand: Expression): Expression {
  return { kind: "call", name, args: [operand] };
}
