import { notImplemented } from "../../errors/conditions.ts";
import { type CodePoints, codeOf, includes } from "./code-points.ts";
import { ANCHORS } from "./javascript.ts";
import { type Folding, folded } from "./letter-case.ts";
import type { Node, Repeat, Tree } from "./tree.ts";

/** Whether the rest of the pattern matches from a position. */
type Step = (at: number) => boolean;

/** The text of each group, with the whole match first, and where that starts. */
export type Match = readonly (string | undefined)[] & { readonly index: number };

/** Matches in the order in which Java does. It is for the patterns that a RegExp would get wrong. */
export class Backtracker {
  #text = "";
  readonly #groups: (string | undefined)[];
  readonly #first: Step;

  constructor({ root, groupCount }: Tree) {
    this.#groups = new Array(groupCount + 1);
    this.#first = this.#compile({ kind: "group", index: 0, body: root }, () => true);
  }

  find(text: string, from: number): Match | null {
    this.#text = text;
    this.#groups.fill(undefined);
    try {
      for (let index = from; index <= text.length; index = after(text, index)) {
        if (this.#first(index)) return Object.assign([...this.#groups], { index });
      }
      return null;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw notImplemented("Repeating a group so many times", "Repeat a class, such as [ab]*.");
    }
  }

  #compile(node: Node, next: Step): Step {
    switch (node.kind) {
      case "character":
        return (at) => this.#isAt(at, node.set) && next(after(this.#text, at));
      case "anchor": {
        const form = new RegExp(ANCHORS[node.anchor], "uy");
        return (at) => {
          form.lastIndex = at;
          return form.test(this.#text) && next(at);
        };
      }
      case "sequence":
        return node.parts.reduceRight<Step>((rest, part) => this.#compile(part, rest), next);
      case "choice": {
        const branches = node.parts.map((part) => this.#compile(part, next));
        return (at) => branches.some((branch) => branch(at));
      }
      case "group":
        return this.#group(node.index, node.body, next);
      case "atomic":
      case "ahead": {
        let end = 0;
        const body = this.#compile(node.body, (at) => {
          end = at;
          return true;
        });
        return node.kind === "ahead"
          ? (at) => body(at) !== node.isNegated && next(at)
          : (at) => body(at) && next(end);
      }
      case "behind":
        return this.#behind(node.body, node.isNegated, next);
      case "reference":
        return this.#reference(node.index, node.folding, next);
      case "repeat":
        return node.body.kind === "character" && !node.isLazy
          ? this.#run(node, node.body.set, next)
          : this.#loop(node, next);
    }
  }

  #group(index: number, body: Node, next: Step): Step {
    let start = 0;
    const inside = this.#compile(body, (at) => {
      const [held, from] = [this.#groups[index], start];
      this.#groups[index] = this.#text.slice(start, at);
      if (next(at)) return true;
      [this.#groups[index], start] = [held, from];
      return false;
    });
    return (at) => {
      start = at;
      return inside(at);
    };
  }

  #behind(body: Node, isNegated: boolean, next: Step): Step {
    let end = 0;
    const inside = this.#compile(body, (at) => at === end);
    return (at) => {
      end = at;
      let start = at;
      while (start >= 0 && !inside(start)) start = before(this.#text, start);
      return start >= 0 !== isNegated && next(at);
    };
  }

  #reference(index: number, folding: Folding, next: Step): Step {
    const fold = (text: string) =>
      folding === "none" ? text : Array.from(text, (char) => folded(codeOf(char), folding)).join();
    return (at) => {
      const held = this.#groups[index];
      if (held === undefined) return false;
      const end = at + held.length;
      return fold(this.#text.slice(at, end)) === fold(held) && next(end);
    };
  }

  /** A greedy repetition of one character, which needs no stack. */
  #run({ least, most }: Repeat, set: CodePoints, next: Step): Step {
    return (start) => {
      let [at, count] = [start, 0];
      for (; count < most && this.#isAt(at, set); count++) at = after(this.#text, at);
      for (; count >= least; count--, at = before(this.#text, at)) if (next(at)) return true;
      return false;
    };
  }

  #loop({ body, least, most, isLazy }: Repeat, next: Step): Step {
    let round = { count: 0, start: 0 };
    const enter = (at: number, count: number) => {
      round = { count: count + 1, start: at };
      return inside(at);
    };
    const proceed = (at: number, count: number) => {
      if (count < least) return enter(at, count);
      if (count >= most) return next(at);
      return isLazy ? next(at) || enter(at, count) : enter(at, count) || next(at);
    };
    const inside = this.#compile(body, (at) => {
      const done = round;
      // A round that matched nothing is the last.
      if (at === done.start ? next(at) : proceed(at, done.count)) return true;
      round = done;
      return false;
    });
    return (at) => proceed(at, 0);
  }

  #isAt(at: number, set: CodePoints): boolean {
    const code = this.#text.codePointAt(at);
    return code !== undefined && includes(set, code);
  }
}

/** The position past the character at `at`. */
export function after(text: string, at: number): number {
  return at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
}

function before(text: string, at: number): number {
  return at - ((text.codePointAt(at - 2) ?? 0) > 0xffff ? 2 : 1);
}
