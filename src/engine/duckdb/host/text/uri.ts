// Java's URI, which follows RFC 2396 and keeps each part as it was written. The URL class does neither.
import { isIPv6 } from "node:net";

type UriPart = "PROTOCOL" | "AUTHORITY" | "USERINFO" | "HOST" | "PATH" | "QUERY" | "FILE" | "REF";
export type Uri = { readonly [Part in UriPart]?: string | undefined };

/** Unreserved characters, escapes, what is visible beyond ASCII, and `signs`. */
function runOf(signs: string): RegExp {
  return new RegExp(String.raw`^(?:[\w\-.!~*'()${signs}]|%[\da-fA-F]{2}|[^\0-\x9f\p{Z}])*$`, "u");
}

const ANY_PART = runOf(String.raw`;/?:@&=+$,\[\]`);
const PATH = runOf(":@&=+$,;/");
const REGISTRY = runOf(":@&=+$,;");
const USER = runOf(":&=+$,;");
const SCHEME = /^[a-zA-Z][a-zA-Z\d+.-]*$/;
const LABEL = /^[a-zA-Z\d](?:[a-zA-Z\d-]*[a-zA-Z\d])?$/;

/** The parts of `text`, or `undefined` if it is no URI. */
export function parseUri(text: string): Uri | undefined {
  const [, PROTOCOL, body = "", REF] = /^(?:([^:/?#]*):)?([^#]*)(?:#(.*))?$/s.exec(text) ?? [];
  if (!SCHEME.test(PROTOCOL ?? "a") || !ANY_PART.test(REF ?? "")) return undefined;
  if (PROTOCOL && !body.startsWith("/")) {
    return body && ANY_PART.test(body) ? { PROTOCOL, REF } : undefined;
  }
  const [, authority, path = "", QUERY] = /^(?:\/\/([^/?]*))?([^?]*)(?:\?(.*))?$/s.exec(body) ?? [];
  if (!PATH.test(path) || !ANY_PART.test(QUERY ?? "")) return undefined;
  if (body === "//" && REF === undefined) return undefined;
  const server = authority ? parseServer(authority) : undefined;
  if (authority && !server && !REGISTRY.test(authority)) return undefined;
  const FILE = QUERY === undefined ? path : `${path}?${QUERY}`;
  return { PROTOCOL, AUTHORITY: authority || undefined, ...server, PATH: path, QUERY, FILE, REF };
}

/** An authority of another form, as with an underscore in the host, has neither user nor host. */
function parseServer(authority: string): Uri | undefined {
  const [, USERINFO, HOST = "", port] =
    /^(?:([^@]*)@)?(\[.*\]|[^:]*)(?::(\d*))?$/.exec(authority) ?? [];
  const isSound = USER.test(USERINFO ?? "") && isHost(HOST) && Number(port ?? 0) < 2 ** 31;
  return isSound ? { USERINFO, HOST } : undefined;
}

function isHost(host: string): boolean {
  if (host.startsWith("[")) return isIPv6(host.slice(1, -1).replace(/%[\w.]+$/, ""));
  if (/^\d+(?:\.\d+){3}$/.test(host)) return host.split(".").every((byte) => Number(byte) < 256);
  const labels = host.replace(/\.$/, "").split(".");
  const endsWell = labels.length === 1 || /^[a-zA-Z]/.test(labels.at(-1) ?? "");
  return endsWell && labels.every((label) => LABEL.test(label));
}
