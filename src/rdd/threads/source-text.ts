// A closure cannot cross threads, but its text can. If it needs nothing but its arguments, the copy does the same.

type AnyFunction = (...args: never[]) => unknown;

/** Ways out of a function that are no variable. */
const ESCAPES =
  /\b(?:this|super|arguments|import|constructor|prototype|__proto__|debugger)\b|\bnew\s*\./;
const CONSTANTS = new Set<string | symbol>(["undefined", "NaN", "Infinity"]);

/** The text of `f`, unless that alone shows that a copy might act otherwise. */
export function textOf(f: AnyFunction): string | undefined {
  const text = Function.prototype.toString.call(f);
  // Within a copy, its own name would mean the copy.
  const own = /^(?:async\s+)?function[\s*]*([^\s(]*)/.exec(text)?.[1];
  return ESCAPES.test(text) || (own && text.split(own).length > 2) ? undefined : text;
}

/** Makes functions of their texts, in a scope that has no variables, not even the global ones. */
export class EmptyScope {
  /** Whether one of them has asked for a variable. It got an error, but may have caught it. */
  wasAsked = false;

  functionOf<F extends AnyFunction>(text: string): F {
    const has = (_: object, name: string | symbol) => {
      if (CONSTANTS.has(name)) return false;
      this.wasAsked = true;
      throw new ReferenceError(`${String(name)} is out of reach.`);
    };
    const body = `with (arguments[0]) return (function () { "use strict"; return (${text}\n); })();`;
    return new Function(body)(new Proxy({}, { has }));
  }
}
