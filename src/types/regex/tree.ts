import type { CodePoints } from "./code-points.ts";
import type { Folding } from "./letter-case.ts";

/** A condition on a position. "finalEnd" is the end of the text, or a line end just before it. */
export type Anchor =
  | "start"
  | "end"
  | "finalEnd"
  | "lineStart"
  | "lineEnd"
  | "unixFinalEnd"
  | "unixLineStart"
  | "unixLineEnd"
  | "boundary"
  | "noBoundary"
  | "unicodeBoundary"
  | "noUnicodeBoundary";

/** A part of a pattern, with the flags worked in. */
export type Node =
  | { readonly kind: "character"; readonly set: CodePoints }
  | { readonly kind: "anchor"; readonly anchor: Anchor }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Node[] }
  | { readonly kind: "group"; readonly index: number; readonly body: Node }
  | { readonly kind: "atomic"; readonly body: Node }
  | { readonly kind: "ahead" | "behind"; readonly isNegated: boolean; readonly body: Node }
  | { readonly kind: "reference"; readonly index: number; readonly folding: Folding }
  | Repeat;

export interface Repeat {
  readonly kind: "repeat";
  readonly body: Node;
  readonly least: number;
  readonly most: number;
  readonly isLazy: boolean;
}

export interface Tree {
  readonly root: Node;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
}

/** `node` and all that is inside it. */
export function nodesIn(node: Node): Node[] {
  const inner = "parts" in node ? node.parts : "body" in node ? [node.body] : [];
  return [node, ...inner.flatMap(nodesIn)];
}

/** The fewest characters that `node` can match. */
export function leastLength(node: Node): number {
  switch (node.kind) {
    case "character":
      return 1;
    case "sequence":
      return node.parts.reduce((sum, part) => sum + leastLength(part), 0);
    case "choice":
      return Math.min(...node.parts.map(leastLength));
    case "group":
    case "atomic":
      return leastLength(node.body);
    case "repeat":
      return node.least * leastLength(node.body);
    default:
      return 0;
  }
}

/** Whether `node` repeats what can match nothing, which each engine has its own way with. */
export function repeatsEmpty(node: Node): boolean {
  return node.kind === "repeat" && leastLength(node.body) === 0;
}

export function printCount({ least, most, isLazy }: Repeat): string {
  return `{${least},${Number.isFinite(most) ? most : ""}}${isLazy ? "?" : ""}`;
}
