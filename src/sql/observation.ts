import { randomUUID } from "node:crypto";
import { expectText } from "../calls/arguments.ts";
import { sparkError } from "../errors/conditions.ts";
import type { Value } from "../types/value.ts";
import { METRICS } from "./operations/observing.ts";

/**
 * Aggregates of a DataFrame, taken at the first action that reads it.
 *
 * @example
 * const seen = new Observation();
 * staff.observe(seen, F.count("pay").alias("paid")).collect();
 * seen.get.paid; // => 4
 */
export class Observation {
  readonly #name: string;

  constructor(name?: string | { name?: string } | null) {
    const given = typeof name === "object" ? name?.name : name;
    this.#name = expectText(given ?? randomUUID(), "name");
    if (this.#name === "")
      throw sparkError("CANNOT_BE_EMPTY", "The name of an observation cannot be empty.");
    METRICS.set(this, { state: "new" });
  }

  /** The aggregates by name. */
  get get(): Record<string, Value> {
    const metrics = METRICS.get(this);
    if (metrics?.state === "taken") return { ...metrics.values };
    const advice =
      metrics?.state === "new"
        ? "Give it to df.observe()"
        : "Run an action on the DataFrame that observe() returned";
    throw sparkError(
      "NO_OBSERVE_BEFORE_GET",
      `The observation ${this.#name} has nothing yet. ${advice} first.`,
    );
  }
}
