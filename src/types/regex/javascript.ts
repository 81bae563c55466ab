// A Java pattern as a RegExp with the `u` flag.
import { printClass } from "./code-points.ts";
import { type Anchor, type Node, nodesIn, printCount, repeatsEmpty } from "./tree.ts";

const LINE_END = String.raw`[\n\r\x85\u2028\u2029]`;
const NOT_INSIDE_CRLF = String.raw`(?!(?<=\r)\n)`;
const BOUNDARY = boundaryOf(String.raw`[\p{L}\p{Nd}_]`);
const UNICODE_BOUNDARY = boundaryOf(String.raw`[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}]`);

export const ANCHORS: Record<Anchor, string> = {
  start: "^",
  end: "$",
  finalEnd: String.raw`(?=(?:\r\n|${LINE_END})?$)${NOT_INSIDE_CRLF}`,
  lineStart: `(?<=^|${LINE_END})(?!$)${NOT_INSIDE_CRLF}`,
  lineEnd: `(?=$|${LINE_END})${NOT_INSIDE_CRLF}`,
  unixFinalEnd: String.raw`(?=\n?$)`,
  unixLineStart: String.raw`(?<=^|\n)(?!$)`,
  unixLineEnd: String.raw`(?=\n|$)`,
  boundary: BOUNDARY,
  noBoundary: `(?!${BOUNDARY})`,
  unicodeBoundary: UNICODE_BOUNDARY,
  noUnicodeBoundary: `(?!${UNICODE_BOUNDARY})`,
};

/** A combining mark belongs to the word of its letter. */
function boundaryOf(word: string): string {
  const after = String.raw`(?<=${word}|[\p{L}\p{Nd}]\p{Mn}+)`;
  const before = String.raw`(?=${word}|(?<=[\p{L}\p{Nd}]\p{Mn}*)\p{Mn})`;
  return `(?:${after}(?!${before})|(?!${after})${before})`;
}

/** The source of a RegExp that matches as Java does, groups included, if there is one. */
export function printJavaScript(root: Node): string | undefined {
  return nodesIn(root).some(differs) ? undefined : print(root);
}

function differs(node: Node): boolean {
  const hasGroup = (within: Node) => nodesIn(within).some(({ kind }) => kind === "group");
  switch (node.kind) {
    // JavaScript has no atomic groups, and lets a reference to an unset group match.
    case "atomic":
    case "reference":
      return true;
    // Java keeps what a group held in an earlier round, or in an attempt that failed.
    case "repeat": {
      const round = node.body.kind === "group" ? node.body.body : node.body;
      return repeatsEmpty(node) || (node.most > 1 && hasGroup(round));
    }
    case "ahead":
    case "behind":
      return hasGroup(node.body);
    default:
      return false;
  }
}

function print(node: Node): string {
  switch (node.kind) {
    case "character":
      return printClass(node.set, "u");
    case "anchor":
      return ANCHORS[node.anchor];
    case "sequence":
      return node.parts.map(print).join("");
    case "choice":
      return `(?:${node.parts.map(print).join("|")})`;
    case "group":
      return `(${print(node.body)})`;
    case "ahead":
    case "behind":
      return `(?${node.kind === "behind" ? "<" : ""}${node.isNegated ? "!" : "="}${print(node.body)})`;
    case "repeat":
      return `(?:${print(node.body)})${printCount(node)}`;
    default:
      return "";
  }
}
