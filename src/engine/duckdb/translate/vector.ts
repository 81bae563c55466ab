import { present } from "../../../errors/conditions.ts";
import { constantListOf, constantOf } from "../../../functions/constants.ts";
import { DOUBLES } from "../../../functions/parameters.ts";
import { type Call, withoutCast } from "../../../plan/typed.ts";
import { DOUBLE, INTEGER } from "../../../types/standard-types.ts";
import { failure } from "../sql/failure.ts";
import { bind, choose, type Operand, type Sql, sql, typed } from "../sql/fragment.ts";
import { hostCall } from "../sql/host.ts";
import { printLiteral, stored } from "../sql/values.ts";
import { knownIndex } from "./labels.ts";
import {
  assembledVector,
  checkedNumber,
  denseVector,
  oneHotVector,
  type Piece,
  piecesOf,
  vectorSize,
} from "./symbolic-vector.ts";
import type { ScalarTranslation } from "./translation.ts";

const NAN = printLiteral({ type: DOUBLE, cell: Number.NaN });
const TO_HANDLE = 'Set handleInvalid to "skip" or "keep", or clean the column first.';

const constantAt = ({ args }: Call, position: number) => constantOf(present(args[position]));

/** Spark's stages are Scala UDFs, so a row that they refuse has this condition. */
const refusal = (...message: (string | Sql)[]) => failure("FAILED_EXECUTE_UDF", ...message);

function assemble(call: Call, _keeps: Operand, _sizes: Operand, ...inputs: Operand[]): Sql {
  const keepsInvalid = constantAt(call, 0) === true;
  const sizes = constantListOf(present(call.args[1])).map(Number);
  const pieces = inputs.flatMap((input, at) => {
    const { text } = withoutCast(present(call.args[at + 2]));
    const message = `VectorAssembler met a null or NaN in "${text}". ${TO_HANDLE}`;
    return keepsInvalid ? keptPieces(input, present(sizes[at])) : checkedPieces(input, message);
  });
  return assembledVector(pieces);
}

/** The pieces of an assembler's input, with NaN in each slot of a null. */
function keptPieces(input: Operand, size: number): Piece[] {
  if (input.type.kind !== "vector") return [numericPiece(sql`coalesce(${input}, ${NAN})`)];
  const pieces = piecesOf(input);
  if (!pieces.some(({ nullable }) => nullable)) return pieces;
  const unknown = denseVector(sql`list_resize(${stored(sql`[]`, DOUBLES)}, ${size}, ${NAN})`);
  return [{ part: { kind: "stored" }, value: orElse(input, unknown), nullable: false }];
}

/** The pieces of an assembler's input, which raise `message` for a null, or for NaN as a number. */
function checkedPieces(input: Operand, message: string): Piece[] {
  if (input.type.kind !== "vector") return [numericPiece(checkedNumber(input, message))];
  const error = refusal(message);
  return piecesOf(input).map((piece) =>
    piece.nullable ? { ...piece, value: orElse(piece.value, error), nullable: false } : piece,
  );
}

function numericPiece(value: Sql): Piece {
  return { part: { kind: "numeric" }, value, nullable: false };
}

function orElse(value: Sql, fallback: Sql): Sql {
  return sql`coalesce(${value}, ${fallback})`;
}

function oneHot(call: Call, input: Operand): Sql {
  const [categories, size] = [Number(constantAt(call, 1)), Number(constantAt(call, 2))];
  const known = knownIndex(input, categories);
  if (known) return oneHotVector(known, size, false);
  const index = bind(input, (x) => {
    const advice = `, and knows ${categories} categories. Set handleInvalid to "keep" to encode it.`;
    const invalid = constantAt(call, 3)
      ? sql`${categories}`
      : refusal("OneHotEncoder met the index ", x, advice);
    return choose([
      [sql`${x} >= 0 AND ${x} < ${categories}`, stored(sql`trunc(${x})`, INTEGER)],
      [sql`${x} IS NOT NULL`, invalid],
    ]);
  });
  return oneHotVector(index, size, present(call.args[0]).nullable);
}

function arrayToVector(_call: Call, array: Operand): Sql {
  const hasNull = failure(
    "NOT_NULL_ASSERT_VIOLATION",
    "array_to_vector met a null element. Fill it in first.",
  );
  return bind(array, (list) =>
    choose(
      [
        [
          sql`${list} IS NULL`,
          refusal("array_to_vector met a null array. Leave such rows out first."),
        ],
        [sql`list_count(${list}) < len(${list})`, hasNull],
      ],
      denseVector(list),
    ),
  );
}

export const VECTOR = {
  unwrap_udt: ({ type }, value) => stored(value, type),
  vector_to_array: ({ type }, vector) => {
    const error = refusal("vector_to_array met a null vector. Leave such rows out first.");
    return hostCall("vectorElements", null, [typed(orElse(vector, error), vector.type)], type);
  },
  array_to_vector: arrayToVector,
  $vector_size: (_call, vector) => vectorSize(vector),
  $sized: (_call, input, size) =>
    bind(input, (vector) => {
      const advice = ' was expected. Set handleInvalid to "skip" to leave such rows out.';
      const found = sql`coalesce('a vector of size ' || ${vectorSize(vector)}, 'a null')`;
      const error = failure(
        "USER_RAISED_EXCEPTION",
        "VectorSizeHint met ",
        found,
        " where a size of ",
        size,
        advice,
      );
      return choose([[sql`${vectorSize(vector)} = ${size}`, vector]], error);
    }),
  $assemble: assemble,
  $one_hot: oneHot,
} satisfies Record<string, ScalarTranslation>;
