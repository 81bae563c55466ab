import { notImplemented } from "../errors/conditions.ts";
import type { Literal, Typed } from "../plan/typed.ts";
import { cellCaster } from "../types/cast/cell.ts";
import type { Cell, TypedCell } from "../types/cell.ts";
import { literalText } from "../types/format/literal.ts";

export function literal({ type, cell }: TypedCell, timeZone = "UTC"): Literal {
  const text = literalText({ type, cell }, timeZone);
  return { kind: "literal", type, cell, nullable: cell === null, text };
}

/** The cell of an argument that a definition or a translation must know before any row is read. */
export function constantOf(value: Typed): Cell {
  const cell = knownCell(value);
  if (cell !== undefined) return cell;
  throw notImplemented(`Computing the constant argument "${value.text}"`, "Pass a plain value.");
}

/** The cell of a literal, of an array of known cells, or of a cast of one. */
export function knownCell(value: Typed): Cell | undefined {
  if (value.kind === "literal") return value.cell;
  if (value.kind === "call" && value.callee === "array") {
    const cells = value.args.map(knownCell);
    return cells.every((cell) => cell !== undefined) ? cells : undefined;
  }
  if (value.kind !== "cast") return undefined;
  const cell = knownCell(value.operand);
  return cell === undefined ? undefined : cellCaster(value.operand.type, value.type, value)(cell);
}

/** The elements of a constant argument that is an array. */
export function constantListOf(value: Typed): readonly Cell[] {
  const cell = constantOf(value);
  return Array.isArray(cell) ? cell : [];
}

export function isFoldable(value: Typed): boolean {
  if (value.kind === "cast") return isFoldable(value.operand);
  if (value.kind !== "call") return value.kind === "literal";
  return value.role === "scalar" && !value.isRandom && !value.code && value.args.every(isFoldable);
}
