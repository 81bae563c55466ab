import { type Batch, batchOf, type Cell } from "../types/cell.ts";
import { type DataType, StructField, StructType } from "../types/data-type.ts";
import type { JsonObject } from "../types/type-json.ts";
import type { JoinType, SetOperator } from "./plan.ts";
import type { Source } from "./source.ts";
import type { Supply } from "./supply.ts";
import {
  type Call,
  childrenOf,
  type OuterParameter,
  type Reference,
  type SortKey,
  type Subquery,
  type Typed,
  type WindowValue,
} from "./typed.ts";

/** A column. Its id tells it from every other; its name is only for people. */
export interface Attribute {
  readonly id: number;
  readonly name: string;
  readonly type: DataType;
  readonly nullable: boolean;
  readonly metadata: JsonObject;
  /** The alias of the DataFrame that it comes from. */
  readonly qualifier?: string | undefined;
  /** The catalog and the database of the table that `qualifier` names. */
  readonly namespace?: readonly string[] | undefined;
  /** The columns that it stands in for, having been given a new id on the right of a self-join. */
  readonly copyOf?: readonly { readonly id: number; readonly within: Resolved }[];
}

/** A column with the expression that computes it. */
export interface Computed<Value extends Typed = Typed> {
  readonly attribute: Attribute;
  readonly value: Value;
}

/** A column at the end, or in the place of another. */
export interface Change {
  readonly column: Computed;
  readonly replaced: Attribute | undefined;
}

/** A key of a grouping. One of a grouping set reads a copy of what was `written`, which may be null. */
export interface GroupKey extends Computed {
  readonly written?: Typed | undefined;
}

/** Rows that the engine holds for as long as this object lives. Until they are written, those of `source` or `supply`, or none. */
export interface StoredTable {
  readonly source?: Resolved;
  readonly supply?: Supply;
}

/** A query after analysis. Every DataFrame operation comes down to these few operators. */
export type Resolved = {
  [Kind in keyof Operators]: {
    readonly kind: Kind;
    readonly output: readonly Attribute[];
  } & Readonly<Operators[Kind]>;
}[keyof Operators];
export type ResolvedOf<Kind extends Resolved["kind"]> = Extract<Resolved, { kind: Kind }>;

interface Operators {
  local: { batch: Batch };
  range: { start: bigint; end: bigint; step: bigint };
  /** Of all plans, only this one changes: as in Spark, a refresh gives it the files that are there now. */
  scan: { source: Source };
  stored: { table: StoredTable };
  /** The rows of `anchor`, and those that `step` makes of the `previous` ones, until it makes none or there are `most`. */
  recursive: {
    anchor: Resolved;
    step: Resolved;
    previous: StoredTable;
    levels: number;
    most: number | undefined;
  };
  project: {
    input: Resolved;
    columns: readonly Computed[];
    /** Columns of `input` that later steps may still name: the keys of a join by name. */
    hidden?: readonly Attribute[];
    /** Whether later steps see nothing of `input`, as after `alias`. */
    isOpaque?: boolean;
    /** All that sets it apart from `input`, if it is an extension of that. */
    change?: Change | undefined;
  };
  filter: { input: Resolved; condition: Typed };
  sort: { input: Resolved; keys: readonly SortKey[] };
  slice: { input: Resolved; offset: number; limit: number | undefined };
  deduplicate: { input: Resolved; keys: readonly Attribute[] };
  aggregate: { input: Resolved; keys: readonly GroupKey[]; aggregates: readonly Computed<Call>[] };
  window: { input: Resolved; window: Computed<WindowValue> };
  generate: { input: Resolved; generator: Call; generated: readonly Attribute[] };
  join: {
    left: Resolved;
    right: Resolved;
    type: JoinType;
    condition: Typed | undefined;
    /** The values of the left row that the right side reads, in a lateral join. */
    parameters?: readonly OuterParameter[];
  };
  /** Both sides have the types of the output, in its order. */
  setOperation: {
    left: Resolved;
    right: Resolved;
    operator: SetOperator;
    keepsDuplicates: boolean;
  };
}

/** What a SELECT without FROM reads. */
export const ONE_ROW: Resolved = { kind: "range", start: 0n, end: 1n, step: 1n, output: [] };

let lastId = 0;

export function newId(): number {
  return ++lastId;
}

/** A new column for each field of `schema`. */
export function attributesOf(schema: StructType): Attribute[] {
  return schema.fields.map(({ name, dataType, nullable, metadata }) => {
    return { id: newId(), name, type: dataType, nullable, metadata };
  });
}

export function schemaOf({ output }: Pick<Resolved, "output">): StructType {
  return new StructType(output.map((a) => new StructField(a.name, a.type, a.nullable, a.metadata)));
}

export function referenceTo({ id, name, type, nullable, metadata }: Attribute): Reference {
  return { kind: "reference", id, name, text: name, type, nullable, metadata };
}

/** A new column that holds `value`. */
export function compute<Value extends Typed>(
  value: Value,
  name = value.name ?? value.text,
): Computed<Value> {
  const { type, nullable, metadata = {} } = value;
  return { attribute: { id: newId(), name, type, nullable, metadata }, value };
}

/** A column that passes through a projection as it is. */
export function keep(attribute: Attribute): Computed {
  return { attribute, value: referenceTo(attribute) };
}

export function project(input: Resolved, columns: readonly Computed[]): ResolvedOf<"project"> {
  return {
    kind: "project",
    input,
    columns,
    change: undefined,
    output: columns.map((column) => column.attribute),
  };
}

export function filter(input: Resolved, condition: Typed): Resolved {
  return { kind: "filter", input, condition, output: input.output };
}

export function sort(input: Resolved, keys: readonly SortKey[]): Resolved {
  return { kind: "sort", input, keys, output: input.output };
}

export function generate(
  input: Resolved,
  generator: Call,
  generated: readonly Attribute[],
): Resolved {
  return { kind: "generate", input, generator, generated, output: [...input.output, ...generated] };
}

export function localRows(schema: StructType, rows: readonly (readonly Cell[])[]): Resolved {
  return { kind: "local", batch: batchOf(rows, schema.length), output: attributesOf(schema) };
}

export function inputsOf(plan: Resolved): Resolved[] {
  if ("input" in plan) return [plan.input];
  if (plan.kind === "recursive") return [plan.anchor, plan.step];
  return "left" in plan ? [plan.left, plan.right] : [];
}

/** The expressions that the topmost operator of `plan` computes. */
export function valuesOf(plan: Resolved): readonly Typed[] {
  const of = (items: readonly { readonly value: Typed }[]) => items.map(({ value }) => value);
  switch (plan.kind) {
    case "project":
      return of(plan.change ? [plan.change.column] : plan.columns);
    case "filter":
      return [plan.condition];
    case "sort":
      return of(plan.keys);
    case "aggregate":
      return of([...plan.keys, ...plan.aggregates]);
    case "window":
      return [plan.window.value];
    case "generate":
      return [plan.generator];
    case "join":
      return plan.condition ? [plan.condition] : [];
    default:
      return [];
  }
}

/** The subqueries in `values`, each after those that it is given the results of. */
export function subqueriesIn(values: readonly Typed[], found: Subquery[] = []): Subquery[] {
  for (const value of values) {
    if (value.kind === "reference") continue;
    subqueriesIn(childrenOf(value), found);
    if (value.kind === "subquery") found.push(value);
  }
  return found;
}

/** `plan` and every plan that it reads, those of its subqueries too. */
export function partsOf(plan: Resolved): Set<Resolved> {
  const parts = new Set([plan]);
  for (const part of parts) {
    for (const input of inputsOf(part)) parts.add(input);
    for (const subquery of subqueriesIn(valuesOf(part))) parts.add(subquery.plan);
  }
  return parts;
}
