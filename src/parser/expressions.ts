// What the rules of grammar/expression.peggy build. An absent part arrives as null.
import { present } from "../errors/conditions.ts";
import {
  callOf,
  cellsOfRow,
  type Expression,
  type Frame,
  type Offset,
  type SortOrder,
  textLiteral,
} from "../plan/expression.ts";
import { joinName } from "../plan/names.ts";
import type { Plan } from "../plan/plan.ts";
import type { Path } from "../plan/statement.ts";
import type { DataType } from "../types/data-type.ts";
import { BOOLEAN, NULL } from "../types/standard-types.ts";
import type { Cursor } from "./cursor.ts";

/** From the loosest to the tightest. */
const PRECEDENCE = [
  "= == <=> <> != < <= > >= !< !>",
  "|",
  "^",
  "&",
  "<< >> >>>",
  "+ - ||",
  "* / % div",
];
const RANKS = new Map(
  PRECEDENCE.flatMap((level, rank) => level.split(" ").map((symbol) => [symbol, rank] as const)),
);
const INFIX_NAMES: Readonly<Record<string, string>> = {
  "||": "concat",
  "!<": ">=",
  "!>": "<=",
  "==": "=",
};
const PREFIX_NAMES: Readonly<Record<string, string>> = { "-": "$minus", "+": "$plus" };

export function column(path: Path): Expression {
  if (path.join().toLowerCase() !== "grouping__id") return { kind: "column", name: joinName(path) };
  return { kind: "alias", operand: callOf("grouping_id", []), names: path };
}

function call(name: string, ...args: (Expression | null)[]): Expression {
  return callOf(
    name,
    args.filter((arg) => arg !== null),
  );
}

function infix(symbol: string, left: Expression, right: Expression): Expression {
  if (symbol === "<>" || symbol === "!=") return call("not", call("=", left, right));
  return call(INFIX_NAMES[symbol] ?? symbol, left, right);
}

/** Spark halves a list of ANDs or ORs, so that a long one makes no deep tree. */
function connect(name: string, terms: readonly Expression[]): Expression {
  if (terms.length === 1) return present(terms[0]);
  const half = Math.ceil(terms.length / 2);
  return call(name, connect(name, terms.slice(0, half)), connect(name, terms.slice(half)));
}

function negated(not: unknown, test: Expression): Expression {
  return not ? call("not", test) : test;
}

function likeSeveral(
  name: string,
  isAll: boolean,
  isNegated: boolean,
  value: Expression,
  patterns: Expression[],
): Expression {
  const fold = (text: Expression) => (name === "ilike" ? call("lower", text) : text);
  if (patterns.every((pattern) => pattern.kind === "literal" && pattern.type.kind === "string")) {
    return callOf(
      `$${isNegated ? "not" : ""}like${isAll ? "all" : "any"}`,
      [value, ...patterns].map(fold),
    );
  }
  const tests = patterns.map((pattern) => negated(isNegated, call(name, value, pattern)));
  return tests.reduce((all, test) => call(isAll ? "and" : "or", all, test));
}

export function expressionBuilders(cursor: Cursor) {
  return {
    NULL: { kind: "literal", type: NULL, cell: null } satisfies Expression,
    text: textLiteral,
    truth: (cell: boolean): Expression => ({ kind: "literal", type: BOOLEAN, cell }),
    call,
    callOf,
    column,
    connect,
    negated,
    likeSeveral,
    alias: (operand: Expression, names: string[]): Expression => ({
      kind: "alias",
      operand,
      names,
    }),
    extract: (operand: Expression, key: Expression): Expression => ({
      kind: "extract",
      operand,
      key,
    }),
    cast: (operand: Expression, type: DataType, isTry: boolean): Expression => ({
      kind: "cast",
      operand,
      type,
      isTry,
    }),
    lambda: (parameters: string[], body: Expression): Expression => ({
      kind: "lambda",
      parameters,
      body,
    }),
    subquery: (form: "scalar" | "exists", plan: Plan): Expression => ({
      kind: "subquery",
      form,
      plan,
      operands: [],
    }),
    inQuery: (value: Expression, plan: Plan): Expression => ({
      kind: "subquery",
      form: "in",
      plan,
      operands: cellsOfRow(value),
    }),

    star(target: Path, except: Path[] | null): Expression {
      return {
        kind: "star",
        ...(target.length > 0 && { target: joinName(target) }),
        ...(except && { except }),
      };
    },

    operations(first: Expression, rest: [symbol: string, operand: Expression][]): Expression {
      let next = 0;
      const climb = (start: Expression, least: number): Expression => {
        let left = start;
        for (
          let step = rest[next];
          step && present(RANKS.get(step[0])) >= least;
          step = rest[next]
        ) {
          next++;
          left = infix(step[0], left, climb(step[1], present(RANKS.get(step[0])) + 1));
        }
        return left;
      };
      return climb(first, 0);
    },

    prefixed(symbols: string[], operand: Expression): Expression {
      return symbols.reduceRight(
        (value, symbol) => call(PREFIX_NAMES[symbol] ?? symbol, value),
        operand,
      );
    },

    postfixed(operand: Expression, steps: ((value: Expression) => Expression)[]): Expression {
      return steps.reduce((value, step) => step(value), operand);
    },

    bracketed(values: Expression[]): Expression {
      return values.length === 1 ? present(values[0]) : callOf("$row", values);
    },

    when(
      subject: Expression | null,
      arms: [Expression, Expression][],
      otherwise: Expression | null,
    ): Expression {
      const args = arms.flatMap(([test, result]) => [
        subject ? call("=", subject, test) : test,
        result,
      ]);
      return callOf("when", otherwise ? [...args, otherwise] : args);
    },

    like(
      name: string,
      value: Expression,
      pattern: Expression,
      mark: string | null,
      offset: number,
    ): Expression {
      if (mark === null || mark.length === 1)
        return call(name, value, pattern, mark === null ? null : textLiteral(mark));
      throw cursor.error("INVALID_ESC", "ESCAPE takes one character.", offset);
    },

    sortKey(
      operand: Expression,
      direction = "asc",
      nulls = direction === "asc" ? "first" : "last",
    ): SortOrder {
      return {
        kind: "sortOrder",
        operand,
        isDescending: direction === "desc",
        nullsFirst: nulls === "first",
      };
    },

    frame(unit: Frame["unit"], [start = 0, end = 0]: (number | Offset)[]): Frame<number | Offset> {
      return { unit, start, end };
    },
  };
}
