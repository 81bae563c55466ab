import { present } from "../../../errors/conditions.ts";
import { DOUBLE, INTEGER, VECTOR } from "../../../types/standard-types.ts";
import type { VectorPart } from "../host/vector-parts.ts";
import { failure } from "../sql/failure.ts";
import { bind, choose, join, NULL, type Operand, type Sql, sql, typed } from "../sql/fragment.ts";
import { hostCall } from "../sql/host.ts";
import { fieldOf, stored, structOf } from "../sql/values.ts";

/** A stretch of a vector, and the SQL that gives it. Where that is null, so is the whole vector. */
export interface Piece {
  readonly part: VectorPart;
  readonly value: Sql;
  readonly nullable: boolean;
}

/** The pieces of a symbolic vector, less their SQL, which changes from one SELECT to the next. */
class VectorRecipe {
  readonly pieces: readonly Piece[];

  constructor(pieces: readonly Piece[]) {
    this.pieces = pieces;
  }

  over(values: readonly Sql[]): Piece[] {
    return this.pieces.map((piece, at) => ({ ...piece, value: present(values[at]) }));
  }
}

const PART_TYPES = { numeric: DOUBLE, oneHot: INTEGER, stored: VECTOR };

/** What `vector` was made from or, if that is not known, the stored vector as one piece. */
export function piecesOf(vector: Sql): Piece[] {
  const { symbolic } = vector;
  if (symbolic?.recipe instanceof VectorRecipe) return symbolic.recipe.over(symbolic.parts);
  return [{ part: { kind: "stored" }, value: vector, nullable: true }];
}

/** `pieces` as the config and the arguments of a hosted call. */
export function hostedPieces(pieces: readonly Piece[]): { parts: VectorPart[]; args: Operand[] } {
  return {
    parts: pieces.map(({ part, value }) => {
      const recipe = value.symbolic?.recipe;
      return recipe instanceof Check ? { kind: "numeric", refusal: recipe.refusal } : part;
    }),
    args: pieces.map(({ part, value }) => typed(unchecked(value), PART_TYPES[part.kind])),
  };
}

/** The recipe of a number that may be neither null nor NaN. A kernel tests that much sooner than DuckDB. */
class Check {
  readonly refusal: string;

  constructor(refusal: string) {
    this.refusal = refusal;
  }
}

/** `value`, or the error of a stage with the message `refusal` where it is null or NaN. */
export function checkedNumber(value: Sql, refusal: string): Sql {
  const error = failure("FAILED_EXECUTE_UDF", refusal);
  const rebuild = ([part]: readonly Sql[]) => checkedNumber(present(part), refusal);
  return {
    ...bind(value, (x) => choose([[sql`NOT isnan(${x})`, x]], error)),
    symbolic: { recipe: new Check(refusal), parts: [value], rebuild, isCheck: true },
  };
}

function unchecked(value: Sql): Sql {
  return value.symbolic?.recipe instanceof Check ? present(value.symbolic.parts[0]) : value;
}

/** A vector of `pieces`, none of which is ever null. */
export function assembledVector(pieces: readonly Piece[]): Sql {
  return symbolicVector(pieces, (current) => {
    const { parts, args } = hostedPieces(current);
    return hostCall("assembleVector", parts, args, VECTOR);
  });
}

/** A sparse vector with a 1 at `index`, which is not negative. From `size` on, it is all zeros. */
export function oneHotVector(index: Sql, size: number, nullable: boolean): Sql {
  const pieces: Piece[] = [{ part: { kind: "oneHot", size }, value: index, nullable }];
  const sparse = (indices: Sql, values: Sql) =>
    stored(structOf([sql`0`, sql`${size}`, indices, values]), VECTOR);
  return symbolicVector(pieces, ([piece]) =>
    bind(present(piece).value, (at) =>
      choose([
        [sql`${at} < ${size}`, sparse(sql`[${at}]`, sql`[1]`)],
        [sql`${at} IS NOT NULL`, sparse(sql`[]`, sql`[]`)],
      ]),
    ),
  );
}

export function denseVector(values: Sql): Sql {
  return stored(structOf([sql`1`, NULL, NULL, values]), VECTOR);
}

/** The size of a vector, or null for a null one. A symbolic vector is not built for it. */
export function vectorSize(vector: Sql): Sql {
  const sizes = piecesOf(vector).map(({ part, value, nullable }) => {
    if (part.kind === "stored") {
      return bind(value, (cell) => sql`coalesce(${fieldOf(cell, 1)}, len(${fieldOf(cell, 3)}))`);
    }
    const size = sql`${part.kind === "oneHot" ? part.size : 1}`;
    return nullable ? choose([[sql`${value} IS NOT NULL`, size]]) : size;
  });
  // A flat list, since DuckDB limits the depth of a chain of additions.
  return stored(
    sizes.length === 1 ? join(sizes) : sql`list_sum([${join([sql`0`, ...sizes])}])`,
    INTEGER,
  );
}

function symbolicVector(pieces: readonly Piece[], store: (pieces: readonly Piece[]) => Sql): Sql {
  const recipe = new VectorRecipe(pieces);
  const rebuild = (values: readonly Sql[]) => symbolicVector(recipe.over(values), store);
  return {
    ...store(pieces),
    symbolic: { recipe, parts: pieces.map(({ value }) => value), rebuild },
  };
}
