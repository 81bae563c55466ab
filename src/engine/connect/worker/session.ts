import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { cancellation } from "../../../plan/drivers.ts";
import { Retries } from "./retries.ts";
import type { Server, SparkClient } from "./server.ts";

/** How long `close` waits for each of its steps. A server that misses one catches up in its own time. */
const ENDING_MILLISECONDS = 1000;
const RELEASE_MILLISECONDS = 3000;

/** The fields with which every request names its session. */
export interface Header {
  readonly sessionId: string;
  readonly userContext: { readonly userId: string };
  readonly clientType: string;
  /** With this, a server that has restarted refuses, instead of starting afresh without our state. */
  readonly clientObservedServerSideSessionId?: string;
}

type Call<T> = (client: SparkClient, header: Header) => Promise<T>;

/** A session on the server, which starts with the first call. */
export class Session {
  readonly server: Server;
  /** Whether this is the session that the connection string names, which others may have started. */
  readonly isNamed: boolean;
  /** The executions that the server may still hold. */
  readonly operations = new Set<{ end(): Promise<void> }>();
  readonly #closing = new AbortController();
  readonly #settings: readonly [string, string][];
  #header: Header;
  #starting: Promise<void> | undefined;
  #isStarted = false;

  constructor(server: Server, sessionId: string, settings: readonly [string, string][]) {
    const { userId, userAgent } = server.address;
    this.server = server;
    this.isNamed = sessionId === server.address.sessionId;
    this.#settings = settings;
    this.#header = {
      sessionId,
      userContext: { userId },
      clientType: `${userAgent} node/${process.versions.node}`,
    };
  }

  /** The header, once the session has its starting settings. */
  async header(signal: AbortSignal): Promise<Header> {
    if (signal.aborted || this.#closing.signal.aborted) throw cancellation();
    if (this.#isStarted) return this.#header;
    // Calls share the start, so none of them may cancel it. After a failure, the next call tries again.
    this.#starting ??= this.#start().finally(() => {
      this.#starting = undefined;
    });
    await Promise.race([this.#starting, once(signal, "abort")]);
    if (signal.aborted) throw cancellation();
    return this.#header;
  }

  /** Makes a call that is safe to repeat, again while its failures may pass. */
  async call<T>(signal: AbortSignal, call: Call<T>): Promise<T> {
    await this.header(signal);
    return this.#repeat(signal, call);
  }

  /** Makes a call that only frees something on the server, so that its failure is not an error. */
  async tidy(call: Call<unknown>, signal: AbortSignal = this.#closing.signal): Promise<void> {
    await this.#repeat(signal, call).catch(() => undefined);
  }

  /** Ends the executions. If it `releases`, the server forgets the session too. */
  async close({ releases }: { releases: boolean }): Promise<void> {
    const mayExist = this.#isStarted || this.#starting !== undefined || this.isNamed;
    await Promise.race([
      Promise.all(Array.from(this.operations, (operation) => operation.end())),
      setTimeout(ENDING_MILLISECONDS, undefined, { ref: false }),
    ]);
    this.#closing.abort();
    if (!releases || !mayExist) return;
    const signal = AbortSignal.timeout(RELEASE_MILLISECONDS);
    await this.tidy((client, header) => client.releaseSession(header, { signal }), signal);
  }

  async #start(): Promise<void> {
    const pairs = this.#settings.map(([key, value]) => ({ key, value }));
    // Silently, as a program may bring settings that only a local Spark could still take.
    const operation = { opType: { case: "set", value: { pairs, silent: true } } } as const;
    const { serverSideSessionId } = await this.#repeat(this.#closing.signal, (client, header) =>
      client.config({ ...header, operation }),
    );
    if (serverSideSessionId)
      this.#header = { ...this.#header, clientObservedServerSideSessionId: serverSideSessionId };
    this.#isStarted = true;
  }

  async #repeat<T>(signal: AbortSignal, call: Call<T>): Promise<T> {
    for (const retries = new Retries(this.server.address, signal); ; ) {
      try {
        return await call(this.server.client, this.#header);
      } catch (error) {
        await retries.pauseOrThrow(error);
      }
    }
  }
}
