import { localRows, type Resolved } from "../plan/resolved.ts";
import type { Cell } from "../types/cell.ts";
import { StructType } from "../types/data-type.ts";
import { parseDdl } from "../types/ddl.ts";
import { compilePattern } from "../types/regex/pattern.ts";

/** What a command answers with. `columns` is DDL. */
export function answer(columns = "", rows: readonly (readonly Cell[])[] = []): Resolved {
  const schema = StructType.fromJson(parseDdl(columns));
  return localRows(schema, rows);
}

/** An answer whose columns are text that is never null. */
export function textAnswer(
  names: readonly string[],
  rows: readonly (readonly string[])[],
): Resolved {
  return answer(names.map((name) => `${name} string not null`).join(), rows);
}

/** The items whose names fit `pattern`, in which `*` stands for any text and `|` parts alternatives. */
export function matching<Item extends { readonly name: string }>(
  items: readonly Item[],
  pattern = "*",
): Item[] {
  const tests = pattern
    .trim()
    .split("|")
    .flatMap((alternative) => {
      try {
        return compilePattern(`(?i)\\A(?:${alternative.replaceAll("*", ".*")})\\z`);
      } catch {
        // As in Spark, the rest of a pattern is a regular expression, and a bad one matches nothing.
        return [];
      }
    });
  return items.filter(({ name }) => tests.some((test) => test.find(name, 0)));
}
