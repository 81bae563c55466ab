import { randomUUID } from "node:crypto";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import { param, withParams } from "../param/declaration.ts";
import { TypeConverters } from "../param/type-converters.ts";
import { Transformer } from "../transformer.ts";

const PARAMS = {
  statement: param(TypeConverters.toString, "A query, in which __THIS__ stands for the DataFrame."),
};

/**
 * Runs a query on the DataFrame. As it may join or aggregate, it has no `transformRow`.
 *
 * @example
 * new SQLTransformer({ statement: "SELECT *, pay * 12 AS yearly FROM __THIS__" }).transform(staff);
 */
export class SQLTransformer extends withParams(Transformer, PARAMS) {
  protected _transform(dataset: DataFrame): Task<DataFrame> {
    const { core, plan } = frameOf(dataset);
    const name = `frame_${randomUUID().replaceAll("-", "")}`;
    const text = this.getStatement().replaceAll("__THIS__", name);
    return core.open({ kind: "sql", text, frames: [[name, plan]], named: [], positional: [] });
  }
}
