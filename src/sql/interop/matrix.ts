import { sparkError } from "../../errors/conditions.ts";
import type { Task } from "../../plan/task.ts";
import { StructField, StructType } from "../../types/data-type.ts";
import { exactDouble, type ForeignMatrix, gridOf } from "../../types/foreign-matrices.ts";
import { type LocalTable, localTable } from "../../types/local-table.ts";
import { DenseMatrix, Matrix } from "../../types/matrices.ts";
import { checkLength } from "../../types/number-lists.ts";
import { DOUBLE, isNumeric } from "../../types/standard-types.ts";
import { Vector } from "../../types/vectors.ts";
import type { Frame } from "../frame.ts";
import { type GivenSchema, targetSchema } from "./target-schema.ts";

export function* toMatrix(frame: Frame): Task<DenseMatrix> {
  const { fields } = yield* frame.core.engine.schemaOf(frame.plan);
  const other = fields.find(({ dataType }) => !isNumeric(dataType) && dataType.kind !== "vector");
  if (other) {
    const message = `A matrix is made of numbers and vectors, and \`${other.name}\` is ${other.dataType.simpleString()}. Drop it, or cast it.`;
    throw sparkError("CANNOT_CONVERT_TYPE", message);
  }
  const rows = (yield* frame.rows()).map((row) => [...row]);
  const columns = fields.flatMap(({ name }, at) => {
    const cells = rows.map((row, i) => {
      const value: unknown = row[at];
      return value instanceof Vector ? value.toArray() : [exactDouble(value, i, `\`${name}\``)];
    });
    const size = cells[0]?.length ?? 1;
    for (const { length } of cells) checkLength(length, size, `Each vector of \`${name}\``);
    return Array.from({ length: size }, (_, slot) => cells.map((cell) => cell[slot] ?? 0));
  });
  return new DenseMatrix(rows.length, columns.length, columns.flat());
}

/** A column of doubles for each of the matrix's, named as PySpark names those of a NumPy array. */
export function fromMatrix(matrix: Matrix | ForeignMatrix, given: GivenSchema): LocalTable {
  const { rows, width } =
    matrix instanceof Matrix ? { rows: matrix.toArray(), width: matrix.numCols } : gridOf(matrix);
  const fieldAt = (_: unknown, at: number) =>
    new StructField(width === 1 ? "value" : `_${at + 1}`, DOUBLE);
  const own = () => new StructType(Array.from({ length: width }, fieldAt));
  return localTable(rows, targetSchema(given, width, own));
}
