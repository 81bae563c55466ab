import type { DataType } from "../../../types/data-type.ts";
import type { Hosted } from "../protocol.ts";

/** A piece of DuckDB SQL, with what the code around it must know about it. */
export interface Sql {
  readonly text: string;
  /** The columns that it reads, once for every mention. */
  readonly columns: readonly string[];
  readonly hosted: readonly (Hosted | Stage)[];
  /** Whether some row could make it raise an error, so that it must not run ahead of its guards. */
  readonly canFail: boolean;
  readonly symbolic?: Symbolic | undefined;
}

/**
 * A value that is remembered as the parts that it is made from, such as an assembled vector. Only
 * the parts travel from one SELECT to the next, and whoever understands `recipe` may read them.
 */
interface Symbolic<Recipe = unknown> {
  readonly recipe: Recipe;
  readonly parts: readonly Sql[];
  /** Whether the value is its one part, once that has passed a test. */
  readonly isCheck?: boolean;
  /** The same value, symbolic too, from the same parts under other names. */
  readonly rebuild: (parts: readonly Sql[]) => Sql;
}

/** A statement that must run before the one that has it. It is printed after that one, and not within it. */
interface Stage {
  readonly kind: "stage";
  print(): Sql;
}

/** SQL whose value has a known Spark type. */
export interface Operand extends Sql {
  readonly type: DataType;
}

/** SQL of our own writing. Users' text goes through `printLiteral`, never through this. */
export function raw(text: string): Sql {
  return { text, columns: [], hosted: [], canFail: false };
}

/** Builds SQL from SQL and numbers. It takes no strings, so that no text can get in unquoted. */
export function sql(strings: TemplateStringsArray, ...values: (Sql | number | bigint)[]): Sql {
  const parts = values.map((value) => (typeof value === "object" ? value : raw(String(value))));
  const text = parts.reduce(
    (head, part, at) => head + part.text + strings[at + 1],
    strings[0] ?? "",
  );
  return combine(parts, text);
}

export function join(parts: readonly Sql[], separator = ", "): Sql {
  return combine(parts, parts.map((part) => part.text).join(separator));
}

/** A call of one of DuckDB's functions. */
export function call(name: string, ...args: Sql[]): Sql {
  return sql`${raw(name)}(${join(args)})`;
}

export function typed(value: Sql, type: DataType): Operand {
  return { ...value, type };
}

/** Marks SQL in which DuckDB itself may raise an error, as on integer overflow. */
export function fallible(value: Sql): Sql {
  return { ...value, canFail: true };
}

let lastName = 0;

/** A name that nothing else in any query has. */
export function freshName(prefix: string): string {
  return `${prefix}${++lastName}`;
}

export function column(name: string): Sql {
  return { ...raw(name), columns: [name] };
}

export function isColumn(value: Sql): boolean {
  return value.columns[0] === value.text;
}

/** `value`, whose tests are made where it is computed, and not put off until it is used. */
export function checkedNow(value: Sql): Sql {
  const { symbolic } = value;
  if (!symbolic) return value;
  return symbolic.isCheck
    ? { ...value, symbolic: undefined }
    : symbolic.rebuild(symbolic.parts.map(checkedNow));
}

const CHEAP_LENGTH = 160;

/** Whether writing `value` out again is better than computing it once and naming it. */
export function isCheap(value: Sql): boolean {
  return value.text.length <= CHEAP_LENGTH && value.hosted.length === 0;
}

/** Lets `body` mention `value` many times without the SQL of nested calls growing exponentially. */
export function bind<Value extends Sql>(value: Value, body: (value: Value) => Sql): Sql {
  return isCheap(value) ? body(value) : named(value, body);
}

/** `body` of a variable that holds `value`. */
export function named<Value extends Sql>(value: Value, body: (value: Value) => Sql): Sql {
  const variable = (name: Sql) => ({ ...value, ...name, symbolic: undefined });
  return sql`list_transform([${value}], ${lambda((name) => body(variable(name)))})[1]`;
}

/** A DuckDB lambda with as many parameters as `body` has. */
export function lambda(body: (element: Sql, position: Sql) => Sql): Sql {
  const names = [raw(freshName("v")), raw(freshName("v"))] as const;
  return sql`lambda ${join(names.slice(0, Math.max(body.length, 1)))}: ${body(...names)}`;
}

/** A CASE. Only the branch that is taken is computed. */
export function choose(
  branches: readonly (readonly [when: Sql, result: Sql])[],
  otherwise = NULL,
): Sql {
  if (branches.length === 0) return otherwise;
  const arms = branches.map(([when, result]) => sql`WHEN ${when} THEN ${result}`);
  return sql`CASE ${join(arms, " ")} ELSE ${otherwise} END`;
}

/** `statement` after its stages, with all that they ask of TypeScript. */
export function withStages(statement: Pick<Sql, "text" | "hosted">): {
  text: string;
  hosted: Hosted[];
} {
  const statements = [statement];
  const hosted = new Set<Hosted>();
  for (const each of statements) {
    for (const item of each.hosted) {
      if (item.kind === "stage") statements.push(item.print());
      else hosted.add(item);
    }
  }
  return {
    text: statements
      .map(({ text }) => text)
      .reverse()
      .join(";\n"),
    hosted: [...hosted],
  };
}

export const NULL = raw("NULL");
export const TRUE = raw("true");
export const FALSE = raw("false");

/** Every fragment of every query passes through here, so it is one plain loop. */
function combine(parts: readonly Sql[], text: string): Sql {
  const columns: string[] = [];
  let hosted: Set<Hosted | Stage> | undefined;
  let canFail = false;
  for (const part of parts) {
    for (const name of part.columns) columns.push(name);
    for (const item of part.hosted) hosted = (hosted ?? new Set<Hosted | Stage>()).add(item);
    canFail ||= part.canFail;
  }
  return { text, columns, hosted: hosted ? [...hosted] : [], canFail };
}
