import { expectText, wrongType } from "../calls/arguments.ts";
import { isNumber } from "../types/float.ts";
import { isPlainObject } from "../types/value-guards.ts";

/** The arguments that came by position, and those in a last object. */
export function splitNamed(
  args: readonly unknown[],
): [readonly unknown[], Record<string, unknown>] {
  const last = args.at(-1);
  return isPlainObject(last) ? [args.slice(0, -1), last] : [args, {}];
}

export function optionTextOf(value: unknown, name: string): string {
  if (typeof value === "string" || typeof value === "boolean") return String(value);
  if (isNumber(value)) return String(value.valueOf());
  throw wrongType(name, "a string, a number or a boolean", value);
}

/** A writer's options. Letter case does not tell keys apart, but is kept for the sources that mind it. */
export class WriterOptions {
  readonly #entries = new Map<string, [key: string, value: string]>();

  /** A null changes nothing. */
  set(key: unknown, value: unknown): void {
    const name = expectText(key, "key");
    if (value != null) this.#entries.set(name.toLowerCase(), [name, optionTextOf(value, name)]);
  }

  values(): Record<string, string> {
    return Object.fromEntries(this.#entries.values());
  }
}
