import { createRequire } from "node:module";
import { notImplemented } from "../errors/conditions.ts";
import type { Expression, FunctionCall, WindowDefinition } from "../plan/expression.ts";
import { DEEPEST_EXPRESSION } from "../plan/expression.ts";
import type { Path, Statement } from "../plan/statement.ts";
import { Cursor } from "./cursor.ts";
import { depthOf } from "./depth.ts";
import { expressionBuilders } from "./expressions.ts";
import { queryBuilders } from "./queries.ts";
import { relationBuilders } from "./relations.ts";
import { statementBuilders } from "./statements.ts";
import { type ParseOptions, tokenBuilders } from "./tokens.ts";
import { substituteVariables } from "./variables.ts";
import { NamedWindows } from "./windows.ts";

interface Results {
  LoneStatement: Statement;
  LoneExpression: Expression;
}

/** The parser that the build makes from `grammar/`. It is large, and so is loaded on first use. */
interface Grammar {
  readonly SyntaxError: new () => {
    readonly location: { readonly start: { readonly offset: number } };
  };
  parse<Rule extends keyof Results>(
    text: string,
    options: { startRule: Rule; build: object },
  ): Results[Rule];
}

interface CallParts {
  readonly args: readonly Expression[];
  readonly isDistinct?: boolean;
  readonly filter: FunctionCall["filter"] | null;
  readonly ignoresNulls: boolean | null;
  readonly withinGroup: FunctionCall["withinGroup"] | null;
  readonly window: WindowDefinition | string | null;
}

export function parseStatement(text: string, options: ParseOptions): Statement {
  return parse("LoneStatement", text, options);
}

/** An expression, which may have an alias. */
export function parseExpression(text: string, options: ParseOptions): Expression {
  return parse("LoneExpression", text, options);
}

function parse<Rule extends keyof Results>(
  startRule: Rule,
  written: string,
  options: ParseOptions,
): Results[Rule] {
  const text = substituteVariables(written, options.settings);
  const grammar: Grammar = createRequire(import.meta.url)("#sql-grammar");
  const [cursor, windows] = [new Cursor(text), new NamedWindows()];
  if (text.trim() === "") throw cursor.error("PARSE_EMPTY_STATEMENT", "The text is empty.", 0);
  const build = {
    ...cursor,
    ...tokenBuilders(cursor, options),
    ...expressionBuilders(cursor),
    ...relationBuilders(cursor),
    ...queryBuilders(cursor, windows),
    ...statementBuilders(cursor),
    functionCall(path: Path, { window, ...parts }: CallParts, offset: number): Expression {
      const call: FunctionCall = {
        kind: "call",
        name: path.join("."),
        args: parts.args,
        isDistinct: parts.isDistinct ?? false,
        filter: parts.filter ?? undefined,
        ignoresNulls: parts.ignoresNulls ?? undefined,
        withinGroup: parts.withinGroup ?? undefined,
      };
      return window === null ? call : windows.over(call, window, offset);
    },
    unsupported(feature: string): never {
      throw notImplemented(feature);
    },
  };
  try {
    const result = grammar.parse(text, { startRule, build });
    windows.expectComplete();
    // Each level takes a character at least.
    if (text.length > DEEPEST_EXPRESSION) cursor.expectShallow(depthOf(result));
    return result;
  } catch (error) {
    throw error instanceof grammar.SyntaxError
      ? cursor.syntaxError(error.location.start.offset)
      : error;
  }
}
