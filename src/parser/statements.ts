// What the rules of grammar/statement.peggy build. An absent part arrives as null.

import { notImplemented, sparkError } from "../errors/conditions.ts";
import type { Alias, Expression } from "../plan/expression.ts";
import { quoted, repeatedIn } from "../plan/names.ts";
import type { Plan } from "../plan/plan.ts";
import type { Path, Properties, Statement, StatementOf } from "../plan/statement.ts";
import type { Buckets } from "../plan/write.ts";
import { type DataType, StructField, StructType } from "../types/data-type.ts";
import type { Cursor } from "./cursor.ts";
import { numberedError } from "./numbered-error.ts";

interface Field {
  readonly name: string;
  readonly type: DataType;
  readonly isRequired?: boolean;
  readonly comment?: string;
}

interface TableHead {
  readonly name: Path;
  readonly mayExist: boolean;
  readonly replaces?: boolean;
  readonly like?: Path;
  readonly fields?: readonly Field[] | null;
  readonly query?: Plan | null;
}

interface TableClauses {
  format?: string;
  options?: Properties;
  partitionBy?: readonly (Field | string)[];
  buckets?: Buckets;
  location?: string;
  comment?: string;
  properties?: Properties;
}

function schemaOf(fields: readonly Field[]): StructType {
  return new StructType(
    fields.map(
      ({ name, type, isRequired, comment }) =>
        new StructField(name, type, !isRequired, comment === undefined ? {} : { comment }),
    ),
  );
}

function merged<Clauses extends object>(clauses: readonly Clauses[]): Clauses {
  const twice = repeatedIn(clauses.flatMap((clause) => Object.keys(clause)));
  if (twice === undefined) return Object.assign({}, ...clauses);
  throw sparkError(
    "DUPLICATE_CLAUSES",
    `The statement has two clauses for its ${twice}. Keep one.`,
  );
}

/** The columns that PARTITION gives a value. */
function fixedPartition(listed: [name: string, value: Expression | null][] | null) {
  const twice = repeatedIn((listed ?? []).map(([name]) => name.toLowerCase()));
  if (twice === undefined) return (listed ?? []).filter(([, value]) => value);
  throw sparkError("DUPLICATE_KEY", `PARTITION lists \`${twice}\` twice.`);
}

function createTable(
  { name, mayExist, replaces, like, fields, query }: TableHead,
  clauses: TableClauses[],
): Statement {
  if (replaces) throw notImplemented("CREATE OR REPLACE TABLE", "Drop the table first.");
  const {
    format,
    options = {},
    partitionBy = [],
    buckets,
    location,
    comment,
    properties = {},
  } = merged(clauses);
  if (location !== undefined && Object.keys(options).some((key) => key.toLowerCase() === "path"))
    throw numberedError("0032", "Give a LOCATION or the option path, not both.");
  const all = [...(fields ?? []), ...partitionBy.filter((part) => typeof part !== "string")];
  if (query && all.length > 0)
    throw numberedError(
      "0035",
      "With a query, a table takes its columns and their types from that.",
    );
  return {
    kind: "createTable",
    name,
    mayExist,
    schema: all.length > 0 ? schemaOf(all) : undefined,
    query: query ?? undefined,
    like,
    format,
    options,
    partitionBy: partitionBy.map((part) => (typeof part === "string" ? part : part.name)),
    buckets,
    location,
    comment,
    properties,
  };
}

function read(format: string, given: Properties | null, fields: readonly Field[] | null): Plan {
  const { path, ...options } = Object.fromEntries(
    Object.entries(given ?? {}).map(([key, value]) => [key.toLowerCase(), value]),
  );
  return {
    kind: "read",
    format,
    paths: path === undefined ? [] : [path],
    options,
    schema: fields ? schemaOf(fields) : undefined,
  };
}

/** `query` under the names that a view lists for its columns, with their comments. */
function viewColumns(query: Plan, listed: [name: string, comment: string | null][] | null): Plan {
  if (!listed) return query;
  const input: Plan = { kind: "toDF", input: query, names: listed.map(([name]) => name) };
  const columns = listed.flatMap(([name, comment]): Alias[] => {
    const operand = { kind: "column", name: quoted(name) } as const;
    return comment === null
      ? []
      : [{ kind: "alias", operand, names: [name], metadata: { comment } }];
  });
  return columns.length > 0 ? { kind: "withColumns", input, columns } : input;
}

export function statementBuilders(cursor: Cursor) {
  return {
    createTable,
    fixedPartition,
    merged,
    read,
    viewColumns,
    createView(view: Omit<StatementOf<"createView">, "kind">, offset: number): Statement {
      if (view.mayExist && view.replaces) {
        throw cursor.error(
          "CREATE_VIEW_WITH_IF_NOT_EXISTS_AND_REPLACE",
          "Give OR REPLACE or IF NOT EXISTS, not both.",
          offset,
        );
      }
      if (view.scope !== "lasting" && view.name.length > 1) {
        throw cursor.error(
          "TEMP_VIEW_NAME_TOO_MANY_NAME_PARTS",
          "A temporary view belongs to no database.",
          offset,
        );
      }
      return { kind: "createView", ...view };
    },
  };
}
