import { expectNames, expectText, seedOf } from "../../calls/arguments.ts";
import { sparkError } from "../../errors/conditions.ts";
import { suggest } from "../../errors/suggestions.ts";
import type { Task } from "../../plan/task.ts";
import type { Cell } from "../../types/cell.ts";
import type { DataType, StructType } from "../../types/data-type.ts";
import { isNumeric } from "../../types/standard-types.ts";
import type { JsonObject } from "../../types/type-json.ts";
import type { Column } from "../column.ts";
import type { Frame } from "../frame.ts";
import { invoke } from "../functions/invoke.ts";
import { rand } from "../functions/numeric/random.ts";
import { countText } from "./chart.ts";
import { named, Query } from "./query.ts";

const MAX_ROWS = "spark.sql.pyspark.plotting.max_rows";

/** A column of the DataFrame that is plotted. */
export interface Field {
  readonly name: string;
  readonly type: DataType;
  readonly metadata: JsonObject;
  readonly column: Column;
}

/** The rows that a plot draws one by one, and a note if they are not all. */
export interface Excerpt {
  readonly rows: readonly Cell[][];
  readonly notes: readonly string[];
}

/** The DataFrame that is plotted. As in PySpark, a name means the column spelled just so, dots and all. */
export class Source {
  readonly query: Query;
  readonly fields: readonly Field[];

  constructor(frame: Frame, { fields }: StructType) {
    const names = fields.map((_, at) => `c${at}`);
    this.query = new Query(frame, { kind: "toDF", input: frame.plan, names });
    this.fields = fields.map(({ name, dataType, metadata }, at) => ({
      name,
      type: dataType,
      metadata,
      column: named(`c${at}`),
    }));
  }

  field(given: unknown, parameter: string): Field {
    const name = expectText(given, parameter);
    const [field, twin] = this.fields.filter((field) => field.name === name);
    if (twin) {
      const message = `Several columns are called \`${name}\`. Rename them with toDF.`;
      throw sparkError("AMBIGUOUS_REFERENCE", message);
    }
    if (field) return field;
    const names = this.fields.map((field) => field.name);
    const message = `There is no column \`${name}\` to plot. ${suggest(name, names)}`;
    throw sparkError("PLOT_INVALID_TYPE_COLUMN", message);
  }

  /** The columns that `given` names, or else the numeric ones that are not `taken`. */
  list(given: unknown, parameter: string, taken: readonly (Field | undefined)[] = []): Field[] {
    const numeric = this.fields.filter((field) => isNumeric(field.type) && !taken.includes(field));
    const names = given === undefined ? numeric.map(({ name }) => name) : given;
    const fields = [...new Set(expectNames(names, parameter))].map((name) =>
      this.field(name, parameter),
    );
    if (fields.length > 0) return fields;
    const message = `There is no numeric column for \`${parameter}\`. Cast one, or read with inferSchema.`;
    throw sparkError("CANNOT_BE_EMPTY", message);
  }

  setting(key: string): Task<string> {
    return this.query.frame.core.engine.configuration.get(key);
  }

  *firstRows(fields: readonly Field[]): Task<Excerpt> {
    const most = Number(yield* this.setting(MAX_ROWS));
    const rows = yield* this.query
      .select(...fields.map(({ column }) => column))
      .limit(most + 1)
      .cells();
    const notes = rows.length > most ? [`Only the first ${countText(most)} rows are shown`] : [];
    return { rows: rows.slice(0, most), notes };
  }

  /** Rows picked at random, each as likely as another, in the order that they had. */
  *sampledRows(fields: readonly Field[], seed: unknown): Task<Excerpt> {
    const draw = rand(seedOf(seed));
    const most = Number(yield* this.setting(MAX_ROWS));
    const total = yield* this.query.count();
    if (total <= most) return yield* this.firstRows(fields);
    const columns = fields.map(({ column }) => column);
    const place = invoke("monotonically_increasing_id");
    const rows = yield* this.query
      .select(...new Set(columns), draw.alias("draw"), place.alias("place"))
      .sort(named("draw"))
      .limit(most)
      .sort(named("place"))
      .select(...columns)
      .cells();
    return { rows, notes: [`A random sample of ${countText(most)} of ${countText(total)} rows`] };
  }
}

export function expectNumeric(field: Field): Field {
  if (isNumeric(field.type)) return field;
  const message = `The column \`${field.name}\` should be numeric for this plot, and is ${field.type.simpleString()}.`;
  throw sparkError("PLOT_INVALID_TYPE_COLUMN", message);
}
