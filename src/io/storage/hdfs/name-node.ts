import type { IncomingMessage } from "node:http";
import { userInfo } from "node:os";
import { unescape as percentDecode } from "node:querystring";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { notImplemented } from "../../../errors/conditions.ts";
import { IllegalArgumentException } from "../../../errors/exceptions.ts";
import { Fault } from "../faults.ts";
import { get, redirectOf, send } from "../http.ts";
import { type Patience, patienceOf, retrying } from "../retries.ts";
import type { StoreSettings } from "../settings.ts";
import type { Signal } from "../store.ts";

export interface Operation {
  readonly method: "GET" | "PUT" | "DELETE";
  readonly path: string;
  readonly query: Readonly<Record<string, string>>;
  /** What goes to the DataNode that the NameNode picks. */
  readonly content?: { readonly size: number; open(): Readable };
}

/** WebHDFS gives these the status 403, like a refusal. */
const PASSING =
  /^(?:Standby|Retriable|SafeMode|RecoveryInProgress|ObserverRetryOnActive)Exception$/;

/** Makes WebHDFS requests to a NameNode, or to the active one of several. */
export class NameNode {
  readonly patience: Patience;
  readonly server: string;
  /** The one that is asked comes first. */
  #servers: readonly string[];
  readonly #identity: Readonly<Record<string, string>>;

  /** `address` is the user's whole path, which may name a user or hold a token. */
  constructor(scheme: string, host: string, address: string, settings: StoreSettings) {
    this.patience = patienceOf(settings);
    this.#servers = serversOf(scheme, host, settings);
    this.server = this.#servers.join();
    const delegation = parameterOf(address, "delegation");
    this.#identity = delegation ? { delegation } : { "user.name": userOf(address) };
  }

  /** The JSON that `operation` is answered with. It is made again after a passing fault. */
  ask<T>(operation: Operation, signal: Signal): Promise<T> {
    return retrying(this.patience, signal, async () => {
      const answer = await text(await this.askOnce(operation, signal));
      try {
        return answer === "" && operation.method === "PUT" ? undefined : JSON.parse(answer);
      } catch {
        throw new Fault("other", `the answer is not one of WebHDFS. ${PORT_ADVICE}`);
      }
    });
  }

  async askOnce(operation: Operation, signal: Signal): Promise<IncomingMessage> {
    const [server = "", ...others] = this.#servers;
    try {
      const response = await this.#exchange(server, operation, signal);
      if ((response.statusCode ?? 0) < 300) return response;
      throw await this.#faultOf(response);
    } catch (error) {
      if (Fault.of(error).kind === "passing") this.#servers = [...others, server];
      throw error;
    }
  }

  async #exchange(server: string, { method, path, query, content }: Operation, signal: Signal) {
    const encoded = path.split("/").map(encodeURIComponent).join("/");
    const parameters = new URLSearchParams({ ...query, ...this.#identity });
    const url = new URL(`${server}/webhdfs/v1${encoded}?${parameters}`);
    const request = { method, timeout: this.patience.timeout, signal };
    if (method === "GET") return get(url, request);
    const response = await send(url, request);
    if (!content || (response.statusCode ?? 0) >= 400) return response;
    const dataNode = redirectOf(response, url);
    if (!dataNode) throw new Fault("other", "the NameNode named no DataNode");
    const headers = { "content-type": "application/octet-stream", "content-length": content.size };
    return send(dataNode, { ...request, headers, body: content.open() });
  }

  async #faultOf(response: IncomingMessage): Promise<Error> {
    const { statusCode = 0, headers } = response;
    const { exception = "", message = "" } = remoteExceptionIn(await text(response));
    if (headers["www-authenticate"]?.startsWith("Negotiate")) {
      return notImplemented(
        "Kerberos",
        "Add a delegation token to the address: ?delegation=TOKEN.",
      );
    }
    if (!exception) return Fault.ofStatus(statusCode);
    // A complaint about a token quotes it.
    const isQuotable = !this.#identity.delegation || exception === "AccessControlException";
    const reason = isQuotable ? `${exception}: ${message.split("\n", 1)[0]}` : exception;
    if (PASSING.test(exception)) return new Fault("passing", reason);
    const isRefusal = /AccessControl|Security|Token|Authoriz/.test(exception);
    const { kind } = Fault.ofStatus(statusCode);
    return new Fault(kind === "denied" && !isRefusal ? "other" : kind, reason);
  }
}

const PORT_ADVICE = "Give the NameNode's HTTP port in dfs.namenode.http-address";

/** Whom the cluster is told that it serves, where it takes a client's word. */
function userOf(address: string): string {
  const inAddress =
    parameterOf(address, "user.name") ?? /^[^/]*\/\/([^/:@]+)[^/]*@/.exec(address)?.[1];
  return inAddress ?? (process.env.HADOOP_USER_NAME || userInfo().username);
}

function parameterOf(address: string, name: string): string | undefined {
  const pairs = /\?((?:delegation|user\.name)=.*)/is.exec(address)?.[1]?.split("&") ?? [];
  const pair = pairs.find((each) => each.toLowerCase().startsWith(`${name}=`));
  return pair && percentDecode(pair.slice(name.length + 1));
}

/** An hdfs:// address has the port of Hadoop's own protocol, so that of WebHDFS is a setting. */
function serversOf(scheme: string, host: string, settings: StoreSettings): string[] {
  const isSecure =
    scheme === "swebhdfs" ||
    (scheme === "hdfs" && settings.text("dfs.http.policy") === "HTTPS_ONLY");
  const protocol = isSecure ? "https" : "http";
  const key = `dfs.namenode.${protocol}-address`;
  const members = settings.text(`dfs.ha.namenodes.${host}`)?.match(/[^\s,]+/g);
  const [, name, ownPort] = /^(.*?)(?::(\d+))?$/s.exec(host) ?? [];
  const port =
    (scheme === "hdfs" ? undefined : ownPort) ??
    /:(\d+)$/.exec(settings.text(key) ?? "")?.[1] ??
    (isSecure ? 9871 : 9870);
  const hosts = members?.map((id) => settings.text(`${key}.${host}.${id}`) ?? "") ?? [
    settings.text(`${key}.${host}`) ?? `${name}:${port}`,
  ];
  const servers = hosts.map((each) => `${protocol}://${each}`);
  if (servers.every((server) => URL.canParse(server))) return servers;
  throw new IllegalArgumentException(
    members
      ? `Each NameNode of ${host} needs a host and a port in ${key}.${host}.ID.`
      : `An HDFS address starts with a NameNode, as in ${scheme}://host/path, unless fs.defaultFS has one.`,
  );
}

function remoteExceptionIn(answer: string): { exception?: string; message?: string } {
  try {
    const { exception, message } = JSON.parse(answer).RemoteException;
    return { exception: String(exception), message: String(message ?? "") };
  } catch {
    return {};
  }
}
