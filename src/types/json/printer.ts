// JSON as Jackson writes it.
import { doubleText } from "../format/number.ts";
import { JsonMembers, JsonNumber, type JsonValue } from "./value.ts";

export interface JsonStyle {
  /** What is written as `\uXXXX` besides control characters. */
  readonly escapes?: "surrogates" | "nonAscii" | undefined;
  readonly isPretty?: boolean;
  /** Whether a number is written as the integer or the double that it was read as. */
  readonly rereadsNumbers?: boolean;
}

/** How Spark writes a part of a document that it has read. */
export const AS_COPIED: JsonStyle = { escapes: "surrogates", rereadsNumbers: true };

const ESCAPED = { surrogates: /[\ud800-\udfff]/g, nonAscii: /[^\0-\x7f]/g };

export function printJson(value: JsonValue, style: JsonStyle, indent = "\n"): string {
  if (typeof value === "string") return printString(value, style);
  if (value instanceof JsonNumber) return style.rereadsNumbers ? reread(value) : value.text;
  if (Array.isArray(value)) {
    const elements = value.map((element) => printJson(element, style, indent));
    if (!style.isPretty) return `[${elements.join()}]`;
    return elements.length > 0 ? `[ ${elements.join(", ")} ]` : "[ ]";
  }
  if (!(value instanceof JsonMembers)) return String(value);
  const [inner, colon] = style.isPretty ? [`${indent}  `, " : "] : ["", ":"];
  const members = value.entries.map(
    ([key, member]) => inner + printString(key, style) + colon + printJson(member, style, inner),
  );
  return `{${members.join()}${style.isPretty ? (members.length > 0 ? indent : " ") : ""}}`;
}

/** A string as itself, and any other value as its JSON. */
export function textOfJson(value: JsonValue): string {
  return typeof value === "string" ? value : printJson(value, AS_COPIED);
}

function reread({ isWhole, text, double }: JsonNumber): string {
  if (isWhole) return text === "-0" ? "0" : text;
  return Number.isFinite(double) ? doubleText(double) : `"${double}"`;
}

function printString(text: string, { escapes }: JsonStyle): string {
  if (!/[^ !#-[\]-~]/.test(text)) return `"${text}"`;
  const json = JSON.stringify(text).replace(/\\(u00..|.)/g, (found, code: string) =>
    code.length > 1 ? unitEscape(Number.parseInt(code.slice(1), 16)) : found,
  );
  return escapes ? json.replace(ESCAPED[escapes], (unit) => unitEscape(unit.charCodeAt(0))) : json;
}

function unitEscape(code: number): string {
  return `\\u${code.toString(16).toUpperCase().padStart(4, "0")}`;
}
