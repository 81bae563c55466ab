// Users' values in the form that `JSON.stringify` writes without an error and without a loss.
import { Float } from "../float.ts";
import { Matrix } from "../matrices.ts";
import { entriesOf, isDict, isList } from "../value-guards.ts";
import { Vector } from "../vectors.ts";

/** What JSON has no number for becomes text. A value that has a `toJSON` is left to it. */
export function plainDataOf(value: unknown): unknown {
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (typeof value === "bigint")
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Float) return plainDataOf(value.value);
  if (value instanceof Uint8Array) return Buffer.from(value).toString("base64");
  if (isList(value)) return Array.from(value, plainDataOf);
  if (value instanceof Vector || value instanceof Matrix) return plainDataOf({ ...value });
  return isDict(value) ? plainObjectOf(entriesOf(value)) : value;
}

/** A name that comes again gets a number, so that `id` and `id` are `id` and `id_2`. */
export function plainObjectOf(entries: readonly (readonly [unknown, unknown])[]): object {
  const named = entries.map(([key, value]) => [nameOf(key), value] as const);
  const given = new Set(named.map(([name]) => name));
  const members = new Map<string, unknown>();
  for (const [name, value] of named) {
    let free = name;
    for (let count = 2; members.has(free) || (free !== name && given.has(free)); count++)
      free = `${name}_${count}`;
    members.set(free, plainDataOf(value));
  }
  return Object.fromEntries(members);
}

/** Whether `JSON.stringify` does right by `value` as it is. */
export function isPlainData(value: unknown): boolean {
  return Array.isArray(value) ? value.every(isPlainData) : plainDataOf(value) === value;
}

/** The key of a map is the text that it would be as a value, or else its JSON. */
function nameOf(key: unknown): string {
  if (typeof key === "string") return key;
  const json = JSON.stringify(plainDataOf(key) ?? null);
  return json.startsWith('"') ? JSON.parse(json) : json;
}
