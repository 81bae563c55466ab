import { IllegalArgumentException } from "../errors/exceptions.ts";
import type { Json, JsonObject } from "./type-json.ts";

/** What Spark ML records, under `ml_attr`, about a column of numbers or one slot of a vector. */
export interface Attribute {
  readonly type: AttributeType;
  readonly name?: string | undefined;
  /** The label of each index, for a nominal or a binary attribute. */
  readonly labels?: readonly string[] | undefined;
  /** The number of categories, for a nominal attribute that has no labels. */
  readonly categoryCount?: number | undefined;
  /** The facts that stages only pass on, such as a range, under Spark's keys. */
  readonly details?: JsonObject | undefined;
}

/** What is known about a column of vectors: the size, the size and each slot, or nothing. */
export interface AttributeGroup {
  readonly size?: number | undefined;
  readonly slots?: readonly Attribute[] | undefined;
}

const TYPES = ["numeric", "nominal", "binary"] as const;
type AttributeType = (typeof TYPES)[number];

const DETAILS = { numeric: ["min", "max", "std", "sparsity"], nominal: ["ord"], binary: [] };

/** The attribute in the metadata of a column of numbers, if there is one. */
export function readAttribute({ ml_attr }: JsonObject): Attribute | undefined {
  if (ml_attr === undefined) return undefined;
  const json = expect(ml_attr, isObject, "an object");
  return parseAttribute(expect(json.type ?? "numeric", isType, TYPES.join(" or ")), json);
}

/** The metadata of a column of numbers. */
export function attributeMetadata(attribute: Attribute): JsonObject {
  const { type } = attribute;
  return { ml_attr: { ...attributeJson(attribute), ...(type !== "numeric" && { type }) } };
}

/** The group in the metadata of a column of vectors. */
export function readAttributeGroup({ ml_attr = {} }: JsonObject): AttributeGroup {
  const { num_attrs, attrs } = expect(ml_attr, isObject, "an object");
  if (num_attrs === undefined && attrs === undefined) return {};
  const size = expect(num_attrs, isCount, "a count in num_attrs");
  if (attrs === undefined) return { size };

  const slots = new Array<Attribute>(size).fill({ type: "numeric" });
  const isSlot = (idx?: Json): idx is number => isCount(idx) && idx < size;
  const lists = expect(attrs, isObject, "an object in attrs");
  for (const type of TYPES) {
    for (const json of expect(lists[type] ?? [], isListOf(isObject), `a list in attrs.${type}`)) {
      slots[expect(json.idx, isSlot, `an idx below ${size}`)] = parseAttribute(type, json);
    }
  }
  return { size, slots };
}

/** The metadata of a column of vectors. As in Spark, a numeric slot with no facts is not listed. */
export function attributeGroupMetadata({
  slots,
  size = slots?.length,
}: AttributeGroup): JsonObject {
  const attrs: Partial<Record<AttributeType, JsonObject[]>> = {};
  for (const [idx, attribute] of slots?.entries() ?? []) {
    const { type } = attribute;
    const json = attributeJson(attribute);
    if (type === "numeric" && Object.keys(json).length === 0) continue;
    attrs[type] ??= [];
    attrs[type].push({ ...json, idx });
  }
  return { ml_attr: withoutUndefined({ num_attrs: size, attrs: slots && attrs }) };
}

function parseAttribute(type: AttributeType, json: JsonObject): Attribute {
  const optional = <T extends Json>(key: string, guard: Guard<T>, what: string) =>
    json[key] === undefined ? undefined : expect(json[key], guard, `${what} in ${key}`);
  return {
    type,
    name: optional("name", isText, "text"),
    labels: type === "numeric" ? undefined : optional("vals", isListOf(isText), "a list of labels"),
    categoryCount: type === "nominal" ? optional("num_vals", isCount, "a count") : undefined,
    details: withoutUndefined(Object.fromEntries(DETAILS[type].map((key) => [key, json[key]]))),
  };
}

function attributeJson({ name, labels, categoryCount, details }: Attribute): JsonObject {
  if (name === "") {
    throw new IllegalArgumentException(
      "Spark ML allows no empty name for a column or a slot. Slots are named after labels, so " +
        "if a label is empty, replace it before indexing.",
    );
  }
  return withoutUndefined({ ...details, vals: labels, num_vals: categoryCount, name });
}

function withoutUndefined(object: Record<string, Json | undefined>): JsonObject {
  const entries = Object.entries(object);
  return Object.fromEntries(
    entries.filter((entry): entry is [string, Json] => entry[1] !== undefined),
  );
}

type Guard<T extends Json> = (json?: Json) => json is T;

const isText = (json?: Json) => typeof json === "string";
const isCount = (json?: Json): json is number => Number.isInteger(json) && Number(json) >= 0;
const isType = (json?: Json): json is AttributeType => TYPES.some((type) => type === json);
const isObject = (json?: Json): json is JsonObject =>
  typeof json === "object" && json !== null && !Array.isArray(json);

function isListOf<T extends Json>(isItem: Guard<T>): Guard<readonly T[]> {
  return (json): json is readonly T[] => Array.isArray(json) && json.every(isItem);
}

/** Metadata can come from a file or from a user, so its shape is checked. */
function expect<T extends Json>(json: Json | undefined, guard: Guard<T>, what: string): T {
  if (guard(json)) return json;
  const found = JSON.stringify(json)?.slice(0, 60) ?? "nothing";
  throw new IllegalArgumentException(
    `A column's ml_attr metadata needs ${what}, and has ${found}.`,
  );
}
