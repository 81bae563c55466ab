// A Java pattern for RE2, which DuckDB has, and which never backtracks.
import { PySparkException } from "../../errors/exceptions.ts";
import { printClass } from "./code-points.ts";
import { parsePattern } from "./parser.ts";
import {
  type Anchor,
  leastLength,
  type Node,
  nodesIn,
  printCount,
  repeatsEmpty,
  type Tree,
} from "./tree.ts";

export interface Re2Pattern extends Omit<Tree, "root"> {
  readonly source: string;
  /** A pattern that finds the texts on which `source` could match otherwise than Java, if any. */
  readonly exceptions: string;
  readonly canBeEmpty: boolean;
  readonly hasAnchors: boolean;
  /** The one text that it matches, if that is all it does. */
  readonly plainText: string | undefined;
}

const LINE_END = String.raw`[\n\r\x{85}\x{2028}\x{2029}]`;
const BEYOND_ASCII = String.raw`[^\x00-\x7f]`;

/** Each anchor that RE2 has a likeness of, and the texts on which the two differ. */
const ANCHORS: Partial<Record<Anchor, readonly [source: string, exception?: string]>> = {
  start: ["^"],
  end: ["$"],
  finalEnd: ["$", `${LINE_END}$`],
  boundary: ["\\b", BEYOND_ASCII],
  noBoundary: ["\\B", BEYOND_ASCII],
};

/** RE2 writes a counted repetition out, and refuses to make more of a pattern than this. */
const MOST_COPIES = 1000;
const MOST_RANGES = 5000;

/** The pattern for RE2, unless it is faulty or uses what RE2 lacks or does in another way. */
export function re2PatternOf(pattern: string): Re2Pattern | undefined {
  const tree = parsedIfSound(pattern);
  if (!tree) return undefined;
  const { root, ...groups } = tree;
  const nodes = nodesIn(root);
  if (!nodes.every(isShared) || sizeOf(root) > MOST_RANGES) return undefined;
  const anchors = nodes.flatMap((node) => (node.kind === "anchor" ? node.anchor : []));
  return {
    source: print(root),
    exceptions: [...new Set(anchors.flatMap((anchor) => ANCHORS[anchor]?.[1] ?? []))].join("|"),
    ...groups,
    canBeEmpty: leastLength(root) === 0,
    hasAnchors: anchors.length > 0,
    plainText: plainTextOf(root),
  };
}

function parsedIfSound(pattern: string): Tree | undefined {
  try {
    return parsePattern(pattern);
  } catch (error) {
    if (error instanceof PySparkException) return undefined;
    throw error;
  }
}

function isShared(node: Node): boolean {
  if (node.kind === "anchor") return node.anchor in ANCHORS;
  if (node.kind !== "repeat")
    return ["character", "sequence", "choice", "group"].includes(node.kind);
  const copies = nodesIn(node).reduce((product, inner) => product * copiesOf(inner), 1);
  return !repeatsEmpty(node) && copies <= MOST_COPIES;
}

function copiesOf(node: Node): number {
  if (node.kind !== "repeat") return 1;
  return Math.max(1, Number.isFinite(node.most) ? node.most : node.least);
}

function sizeOf(node: Node): number {
  if ("parts" in node) return node.parts.reduce((sum, part) => sum + sizeOf(part), 0);
  if ("body" in node) return copiesOf(node) * sizeOf(node.body);
  return node.kind === "character" ? node.set.length : 1;
}

function plainTextOf(node: Node): string | undefined {
  if (node.kind === "sequence") {
    const parts = node.parts.map(plainTextOf);
    return parts.includes(undefined) ? undefined : parts.join("");
  }
  const [[first, last] = [0, 1], more] = node.kind === "character" ? node.set : [];
  const isSurrogate = first >> 11 === 0x1b;
  return first === last && !more && !isSurrogate ? String.fromCodePoint(first) : undefined;
}

function print(node: Node): string {
  switch (node.kind) {
    case "character":
      return printClass(node.set, "x");
    case "anchor":
      return ANCHORS[node.anchor]?.[0] ?? "";
    case "sequence":
      return node.parts.map(print).join("");
    case "choice":
      return `(?:${node.parts.map(print).join("|")})`;
    case "group":
      return `(${print(node.body)})`;
    case "repeat":
      return `(?:${print(node.body)})${printCount(node)}`;
    default:
      return "";
  }
}
