import { notImplemented, sparkError } from "../errors/conditions.ts";
import { IllegalArgumentException } from "../errors/exceptions.ts";
import type { ReadRequest } from "../plan/source.ts";
import { parseDouble } from "../types/parse/floating.ts";
import { parseInteger } from "../types/parse/integer.ts";
import { notify } from "./notices.ts";

/** A reader's options, looked up by the names that Spark documents. */
export class Options {
  readonly #values: Map<string, string>;

  /** The keys of `values` are in lower case. */
  constructor(values: Readonly<Record<string, string>>) {
    this.#values = new Map(Object.entries(values));
  }

  text(name: string): string | undefined {
    return this.#values.get(name.toLowerCase());
  }

  flag(name: string): boolean | undefined {
    return this.#parsed(name, parseBoolean, "true or false");
  }

  integer(name: string): number | undefined {
    return this.#parsed(name, parseInteger, "a whole number");
  }

  number(name: string): number | undefined {
    return this.#parsed(name, parseDouble, "a number");
  }

  /** One character, or empty text where the user turned the feature off. */
  character(name: string): string | undefined {
    const text = this.text(name);
    if (text === undefined || text.length <= 1) return text;
    const message = `The option \`${name}\` takes one character, not ${JSON.stringify(text)}.`;
    throw sparkError("OPTION_VALUE_EXCEEDS_ONE_CHARACTER", message);
  }

  /** What ends a line of JSON or of text. */
  lineSep(): string | undefined {
    const text = this.text("lineSep");
    if (text === "") throw new IllegalArgumentException("The option `lineSep` cannot be empty.");
    return text;
  }

  /** Refuses options that Spark obeys and Iskra cannot. */
  refuse(...names: string[]): void {
    const given = names.find((name) => this.text(name) !== undefined);
    if (given) throw notImplemented(`The option \`${given}\``);
  }

  #parsed<T>(name: string, parse: (text: string) => T | undefined, what: string): T | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = parse(text);
    if (value !== undefined) return value;
    const message = `The option \`${name}\` takes ${what}, not ${JSON.stringify(text)}.`;
    throw new IllegalArgumentException(message);
  }
}

/** `true` or `false`, in either case. */
export function parseBoolean(text: string): boolean | undefined {
  const word = text.toLowerCase();
  return word === "true" || word === "false" ? word === "true" : undefined;
}

/** Spark's sample depends on its tasks, and a type from it turns other values to null. So all rows are read. */
export function checkSamplingRatio(request: Pick<ReadRequest, "options" | "detects">): void {
  const ratio = new Options(request.options).number("samplingRatio") ?? 1;
  if (!(ratio > 0))
    throw new IllegalArgumentException(
      `The option \`samplingRatio\` should be above 0, not ${ratio}.`,
    );
  if (ratio > 0.99) return;
  if (!request.detects)
    throw notImplemented("Inference from a sample", "Leave out `samplingRatio` to use every row.");
  notify("Types are inferred from every row, where a cluster would go by `samplingRatio`.");
}
