import { readCharacterSet } from "./characters.ts";
import { complement, EVERY_CHARACTER, spelt } from "./code-points.ts";
import { Scanner } from "./scanner.ts";
import { type Anchor, type Node, nodesIn, type Tree } from "./tree.ts";

const NOTHING: Node = { kind: "sequence", parts: [] };
const oneOf = (members: string): Node => ({ kind: "character", set: spelt(members) });
const LINE_BREAK: Node = {
  kind: "choice",
  parts: [{ kind: "sequence", parts: [oneOf("\r"), oneOf("\n")] }, oneOf("\n-\r\x85\u2028\u2029")],
};

/** Reads a Java regular expression. */
export function parsePattern(pattern: string): Tree {
  return new Parser(new Scanner(pattern)).parse();
}

class Parser {
  readonly #scanner: Scanner;
  readonly #groupNames = new Map<string, number>();
  #groupCount = 0;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  parse(): Tree {
    const root = this.#choice();
    if (!this.#scanner.take(/^$/)) throw this.#scanner.invalid("a ) closes nothing");
    return { root, groupCount: this.#groupCount, groupNames: this.#groupNames };
  }

  #choice(): Node {
    const branches: Node[] = [];
    do {
      const terms: Node[] = [];
      while (!this.#scanner.take(/^(?=[|)]|$)/)) terms.push(this.#term());
      branches.push(joined("sequence", terms));
    } while (this.#scanner.take(/^\|/));
    return joined("choice", branches);
  }

  #term(): Node {
    const scanner = this.#scanner;
    if (this.#switchFlags(/^\(\?([a-zA-Z]*)(?:-([a-zA-Z]*))?\)/)) return NOTHING;
    const body = this.#atom();
    const [quantifier, from, comma, to] = scanner.take(/^(?:[*+?]|\{(\d+)(,?)(\d*)\})/) ?? [];
    if (!quantifier) return body;
    const least = Number(from ?? quantifier === "+");
    const most = quantifier === "?" ? 1 : from && !comma ? least : Number(to || Infinity);
    if (most < least || Number(to || least) >= 2 ** 31) throw scanner.invalid("a count is wrong");
    const greed = scanner.take(/^[?+]/)?.[0];
    const repeat = { kind: "repeat", body, least, most, isLazy: greed === "?" } as const;
    if (greed !== "+") return repeat;
    // Java goes back neither into the repetition nor into any one round of it.
    const round: Node = body.kind === "character" ? body : { kind: "atomic", body };
    return { kind: "atomic", body: { ...repeat, body: round } };
  }

  #atom(): Node {
    const scanner = this.#scanner;
    if (scanner.take(/^[*+?]/)) throw scanner.invalid("a quantifier follows nothing");
    if (scanner.take(/^(?=\{\d+,?\d*\})/)) return NOTHING;
    if (scanner.take(/^\{/)) throw scanner.invalid("a { starts no count");
    if (scanner.take(/^\(/)) return this.#group();
    if (scanner.take(/^\./)) {
      const lineEnds = spelt(scanner.has("d") ? "\n" : "\n\r\x85\u2028\u2029");
      return { kind: "character", set: scanner.has("s") ? EVERY_CHARACTER : complement(lineEnds) };
    }
    if (scanner.take(/^\\R/)) return LINE_BREAK;
    const [refused] = scanner.take(/^\\(?:[GX]|b\{g\})/) ?? [];
    if (refused) throw scanner.unsupported(`The escape ${refused}`);
    const [sign] = scanner.take(/^(?:[$^]|\\[AzZbB])/) ?? [];
    if (sign) return { kind: "anchor", anchor: this.#anchor(sign) };
    const index = this.#referredGroup();
    if (index) return { kind: "reference", index, folding: scanner.folding };
    return { kind: "character", set: readCharacterSet(scanner) };
  }

  #anchor(sign: string): Anchor {
    const [byLine, isUnix, isUnicode] = Array.from("mdU", (flag) => this.#scanner.has(flag));
    if (sign === "\\b") return isUnicode ? "unicodeBoundary" : "boundary";
    if (sign === "\\B") return isUnicode ? "noUnicodeBoundary" : "noBoundary";
    if (sign === "^" && byLine) return isUnix ? "unixLineStart" : "lineStart";
    if (sign === "$" && byLine) return isUnix ? "unixLineEnd" : "lineEnd";
    if (sign === "$" || sign === "\\Z") return isUnix ? "unixFinalEnd" : "finalEnd";
    return sign === "\\z" ? "end" : "start";
  }

  #referredGroup(): number | undefined {
    const scanner = this.#scanner;
    const [, name] = scanner.take(/^\\k<(\w+)>/) ?? [];
    if (name && !this.#groupNames.has(name)) throw scanner.invalid(`no group is called ${name}`);
    if (name) return this.#groupNames.get(name);
    let index = Number(scanner.take(/^\\([1-9])/)?.[1] ?? 0);
    // The number takes as many digits as still name a group.
    while (index > 0 && index * 10 <= this.#groupCount) {
      const [digit] =
        scanner.take(RegExp(`^[0-${Math.min(this.#groupCount - index * 10, 9)}]`)) ?? [];
      if (!digit) break;
      index = index * 10 + Number(digit);
    }
    return index;
  }

  #group(): Node {
    const scanner = this.#scanner;
    const outerFlags = scanner.flags;
    const isPlain = this.#switchFlags(/^\?([a-zA-Z]*)(?:-([a-zA-Z]*))?:/);
    const [, sign, name] =
      (!isPlain && scanner.take(/^\?(?:(<?[=!]|>)|<([a-zA-Z][a-zA-Z\d]*)>)/)) || [];
    const index = isPlain || sign ? 0 : ++this.#groupCount;
    if (name && this.#groupNames.has(name)) throw scanner.invalid(`two groups are called ${name}`);
    if (name) this.#groupNames.set(name, index);
    const body = this.#choice();
    if (!scanner.take(/^\)/)) throw scanner.invalid("a ( is not closed");
    scanner.flags = outerFlags;
    if (!sign) return isPlain ? body : { kind: "group", index, body };
    if (sign === ">") return { kind: "atomic", body };
    if (sign.startsWith("<")) this.#checkLookbehind(body);
    return { kind: sign.startsWith("<") ? "behind" : "ahead", isNegated: sign.endsWith("!"), body };
  }

  /** Java looks back as far as a length that it adds up in 32 bits, and cannot always find. */
  #checkLookbehind(body: Node): void {
    const nodes = nodesIn(body);
    const repeats = nodes.flatMap((node) => (node.kind === "repeat" && node.most > 1 ? node : []));
    const endless = repeats.filter(({ most }) => most === Infinity);
    if (
      nodes.some(({ kind }) => kind === "reference") ||
      repeats.some((repeat) => repeat.body.kind !== "character") ||
      endless.length > 1 ||
      (endless.length > 0 && (endless[0]?.isLazy || !isFixedBut(endless, nodes)))
    ) {
      throw this.#scanner.unsupported("A lookbehind of no plain length");
    }
  }

  #switchFlags(form: RegExp): boolean {
    const scanner = this.#scanner;
    const [switches, on = "", off = ""] = scanner.take(form) ?? [];
    if (/[^idmsuxUc]/.test(on + off)) throw scanner.invalid("it has a flag that Java lacks");
    if (on.includes("c")) throw scanner.unsupported("The flag c");
    const [added, removed] = [on.replace("U", "Uu"), off.replace("U", "Uu")];
    const kept = Array.from(scanner.flags + added).filter((flag) => !removed.includes(flag));
    scanner.flags = kept.join("");
    return switches !== undefined;
  }
}

function isFixedBut(exceptions: readonly Node[], nodes: readonly Node[]): boolean {
  const varies = (node: Node) =>
    ["choice", "atomic"].includes(node.kind) || (node.kind === "repeat" && node.least < node.most);
  return nodes.every((node) => exceptions.includes(node) || !varies(node));
}

function joined(kind: "sequence" | "choice", parts: readonly Node[]): Node {
  return parts.length === 1 && parts[0] ? parts[0] : { kind, parts };
}
