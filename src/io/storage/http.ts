import { once } from "node:events";
import http, { type IncomingMessage, type OutgoingHttpHeaders } from "node:http";
import https from "node:https";
import type { Readable } from "node:stream";
import { Fault } from "./faults.ts";
import type { Signal } from "./store.ts";

export interface Request {
  readonly method?: string;
  readonly headers?: OutgoingHttpHeaders;
  readonly body?: Readable;
  /** How long the connection may stay silent, in milliseconds. */
  readonly timeout: number;
  readonly signal: Signal;
}

const MOST_REDIRECTS = 10;

/** One request and its answer. `fetch` would unpack the bytes, which spoils lengths and ranges. */
export async function send(url: URL, { body, ...options }: Request): Promise<IncomingMessage> {
  const request = (url.protocol === "https:" ? https : http).request(url, options);
  let response: IncomingMessage | undefined;
  request.on("timeout", () => {
    (response ?? request).destroy(new Fault("passing", `no answer for ${options.timeout} ms`));
  });
  // Once there is a response, a later error reaches whoever reads its body.
  request.on("error", () => undefined).on("close", () => body?.destroy());
  if (body) body.on("error", (error) => request.destroy(error)).pipe(request);
  else request.end();
  const [answer]: IncomingMessage[] = await once(request, "response");
  response = answer;
  if (!answer) throw new Fault("passing", "no answer");
  return answer;
}

/** A GET that follows redirects. */
export async function get(first: URL, request: Request): Promise<IncomingMessage> {
  for (let url = first, count = 0; count <= MOST_REDIRECTS; count++) {
    const response = await send(url, request);
    const next = redirectOf(response, url);
    if (!next) return response;
    url = next;
  }
  throw new Fault("other", `more than ${MOST_REDIRECTS} redirects`);
}

/** Where `response` sends the request on to. A password goes along within its own origin alone. */
export function redirectOf(response: IncomingMessage, from: URL): URL | undefined {
  const { statusCode = 0, headers } = response;
  if (![301, 302, 303, 307, 308].includes(statusCode) || !headers.location) return undefined;
  response.resume();
  const to = URL.canParse(headers.location, from.href) && new URL(headers.location, from);
  if (!to || ![from.protocol, "https:"].includes(to.protocol)) {
    throw new Fault("other", "a redirect to an address that is malformed or less secure");
  }
  const { username, password } = to.origin === from.origin ? from : { username: "", password: "" };
  return Object.assign(to, { username, password });
}
