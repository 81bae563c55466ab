import { setTimeout } from "node:timers/promises";
import { cancellation } from "../../../plan/drivers.ts";
import type { Address } from "../address.ts";
import { mayPass, requestedDelay, translateError } from "./errors.ts";

const FIRST_PAUSE = 50;
const LONGEST_PAUSE = 2000;
/** From the first failure in a row. With the wait for a greeting, a server that is down is named within 15 s. */
const PATIENCE = 7000;
/** These two are the limits of Spark's client. A server invites a call by naming a time to come back. */
const MOST_RETRIES = 15;
const LONGEST_INVITATION = 600_000;

/** The back-off between attempts at one call. Times are in milliseconds. */
export class Retries {
  readonly #address: Address;
  readonly #signal: AbortSignal;
  #pauses = 0;
  #failures = 0;
  #attemptStart = performance.now();
  #downSince: number | undefined;

  constructor(address: Address, signal: AbortSignal) {
    this.#address = address;
    this.#signal = signal;
  }

  /** The call has got somewhere, so the next failure is a first one again. */
  reset(): void {
    this.#pauses = 0;
    this.#forgive();
  }

  /** Waits after an attempt that neither failed nor got anywhere. There may be any number of those. */
  pause(): Promise<void> {
    this.#forgive();
    return this.#backOff(0);
  }

  /** Returns when it is time for another attempt, or throws the error that users should see. */
  async pauseOrThrow(error: unknown): Promise<void> {
    if (this.#signal.aborted) throw cancellation();
    const invitation = requestedDelay(error);
    if (invitation !== undefined) this.#downSince = undefined;
    const isWorthIt = invitation !== undefined || (mayPass(error) && this.#hasPatience());
    if (!isWorthIt || ++this.#failures > MOST_RETRIES) throw translateError(error, this.#address);
    await this.#backOff(Math.min(invitation ?? 0, LONGEST_INVITATION));
  }

  #forgive(): void {
    this.#failures = 0;
    this.#downSince = undefined;
  }

  #hasPatience(): boolean {
    const now = performance.now();
    // An attempt that lasted was connected, as when a gateway drops a long query for being quiet.
    if (this.#downSince === undefined || now - this.#attemptStart > PATIENCE) this.#downSince = now;
    return now - this.#downSince < PATIENCE;
  }

  async #backOff(atLeast: number): Promise<void> {
    // The jitter keeps clients that failed together from coming back together.
    const pause =
      Math.min(FIRST_PAUSE * 4 ** this.#pauses++, LONGEST_PAUSE) * (1 - Math.random() / 4);
    await setTimeout(Math.max(pause, atLeast), undefined, { signal: this.#signal }).catch(() =>
      Promise.reject(cancellation()),
    );
    this.#attemptStart = performance.now();
  }
}
