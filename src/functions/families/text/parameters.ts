// What the text functions share.
import type { Typed } from "../../../plan/typed.ts";
import type { TypedCell } from "../../../types/cell.ts";
import * as T from "../../../types/standard-types.ts";
import { applyParameters, type CallSite, oneOf, repeated } from "../../parameters.ts";

export const TEXT_OR_BYTES = oneOf(T.STRING, T.BINARY);

export function text(cell: string | null): TypedCell {
  return { type: T.STRING, cell };
}

export function integer(cell: number): TypedCell {
  return { type: T.INTEGER, cell };
}

export function isBytes(value: Typed | undefined): boolean {
  return value?.type.kind === "binary";
}

/** `values` as they are if all are bytes, and else as text. */
export function allBytesOrText(values: readonly Typed[], site: CallSite): readonly Typed[] {
  return values.every(isBytes) ? values : applyParameters([repeated(T.STRING)], values, site);
}
