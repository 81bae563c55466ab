import type { Column, ColumnOrName } from "../../column.ts";
import { constant, invoke } from "../invoke.ts";

/** The text under a collation, such as `UTF8_LCASE`, for comparing and sorting. Needs a cluster. */
export function collate(col: ColumnOrName, collation: string): Column {
  return invoke("collate", col, constant(collation));
}

/** The name of the collation of some text. Needs a cluster. */
export function collation(col: ColumnOrName): Column {
  return invoke("collation", col);
}
