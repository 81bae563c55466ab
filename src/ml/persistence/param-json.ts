// Params as Spark's metadata has them. It reads `2.0` as a double, and refuses `2`.
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { describeValue } from "../../errors/suggestions.ts";
import type { DataType } from "../../types/data-type.ts";
import { ArrayType } from "../../types/data-type.ts";
import { DOUBLE } from "../../types/standard-types.ts";
import { isPlainObject } from "../../types/value-guards.ts";
import { DenseVector, SparseVector, Vector } from "../../types/vectors.ts";
import type { Param } from "../param/param.ts";
import { sparkTypeOf } from "../param/type-converters.ts";

const DOUBLES = new ArrayType(DOUBLE);
const WORDS = new Map([
  ["NaN", Number.NaN],
  ["Inf", Infinity],
  ["-Inf", -Infinity],
]);
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*/g;

export function paramsJson(values: ReadonlyMap<Param, unknown>): string {
  const entries = Array.from(
    values,
    ([{ name, typeConverter }, value]) =>
      `${JSON.stringify(name)}:${jsonOf(value, sparkTypeOf(typeConverter), name)}`,
  );
  return `{${entries}}`;
}

function jsonOf(value: unknown, type: DataType | undefined, name: string): string {
  if (Array.isArray(value))
    return `[${value.map((item) => jsonOf(item, type?.kind === "array" ? type.elementType : undefined, name))}]`;
  if (value instanceof Vector && type) {
    const form =
      value instanceof SparseVector ? `0,"size":${value.size},"indices":[${value.indices}]` : 1;
    return `{"type":${form},"values":${jsonOf(value.values, DOUBLES, name)}}`;
  }
  if (typeof value === "number" && type?.kind === "double") {
    const word = [...WORDS].find(([, number]) => Object.is(number, value))?.[0];
    return word
      ? `"${word}"`
      : Object.is(value, -0)
        ? "-0.0"
        : String(value).replace(/^-?\d+$/, "$&.0");
  }
  if (typeof value === "bigint" && type) return String(value);
  if (isPlainObject(value))
    return `{${Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${jsonOf(item, undefined, name)}`)}}`;
  if (
    value === null ||
    Number.isFinite(value) ||
    typeof value === "string" ||
    typeof value === "boolean"
  )
    return JSON.stringify(value);
  throw new IllegalArgumentException(
    `The param \`${name}\` holds ${describeValue(value)}, which JSON cannot keep.`,
  );
}

/** `JSON.parse`, but that a whole number too long for a double becomes text. */
export function parseMetadata(text: string): unknown {
  return JSON.parse(
    text.replace(TOKEN, (token) =>
      /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
    ),
  );
}

/** What `json` stands for. The param's converter then checks it. */
export function paramValueOf(json: unknown, type: DataType | undefined): unknown {
  if (type?.kind === "array" && Array.isArray(json))
    return json.map((item) => paramValueOf(item, type.elementType));
  if (type?.kind === "double" && typeof json === "string")
    return WORDS.get(json.replace("Infinity", "Inf")) ?? json;
  if (type?.kind === "long" && typeof json === "string" && /^-?\d+$/.test(json))
    return BigInt(json);
  if (type?.kind !== "vector" || !isPlainObject(json)) return json;
  const [indices = [], values = []] = [json.indices, json.values].map((list) =>
    Array.isArray(list) ? list.map((item) => Number(paramValueOf(item, DOUBLE))) : [],
  );
  return json.type === 0
    ? new SparseVector(Number(json.size), indices, values)
    : new DenseVector(values);
}
