import { present } from "../../../errors/conditions.ts";
import { type Call, findWithin, isRandom, referencedIds, type Typed } from "../../../plan/typed.ts";
import { isCheap, type Operand, raw, type Sql, typed } from "../sql/fragment.ts";
import { printLiteral } from "../sql/values.ts";
import { translateCast } from "../translate/cast.ts";
import { translateScalar } from "../translate/index.ts";
import { translateRandom } from "../translate/numeric/random.ts";
import { columnOf, numbered, type Relation, seal } from "./relation.ts";

/** Past this, DuckDB's time to plan an expression grows faster than that for one more subquery. */
const LONGEST_MERGED = 2000;

/** What expressions are computed from. */
export interface Row extends Pick<Relation, "columns"> {
  readonly position?: Sql;
}

/**
 * `relation`, ready to have `values` computed on it. Its columns are written into them, unless that
 * would repeat a costly one: then it becomes a subquery. `kept` are the columns that live on too.
 */
export function prepare(
  relation: Relation,
  values: readonly Typed[],
  kept: Iterable<number> = [],
): Relation & Row {
  if (values.some((value) => findWithin(value, isRandom))) {
    const [rows, position] = numbered(relation);
    return { ...rows, position };
  }
  const used = new Set(kept);
  const computedOn = new Set(referencedIds(values.filter(({ kind }) => kind !== "reference")));
  for (const id of referencedIds(values)) {
    const value = columnOf(relation, { id });
    const parts = value.symbolic?.parts ?? [value];
    if (used.has(id) && !parts.every(isCheap)) return seal(relation);
    if (computedOn.has(id) && parts.some((part) => part.text.length > LONGEST_MERGED))
      return seal(relation);
    used.add(id);
  }
  return relation;
}

export function lowerExpression(value: Typed, row: Row): Operand {
  return typed(translate(value, row), value.type);
}

export function lowerArguments({ args }: Call, row: Row): Operand[] {
  return args.map((arg) => lowerExpression(arg, row));
}

/** What a subquery calls a value of the enclosing row. */
export function outerName({ id }: { readonly id: number }): string {
  return `o${id}`;
}

function translate(value: Typed, row: Row): Sql {
  switch (value.kind) {
    case "literal":
      return printLiteral(value);
    case "reference":
    case "subquery":
      return columnOf(row, value);
    case "outer":
      return raw(outerName(value));
    case "cast":
      return translateCast(value, lowerExpression(value.operand, row));
    case "call":
      if (isRandom(value))
        return translateRandom(value, present(row.position, "The row's position"));
      return translateScalar(value, lowerArguments(value, row));
    case "window":
      return present<Sql>(undefined, "The operator of a window");
  }
}
