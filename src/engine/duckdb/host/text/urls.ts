import { sparkError } from "../../../../errors/conditions.ts";
import { nullOnError } from "../../../../errors/null-on-error.ts";
import { compilePattern } from "../../../../types/regex/pattern.ts";
import { eachRow, type HostFunction, rowwise } from "../definition.ts";
import { remembered } from "../remembered.ts";
import { parseUri } from "./uri.ts";

// A URL may hold a password or a token, so no message quotes one.

export const parseUrl: HostFunction<"strict" | "try"> = (mode) => {
  // Spark reads the key as a regular expression.
  const compile = remembered((key: string) => compilePattern(`(&|^)${key}=([^&]*)`));
  return eachRow((url: string, part: string, key?: string) => {
    if (key !== undefined && part !== "QUERY") return null;
    const uri = parseUri(url);
    if (!uri && mode === "strict") {
      const message =
        "A URL is malformed, perhaps by a space or a lone %. try_parse_url gives null for it.";
      throw sparkError("INVALID_URL", message);
    }
    const text = Object.entries(uri ?? {}).find(([name]) => name === part)?.[1];
    return (
      (key === undefined || text === undefined ? text : compile(key).find(text, 0)?.[2]) ?? null
    );
  });
};

export const urlEncode = rowwise((text: string) =>
  new URLSearchParams([["", text]]).toString().slice(1),
);

function decode(text: string): string {
  // Java reads the two characters as a number, which may have a sign.
  return text.replace(/\+|(?:%(?:[\da-f+][\da-f]|-0))+|%/gi, (run) => {
    if (run === "+") return " ";
    if (run !== "%")
      return javaUtf8(Buffer.from(run.replaceAll("%", "").replace(/[+-]/g, "0"), "hex"));
    const message =
      "A % in a URL is not followed by two hex digits. try_url_decode gives null for it.";
    throw sparkError("CANNOT_DECODE_URL", message);
  });
}

/** Java has one replacement character for an encoded surrogate, where Node has three. */
function javaUtf8(bytes: Buffer): string {
  const mended = bytes.toString("latin1").replace(/\xed[\xa0-\xbf][\x80-\xbf]?/g, "\xff");
  return Buffer.from(mended, "latin1").toString();
}

export const urlDecode = rowwise(decode);
export const tryUrlDecode = rowwise(nullOnError(decode));
