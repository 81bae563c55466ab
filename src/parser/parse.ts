import { createRequire } from "node:module";
import type { Settings } from "../catalog/settings.ts";
import { notImplemented, sparkError } from "../errors/conditions.ts";
import type { Expression, FunctionCall, WindowDefinition } from "../plan/expression.ts";
import { DEEPEST_EXPRESSION } from "../plan/expression.ts";
import { splitName } from "../plan/names.ts";
import type { Path, Statement } from "../plan/statement.ts";
import type { TypedCell } from "../types/cell.ts";
import { DataType } from "../types/data-type.ts";
import { unquoteString } from "../types/string-literal.ts";
import { Cursor } from "./cursor.ts";
import { depthOf } from "./depth.ts";
import { expressionBuilders } from "./expressions.ts";
import { type IntervalPart, intervalLiteral, typedLiteral } from "./literals.ts";
import { numberLiteral } from "./numbers.ts";
import { queryBuilders } from "./queries.ts";
import { relationBuilders } from "./relations.ts";
import { statementBuilders } from "./statements.ts";
import { substituteVariables } from "./variables.ts";
import { NamedWindows } from "./windows.ts";

/** What a text is read with. The values of parameters become nodes of the plan, and never text. */
export interface ParseOptions {
  readonly settings: Settings;
  /** The zone of timestamp literals, if it is not the session's. */
  readonly timeZone?: string;
  readonly named?: readonly (readonly [string, Expression])[];
  readonly positional?: readonly Expression[];
}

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

function tokenBuilders(cursor: Cursor, options: ParseOptions) {
  const {
    settings,
    timeZone = settings.semantics().timeZone,
    named = [],
    positional = [],
  } = options;
  const literal = (offset: number, read: () => TypedCell): Expression => ({
    kind: "literal",
    ...cursor.at(offset, read),
  });
  const markers = new Map<number, number>();
  const bound = (value: Expression | undefined, marker: string) => {
    if (value) return value;
    throw sparkError(
      "UNBOUND_SQL_PARAMETER",
      `No value was given for ${marker}. Pass one in the arguments of sql().`,
    );
  };
  return {
    unquote: unquoteString,
    isNumber: (word: string) => /^\d+(e\d+)?(bd|[lsydf])?$/i.test(word),
    type: (text: string, offset: number) => cursor.at(offset, () => DataType.fromDDL(text)),
    typed: (type: string, text: string, offset: number) =>
      literal(offset, () => typedLiteral(type.toLowerCase(), text, timeZone)),
    interval: (parts: IntervalPart[], offset: number) =>
      literal(offset, () => intervalLiteral(parts)),
    number: (
      isNegative: boolean,
      { digits, suffix }: { digits: string; suffix: string },
      offset: number,
    ) =>
      literal(offset, () => numberLiteral((isNegative ? "-" : "") + digits, suffix.toLowerCase())),
    namedParameter: (name: string) => bound(named.find(([key]) => key === name)?.[1], `:${name}`),

    positionalParameter(offset: number): Expression {
      const position = markers.get(offset) ?? markers.size;
      markers.set(offset, position);
      return bound(positional[position], `question mark number ${position + 1}`);
    },

    word(word: string, offset: number): string {
      if (/^\w+$/.test(word)) return word;
      throw cursor.error(
        "INVALID_IDENTIFIER",
        `A name with other letters than A to Z needs backticks: \`${word}\`.`,
        offset,
      );
    },

    identifier(name: Expression, offset: number): Path {
      const textOf = (part: Expression): string => {
        if (part.kind === "call" && part.name === "concat") return part.args.map(textOf).join("");
        if (part.kind === "literal" && typeof part.cell === "string") return part.cell;
        throw notImplemented("IDENTIFIER of anything but strings and parameters");
      };
      return cursor.at(offset, () => splitName(textOf(name).trim()));
    },
  };
}
