import { notImplemented, sparkError } from "../errors/conditions.ts";
import { fingerprint } from "../plan/fingerprint.ts";
import {
  type Computed,
  compute,
  type GroupKey,
  project,
  type Resolved,
  type ResolvedOf,
  referenceTo,
} from "../plan/resolved.ts";
import {
  type Call,
  childrenOf,
  findWithin,
  hasRole,
  isRandom,
  mapChildren,
  referencedIds,
  type Typed,
} from "../plan/typed.ts";
import { expose } from "./dropped-columns.ts";
import { groupingValue, isGroupingCall } from "./grouping-sets.ts";

export function findAggregate(value: Typed): Typed | undefined {
  return findWithin(value, (part) => hasRole(part, "aggregate"));
}

/** Whether `value` reads a column outside any aggregate. */
export function readsRow(value: Typed): boolean {
  return (
    !hasRole(value, "aggregate") && (value.kind === "reference" || childrenOf(value).some(readsRow))
  );
}

/** The plan that computes `columns` for each group of `keys`. */
export function aggregated(
  input: Resolved,
  keys: readonly Computed[],
  columns: readonly Computed[],
): Resolved {
  const grouping = new Grouping(input, keys);
  const rewritten = columns.map((column) => ({ ...column, value: grouping.rewrite(column.value) }));
  return { ...project(grouping.operator(), rewritten), isOpaque: true };
}

/** Builds an aggregate operator from expressions that are to be computed for each group. */
export class Grouping {
  readonly #input: Resolved;
  readonly #keys: Map<string, GroupKey>;
  readonly #aggregates: Map<string, Computed<Call>>;

  constructor(
    input: Resolved,
    keys: readonly GroupKey[],
    aggregates: readonly Computed<Call>[] = [],
  ) {
    this.#input = input;
    this.#keys = new Map(keys.map((key) => [fingerprint(key.written ?? key.value), key]));
    this.#aggregates = new Map(aggregates.map((call) => [fingerprint(call.value), call]));
  }

  /** `value` in terms of the operator's keys and aggregates, and of the columns in `ready`. */
  rewrite(value: Typed, ready: ReadonlySet<number> = new Set()): Typed {
    if (value.kind === "literal") return value;
    const identity = fingerprint(value);
    const known = this.#keys.get(identity) ?? this.#aggregates.get(identity);
    if (known) return referenceTo(known.attribute);
    if (isGroupingCall(value)) return groupingValue(value, [...this.#keys.values()]);
    if (value.kind === "reference" && !ready.has(value.id)) throw this.#ungrouped(value);
    if (!hasRole(value, "aggregate"))
      return mapChildren(value, (child) => this.rewrite(child, ready));
    const isNested = (part: Typed) => hasRole(part, "aggregate") || part.kind === "window";
    if (childrenOf(value).some((operand) => findWithin(operand, isNested))) {
      const message = `"${value.text}" has an aggregate or a window inside it. Compute that in a step of its own.`;
      throw sparkError("NESTED_AGGREGATE_FUNCTION", message);
    }
    if (findWithin(value, ({ kind }) => kind === "outer") && referencedIds([value]).length === 0) {
      throw notImplemented(
        `"${value.text}", an aggregate of the enclosing query within a subquery,`,
        "Give it an alias out there.",
      );
    }
    if (findWithin(value, isRandom)) {
      const message = `"${value.text}" has a random value inside it. Add that with withColumn first.`;
      throw sparkError("AGGREGATE_FUNCTION_WITH_NONDETERMINISTIC_EXPRESSION", message);
    }
    const aggregate = compute(value);
    this.#aggregates.set(identity, aggregate);
    return referenceTo(aggregate.attribute);
  }

  operator(): ResolvedOf<"aggregate"> {
    const [keys, aggregates] = [[...this.#keys.values()], [...this.#aggregates.values()]];
    const columns = [...keys, ...aggregates];
    const input = expose(
      this.#input,
      columns.map(({ value }) => value),
    );
    return { kind: "aggregate", input, keys, aggregates, output: columns.map((c) => c.attribute) };
  }

  #ungrouped({ text }: Typed): Error {
    const advice = "Group by it, or put it inside an aggregate such as first() or max().";
    return this.#keys.size > 0
      ? sparkError("MISSING_AGGREGATION", `"${text}" has many values in a group. ${advice}`)
      : sparkError(
          "MISSING_GROUP_BY",
          `"${text}" has a value for each row, beside an aggregate of all rows. ${advice}`,
        );
  }
}
