import { present } from "../../../errors/conditions.ts";
import { isAtomic } from "../../../functions/coercion.ts";
import {
  type Call,
  childrenOf,
  findWithin,
  isRandom,
  type Outer,
  referencedIds,
  type Typed,
} from "../../../plan/typed.ts";
import { LONG } from "../../../types/standard-types.ts";
import { isCheap, isColumn, type Operand, raw, type Sql, typed } from "../sql/fragment.ts";
import { hostCall } from "../sql/host.ts";
import { printLiteral } from "../sql/values.ts";
import { translateCast } from "../translate/cast.ts";
import { translateScalar } from "../translate/index.ts";
import type { SqlFunction } from "../translate/translation.ts";
import { columnOf, numbered, type Relation, seal } from "./relation.ts";

/** Past this, DuckDB's time to plan an expression grows faster than that for one more subquery. */
const LONGEST_MERGED = 2000;

/** What expressions are computed from. */
export interface Row extends Pick<Relation, "columns"> {
  readonly position?: Sql;
  /** Inside a lambda, the values of its parameters and of those around it, by id. */
  readonly variables?: ReadonlyMap<number, Sql>;
}

/**
 * `relation`, ready to have `values` computed on it. Its columns are written into them, unless that
 * would repeat a costly one: then it becomes a subquery. `isKept` tells the columns that live on too.
 */
export function prepare(
  input: Relation,
  values: readonly Typed[],
  isKept: (id: number) => boolean = () => false,
): Relation & Row {
  const relation = withOuterColumns(input, values.flatMap(computedOuters));
  if (values.some((value) => findWithin(value, isRandom))) {
    const [rows, position] = numbered(relation);
    return { ...rows, position };
  }
  const used = new Set<number>();
  const computedOn = new Set(referencedIds(values.filter(({ kind }) => kind !== "reference")));
  // A lambda would compute a column that is written into it again for each element.
  const captured = referencedIds(values.flatMap((value) => outermost(value, "lambda")));
  if (captured.some((id) => !isColumn(columnOf(relation, { id })))) return seal(relation);
  for (const id of referencedIds(values)) {
    const value = columnOf(relation, { id });
    const parts = value.symbolic?.parts ?? [value];
    if ((used.has(id) || isKept(id)) && !parts.every(isCheap)) return seal(relation);
    if (computedOn.has(id) && parts.some((part) => part.text.length > LONGEST_MERGED))
      return seal(relation);
    used.add(id);
  }
  return relation;
}

const PLAIN_TESTS = ["=", "<=>", "<", "<=", ">", ">="];

/** The values of an enclosing row that `value` does more with than compare. DuckDB joins on the rest. */
function computedOuters(value: Typed): Outer[] {
  const callee = value.kind === "call" ? value.callee : "";
  if (callee === "and") return childrenOf(value).flatMap(computedOuters);
  const isPlain = (side: Typed) => side.kind === "outer" && isAtomic(side.type);
  const parts = PLAIN_TESTS.includes(callee)
    ? childrenOf(value).filter((side) => !isPlain(side))
    : [value];
  return parts.flatMap((part) => outermost(part, "outer"));
}

/** A lambda of DuckDB's cannot read an enclosing query, so `outers` become columns of this one. */
function withOuterColumns(relation: Relation, outers: readonly Outer[]): Relation {
  if (outers.length === 0) return relation;
  const added = outers.map((outer) => [outer.id, raw(outerName(outer))] as const);
  return seal({ ...relation, columns: new Map([...added, ...relation.columns]) });
}

function outermost<Kind extends Typed["kind"]>(
  value: Typed,
  kind: Kind,
): Extract<Typed, { kind: Kind }>[] {
  const isWanted = (part: Typed): part is Extract<Typed, { kind: Kind }> => part.kind === kind;
  return isWanted(value) ? [value] : childrenOf(value).flatMap((child) => outermost(child, kind));
}

export function lowerExpression(value: Typed, row: Row): Operand {
  return typed(translate(value, row), value.type);
}

export function lowerArguments({ args }: Call, row: Row): Operand[] {
  return args.flatMap((arg) => (arg.kind === "lambda" ? [] : lowerExpression(arg, row)));
}

function lowerLambdas({ args }: Call, row: Row): SqlFunction[] {
  return args
    .filter((arg) => arg.kind === "lambda")
    .map(({ parameters, body }) => (...values) => {
      const variables = new Map(row.variables);
      for (const [at, { id }] of parameters.entries()) variables.set(id, present(values[at]));
      return translate(body, { ...row, variables });
    });
}

/** What a subquery calls a value of the enclosing row. */
export function outerName({ id }: { readonly id: number }): string {
  return `o${id}`;
}

/** What a random call draws for: the row, or inside a lambda each element in turn. */
function positionOf({ position, variables }: Row): Operand {
  const own = typed(present(position, "The row's position"), LONG);
  return variables ? typed(hostCall("arrival", null, [own], LONG), LONG) : own;
}

function translate(value: Typed, row: Row): Sql {
  switch (value.kind) {
    case "literal":
      return printLiteral(value);
    case "reference":
    case "subquery":
      return columnOf(row, value);
    case "outer":
      return row.columns.get(value.id) ?? raw(outerName(value));
    case "cast":
      return translateCast(value, lowerExpression(value.operand, row));
    case "call":
      if (value.isRandom)
        return translateScalar(value, [positionOf(row), ...lowerArguments(value, row)]);
      return translateScalar(value, lowerArguments(value, row), lowerLambdas(value, row));
    case "variable":
      return present(row.variables?.get(value.id), "The parameter of a lambda");
    case "lambda":
    case "window":
      return present<Sql>(undefined, `What computes a ${value.kind}`);
  }
}
