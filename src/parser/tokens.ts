import type { Settings } from "../catalog/settings.ts";
import { notImplemented, sparkError } from "../errors/conditions.ts";
import type { Expression } from "../plan/expression.ts";
import { splitName } from "../plan/names.ts";
import type { Path } from "../plan/statement.ts";
import type { TypedCell } from "../types/cell.ts";
import { DataType } from "../types/data-type.ts";
import { unquoteString } from "../types/string-literal.ts";
import type { Cursor } from "./cursor.ts";
import { type IntervalPart, intervalLiteral, typedLiteral } from "./literals.ts";
import { numberLiteral } from "./numbers.ts";

/** What a text is read with. The values of parameters become nodes of the plan, and never text. */
export interface ParseOptions {
  readonly settings: Settings;
  /** The zone of timestamp literals, if it is not the session's. */
  readonly timeZone?: string;
  readonly named?: readonly (readonly [string, Expression])[];
  readonly positional?: readonly Expression[];
}

export function tokenBuilders(cursor: Cursor, options: ParseOptions) {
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
