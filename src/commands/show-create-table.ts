import { isAbsolute } from "node:path";
import { CATALOG_NAME } from "../catalog/catalog.ts";
import { notImplemented } from "../errors/conditions.ts";
import type { Resolved } from "../plan/resolved.ts";
import type { Properties, StatementOf } from "../plan/statement.ts";
import { quoteIfNeeded, sqlTypeName } from "../types/schema-text.ts";
import { textAnswer } from "./answers.ts";
import { commentOf } from "./describe.ts";
import type { Session } from "./session.ts";
import { shownProperties } from "./show.ts";

export function showCreateTable(
  { name: path }: StatementOf<"showCreateTable">,
  session: Session,
): Resolved {
  const table = session.catalog.get(path);
  if (table.kind === "view") throw notImplemented("SHOW CREATE TABLE of a view");
  const text = (value: string) => `'${value.replaceAll("'", "\\'")}'`;
  const list = (items: readonly string[]) => `(\n  ${items.join(",\n  ")})`;
  const pairs = (keyword: string, entries: Properties) =>
    Object.keys(entries).length > 0 &&
    `${keyword} ${list(
      shownProperties(entries).map(([key, value]) => `${text(key)} = ${text(value)}`),
    )}`;
  const columns = table.schema.fields.map((field) => {
    const comment = commentOf(field);
    const type = sqlTypeName(field.dataType).replace(
      /\b(STRING|VARCHAR\(\d+\))(?![\w:])/g,
      "$& COLLATE UTF8_BINARY",
    );
    return `${quoteIfNeeded(field.name)} ${type}${comment === null ? "" : ` COMMENT ${text(comment)}`}`;
  });
  const { buckets, location } = table;
  // Spark leaves out a property that has the name of an option.
  const properties = Object.entries(table.properties).filter(
    ([key]) => !Object.hasOwn(table.options, key),
  );
  const lines = [
    `CREATE TABLE ${CATALOG_NAME}.${table.database}.${table.name} ${list(columns)}`,
    `USING ${table.format}`,
    pairs("OPTIONS", table.options),
    table.partitionBy.length > 0 &&
      `PARTITIONED BY (${table.partitionBy.map(quoteIfNeeded).join(", ")})`,
    buckets && `CLUSTERED BY (${buckets.columns.map(quoteIfNeeded).join(", ")})`,
    buckets?.sortBy.length && `SORTED BY (${buckets.sortBy.map(quoteIfNeeded).join(", ")})`,
    buckets && `INTO ${buckets.count} BUCKETS`,
    table.comment !== undefined && `COMMENT ${text(table.comment)}`,
    !table.isManaged && `LOCATION ${text(isAbsolute(location) ? `file:${location}` : location)}`,
    pairs("TBLPROPERTIES", Object.fromEntries(properties)),
  ];
  return textAnswer(["createtab_stmt"], [[`${lines.filter(Boolean).join("\n")}\n`]]);
}
