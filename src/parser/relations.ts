// What may stand after FROM in grammar/query.peggy. An absent part arrives as null.
import { callOf, cellsOfRow, type Expression } from "../plan/expression.ts";
import type { JoinType, Plan } from "../plan/plan.ts";
import type { Path } from "../plan/statement.ts";
import type { Cursor } from "./cursor.ts";
import { column } from "./expressions.ts";

interface TableAlias {
  readonly name: string;
  readonly columns: readonly string[] | null;
}

interface JoinClause {
  readonly type: JoinType;
  readonly isLateral: boolean | null;
  readonly isNatural?: boolean;
  readonly condition?: Expression;
  readonly using?: readonly string[];
}

function renamed(input: Plan, names: readonly string[] | null): Plan {
  return names ? { kind: "toDF", input, names } : input;
}

function aliased(input: Plan, alias: TableAlias | null): Plan {
  if (alias) return { kind: "alias", input: renamed(input, alias.columns), name: alias.name };
  const isNamed = [
    "table",
    "tableFunction",
    "join",
    "lateralJoin",
    "naturalJoin",
    "sample",
    "alias",
  ].includes(input.kind);
  return isNamed ? input : { kind: "alias", input, name: "__auto_generated_subquery_name" };
}

export function relationBuilders(cursor: Cursor) {
  return {
    aliased,
    table: (name: Path): Plan => ({ kind: "table", name }),
    tableFunction: (name: Path, args: Expression[]): Plan => ({
      kind: "tableFunction",
      name: name.join("."),
      args,
    }),

    values(written: Expression[], alias: TableAlias | null, offset: number): Plan {
      const rows = written.map(cellsOfRow);
      const names = alias?.columns ?? rows[0]?.map((_, at) => `col${at + 1}`) ?? [];
      const odd = rows.findIndex((row) => row.length !== names.length);
      if (odd >= 0) {
        const message = `Row ${odd + 1} of VALUES has ${rows[odd]?.length} values for ${names.length} columns.`;
        throw cursor.error("INVALID_INLINE_TABLE.NUM_COLUMNS_MISMATCH", message, offset);
      }
      const plan: Plan = { kind: "values", rows, names };
      return alias ? aliased(plan, { ...alias, columns: null }) : plan;
    },

    join(left: Plan, right: Plan, clause: JoinClause, offset: number): Plan {
      const { type, isLateral, isNatural, condition, using = [] } = clause;
      const refuse = (what: string) =>
        cursor.error("INCOMPATIBLE_JOIN_TYPES", `A ${what}.`, offset);
      if (isNatural && (condition || using.length > 0)) throw cursor.syntaxError(offset);
      if (isLateral) {
        if (isNatural || using.length > 0)
          throw refuse("lateral join takes neither NATURAL nor USING");
        if (type === "inner" || type === "cross" || type === "left")
          return { kind: "lateralJoin", left, right, type, condition };
        throw cursor.error(
          "INVALID_LATERAL_JOIN_TYPE",
          "A lateral join is INNER, CROSS or LEFT.",
          offset,
        );
      }
      if (!isNatural) return { kind: "join", left, right, type, condition, using };
      if (type === "cross") throw refuse("cross join cannot be NATURAL");
      return { kind: "naturalJoin", left, right, type };
    },

    sample(input: Plan, size: number | Expression, seed: number | null, offset: number): Plan {
      if (typeof size !== "number")
        return aliasKept(input, { kind: "slice", input, limit: size, offset: undefined });
      if (!(size <= 1))
        throw cursor.error(
          "INVALID_FRACTION_OF_SAMPLE",
          "A sample is at most 100 percent.",
          offset,
        );
      const given = BigInt(seed ?? Math.floor(Math.random() * 2 ** 31));
      return {
        kind: "sample",
        input,
        from: 0,
        to: size,
        withReplacement: false,
        seed: given,
        isOrderFixed: false,
      };
    },

    lateralView(
      input: Plan,
      call: Expression,
      isOuter: boolean,
      qualifier: string,
      names: string[] | null,
    ): Plan {
      const operand = isOuter ? callOf("$outer", [call]) : call;
      return {
        kind: "lateralView",
        input,
        qualifier,
        generator: names ? { kind: "alias", operand, names } : operand,
      };
    },

    pivot(input: Plan, columns: Expression[], paths: Path[], values: Expression[]): Plan {
      const [only, other] = paths.map(column);
      const by = only && !other ? only : callOf("struct", paths.map(column));
      return { kind: "pivot", input, keys: undefined, by, values, columns };
    },

    unpivot(
      input: Plan,
      groups: { paths: Path[]; label: string | null }[],
      variableName: string,
      valueNames: string[],
      keepsNulls: boolean,
    ): Plan {
      const values = groups.map(({ paths, label }) => ({
        columns: paths.map(column),
        label: label ?? undefined,
      }));
      return {
        kind: "unpivot",
        input,
        ids: undefined,
        values,
        variableName,
        valueNames,
        keepsNulls,
      };
    },
  };
}

/** `plan`, which reads `input`, still under the name of the table that `input` is. */
function aliasKept(input: Plan, plan: Plan): Plan {
  return input.kind === "table"
    ? { kind: "alias", input: plan, name: input.name.at(-1) ?? "" }
    : plan;
}
