import { cellKey } from "../types/cell.ts";
import { directionText } from "./expression.ts";
import { type Call, childrenOf, type Typed } from "./typed.ts";

const COMMUTATIVE = new Set(["+", "*", "&", "|", "^", "=", "<=>"]);

/** Text that two expressions share exactly when they compute the same thing. */
export function fingerprint(value: Typed): string {
  const parts = childrenOf(value).map(fingerprint);
  const isCommutative = value.kind === "call" && COMMUTATIVE.has(value.callee);
  const children = (isCommutative ? parts.sort() : parts).join();
  switch (value.kind) {
    case "literal":
      return `${value.type.simpleString()}:${cellKey(value.cell)}`;
    case "reference":
    case "outer":
    case "subquery":
      return `#${value.id}`;
    case "cast":
      return `${value.mode}:${value.type.simpleString()}(${children})`;
    case "variable":
      return `$${value.id}`;
    case "lambda":
      return `${value.parameters.length} -> ${children}`;
    case "call":
      return `${mannerOf(value)}(${children})`;
    case "window": {
      const directions = value.orderBy.map(directionText);
      const { unit, start, end } = value.frame;
      const bounds = [start, end].map((bound) =>
        typeof bound === "number" ? bound : [bound.isPreceding, fingerprint(bound.distance)],
      );
      const shape = [value.partitionBy.length, directions, unit, bounds];
      return `${mannerOf(value.call)}(${children}) over ${shape}`;
    }
  }
}

/** All that tells a call from another with the same operands. */
function mannerOf({
  callee,
  isDistinct,
  ignoresNulls,
  filter,
  order = [],
  type,
  code,
}: Call): string {
  const names = type.kind === "struct" ? type.names : [];
  return `${callee}:${[code?.id, isDistinct, ignoresNulls, Boolean(filter), ...order.map(directionText), ...names]}`;
}
