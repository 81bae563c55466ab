// The parts of a Java pattern that match one character.
import { type CodePoints, codeOf, complement, intersection, union } from "./code-points.ts";
import { inEitherCase } from "./letter-case.ts";
import { propertySet, shorthandSet } from "./properties.ts";
import type { Scanner } from "./scanner.ts";

const CONTROLS: Record<string, number> = { t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 };

/** The next character, escape or class. */
export function readCharacterSet(scanner: Scanner): CodePoints {
  const set = readSet(scanner);
  if (set) return set;
  const code = readCharacter(scanner);
  return inEitherCase(code, code, scanner.folding);
}

function readSet(scanner: Scanner): CodePoints | undefined {
  const [bracket] = scanner.take(/^\[\^?/) ?? [];
  if (bracket) return bracket === "[" ? readClass(scanner) : complement(readClass(scanner));
  const [, letter = "", long, name = long] =
    scanner.take(/^\\([dwshvDWSHV])/) ?? scanner.take(/^\\([pP])(?:\{([^}]+)\}|(\w))/) ?? [];
  if (!letter) return undefined;
  const isUnicode = scanner.has("U");
  const set = name
    ? propertySet(name, { isUnicode, ignoresCase: scanner.has("i") })
    : shorthandSet(letter.toLowerCase(), isUnicode);
  if (!set) throw scanner.unsupported(`The character property ${name}`);
  return letter < "a" ? complement(set) : set;
}

function readClass(scanner: Scanner): CodePoints {
  let members: CodePoints[] = [];
  const operands = [members];
  // A bracket that comes first stands for itself.
  while (operands.flat().length === 0 || !scanner.take(/^\]/)) {
    if (scanner.take(/^$/)) throw scanner.invalid("a [ is not closed");
    if (scanner.take(/^&&/)) {
      if (members.length === 0 || scanner.take(/^[\]&]/)) {
        throw scanner.unsupported("An && with nothing on one side");
      }
      members = [];
      operands.push(members);
    } else members.push(readSet(scanner) ?? readRange(scanner));
  }
  return intersection(...operands.map((sets) => union(...sets)));
}

function readRange(scanner: Scanner): CodePoints {
  const first = readCharacter(scanner);
  const last = scanner.take(/^-(?![[\]])/) ? readCharacter(scanner) : first;
  if (last < first) throw scanner.invalid("a range runs backwards");
  return inEitherCase(first, last, scanner.folding);
}

function readCharacter(scanner: Scanner): number {
  const [, high = "", low = ""] = scanner.take(/^\\u([dD][89abAB]\w\w)\\u([dD][c-fC-F]\w\w)/) ?? [];
  if (high)
    return codeOf(
      Buffer.from(high + low, "hex")
        .swap16()
        .toString("utf16le"),
    );
  const [, braced, byte, unit] =
    scanner.take(
      /^\\(?:x\{0*((?:10|[\da-fA-F])?[\da-fA-F]{1,4})\}|x([\da-fA-F]{2})|u([\da-fA-F]{4}))/,
    ) ?? [];
  const hex = braced ?? byte ?? unit;
  if (hex) return Number.parseInt(hex, 16);
  const [, octal] = scanner.take(/^\\0([0-3][0-7]{2}|[0-7]{1,2})/) ?? [];
  if (octal) return Number.parseInt(octal, 8);
  const [, control] = scanner.take(/^\\c(.)/su) ?? [];
  if (control) return codeOf(control) ^ 64;
  const [, escaped, char = escaped] = scanner.take(/^(?:\\(.)|([^\\]))/su) ?? [];
  if (char === undefined) throw scanner.invalid("it ends too soon");
  if (!escaped || !/[a-zA-Z\d]/.test(char)) return codeOf(char);
  const code = CONTROLS[char];
  if (code) return code;
  if (char === "N" || char === "v") throw scanner.unsupported(`The escape \\${char}`);
  throw scanner.invalid(`\\${char} means nothing here`);
}
