import type { Optionals } from "../calls/optionals.ts";
import { declareNotImplemented } from "../errors/not-implemented-members.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { Numeric } from "../types/float.ts";
import type { Column } from "./column.ts";
import { expressionOf } from "./contents.ts";
import type { DataFrame } from "./dataframe.ts";
import type { SessionCore } from "./frame.ts";
import type { RangeOptions } from "./session.ts";

/**
 * Functions that make a table, as `spark.tvf`. With `outer()` columns they serve `lateralJoin`.
 *
 * @example
 * staff.lateralJoin(spark.tvf.explode(F.split(F.col("name").outer(), "")));
 */
export class TableValuedFunction {
  readonly #core: SessionCore;

  constructor(core: SessionCore) {
    this.#core = core;
  }

  /** The same as `spark.range`. */
  range(
    start: Numeric,
    ...options: Optionals<RangeOptions, ["end", "step", "numPartitions"]>
  ): DataFrame {
    return this.#core.session.range(start, ...options);
  }

  /** A row for each element of an array, or entry of a map. */
  explode(collection: Column): DataFrame {
    return this.#call("explode", collection);
  }

  /** Like `explode`, with a row of nulls if there is none. */
  explode_outer(collection: Column): DataFrame {
    return this.#call("explode_outer", collection);
  }

  /** Like `explode`, with the position first. */
  posexplode(collection: Column): DataFrame {
    return this.#call("posexplode", collection);
  }

  /** Like `posexplode`, with a row of nulls if there is none. */
  posexplode_outer(collection: Column): DataFrame {
    return this.#call("posexplode_outer", collection);
  }

  /** A row for each struct of an array, with a column for each field. */
  inline(input: Column): DataFrame {
    return this.#call("inline", input);
  }

  /** Like `inline`, with a row of nulls if there is none. */
  inline_outer(input: Column): DataFrame {
    return this.#call("inline_outer", input);
  }

  /** One row with the named members of a JSON object, as text. */
  json_tuple(input: Column, ...fields: Column[]): DataFrame {
    return this.#call("json_tuple", input, ...fields);
  }

  /** The values, laid out in `n` rows. */
  stack(n: Column, ...fields: Column[]): DataFrame {
    return this.#call("stack", n, ...fields);
  }

  /** A row for each part of a variant. It needs a cluster. */
  variant_explode(input: Column): DataFrame {
    return this.#call("variant_explode", input);
  }

  /** Like `variant_explode`, with a row of nulls if there is none. It needs a cluster. */
  variant_explode_outer(input: Column): DataFrame {
    return this.#call("variant_explode_outer", input);
  }

  /** The collations that Spark knows. It needs a cluster. */
  collations(): DataFrame {
    return this.#call("collations");
  }

  /** The keywords of Spark SQL. It needs a cluster. */
  sql_keywords(): DataFrame {
    return this.#call("sql_keywords");
  }

  #call(name: string, ...cols: unknown[]): DataFrame {
    return runBlocking(
      this.#core.open({ kind: "tableFunction", name, args: cols.map((col) => expressionOf(col)) }),
    );
  }
}

declareNotImplemented(TableValuedFunction, "python_worker_logs");
