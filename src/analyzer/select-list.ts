import { present, sparkError } from "../errors/conditions.ts";
import { roleOf } from "../functions/registry.ts";
import type { Expression } from "../plan/expression.ts";
import {
  type Attribute,
  attributesOf,
  type Computed,
  compute,
  filter,
  generate,
  keep,
  project,
  type Resolved,
} from "../plan/resolved.ts";
import { type Call, findWithin, referencedIds, type Typed } from "../plan/typed.ts";
import { listed } from "./columns.ts";
import type { Context } from "./context.ts";
import { expose } from "./dropped-columns.ts";
import { parsed, resolveAnyRole, resolveExpression } from "./expression.ts";
import { expectCondition, expectRowwise } from "./filter.ts";
import { findAggregate, Grouping } from "./grouping.ts";
import { expanded, type GroupKeys } from "./grouping-sets.ts";
import { findColumn, type Scope, scopeOf } from "./scope.ts";
import { expandMatching, expandStar } from "./star.ts";
import { WindowStack } from "./window.ts";

/** The conditions that SQL may put on the groups, and on the results of the windows. */
interface Conditions {
  readonly having?: Expression | undefined;
  readonly qualify?: Expression | undefined;
}

/** The columns of a select, an `agg` or a `withColumns`, and the operators that they call for. */
export class SelectList {
  readonly #input: Resolved;
  readonly #scope: Scope;
  readonly #columns: Computed[] = [];
  readonly #aliases: Computed[] = [];
  readonly #generators: { generator: Call; generated: Attribute[] }[] = [];

  /** The columns with the ids in `optional` are read as nullable. */
  constructor(input: Resolved, context: Context, optional?: ReadonlySet<number>) {
    const scope = scopeOf(context, input);
    const columns = optional
      ? listed(input.output.map((a) => (optional.has(a.id) ? { ...a, nullable: true } : a)))
      : scope.columns;
    this.#input = input;
    const timeWindow: Scope["timeWindow"] = {};
    const fallbacks = () => (timeWindow.current ? [[timeWindow.current.attribute]] : []);
    this.#scope = {
      ...scope,
      columns,
      lateral: this.#aliases,
      timeWindow,
      fallbacks,
    };
  }

  /** Adds a column of the input as it is. */
  keep(attribute: Attribute): void {
    this.#columns.push(keep(attribute));
  }

  /** Adds the column or columns that `expression` stands for, and returns them. */
  add(expression: Expression): Computed[] {
    const columns = this.#resolve(parsed(expression, this.#scope));
    for (const column of columns) this.#columns.push(column);
    return columns;
  }

  /** An expression that is no column of the list, and may use its aliases. */
  resolve(expression: Expression): Typed {
    return resolveExpression(expression, this.#scope);
  }

  /** Whether `key` is the word ALL, and no column of that name. */
  isAll(key: Expression): boolean {
    return isAll(key, this.#scope);
  }

  /** The plan that computes the columns: for each group, if `groups` are given. */
  build(groups?: GroupKeys, conditions: Conditions = {}): Resolved {
    const having =
      conditions.having && expectRowwise(this.#resolveHaving(conditions.having, groups));
    const qualify = conditions.qualify && this.#resolveQualify(conditions.qualify);
    const calls = this.#generators.map(({ generator }) => generator);
    const values = [
      ...this.#columns.map(({ value }) => value),
      ...calls,
      ...(qualify ? [qualify] : []),
    ];
    const keys = groups ?? (values.some(findAggregate) && { keys: [] });
    const input =
      this.#scope.timeWindow?.current?.attach(
        this.#input,
        groups?.keys.map(({ value }) => value),
      ) ?? this.#input;
    const grouping = keys && new Grouping(...expanded(input, keys, this.#scope.semantics));
    const made = new Set(
      this.#generators.flatMap(({ generated }) => generated.map(({ id }) => id)),
    );
    const regroup = (value: Typed) => (grouping ? grouping.rewrite(value, made) : value);
    const columns = this.#columns.map((column) => withValue(column, regroup(column.value)));
    const operands = calls.map((call) => call.args.map(regroup));
    const [ofGroups, ofWindows] = [having, qualify].map(
      (condition) => condition && regroup(condition),
    );
    const source = grouping ? grouping.operator() : expose(input, values);

    // As in Spark, windows see the rows before a generator multiplies them.
    const windows = new WindowStack(ofGroups ? filter(source, ofGroups) : source);
    const lifted = columns.map((column) => withValue(column, windows.lift(column.value)));
    const args = operands.map((ofCall) => ofCall.map((arg) => windows.lift(arg)));
    const kept = ofWindows && windows.lift(ofWindows);
    const rows = this.#generators.reduce<Resolved>(
      (input, { generator, generated }, at) =>
        generate(input, { ...generator, args: present(args[at]) }, generated),
      windows.plan,
    );
    return project(kept ? filter(rows, kept) : rows, lifted);
  }

  /** A name in HAVING is a key, or else a column of the result. Within an aggregate it is one of the input. */
  #resolveHaving(condition: Expression, groups: GroupKeys | undefined): Typed {
    const inKeys = new Set(referencedIds(groups?.keys.map(({ value }) => value) ?? []));
    const columns = listed(this.#scope.columns.all().filter(({ id }) => inKeys.has(id)));
    return expectCondition(
      resolveExpression(condition, { ...this.#scope, columns, grouped: this.#scope }),
    );
  }

  #resolveQualify(expression: Expression): Typed {
    const condition = expectCondition(this.resolve(expression));
    const values = [condition, ...this.#columns.map(({ value }) => value)];
    if (values.some((value) => findWithin(value, ({ kind }) => kind === "window")))
      return condition;
    throw sparkError(
      "QUALIFY_REQUIRES_WINDOW_FUNCTION",
      "QUALIFY needs a window, in it or among the columns. Use WHERE.",
    );
  }

  #resolve(expression: Expression): Computed[] {
    const scope = this.#scope;
    if (expression.kind === "star") return expandStar(expression, scope).map((v) => this.#named(v));
    if (expression.kind === "columnsMatching")
      return expandMatching(expression, scope).map((v) => this.#named(v));
    const inner = expression.kind === "alias" ? parsed(expression.operand, scope) : expression;
    const call =
      inner.kind === "call" && roleOf(inner.name) === "generator" && resolveAnyRole(inner, scope);
    if (call && call.kind === "call") {
      return this.#generate(call, expression.kind === "alias" ? expression.names : undefined);
    }
    const value = resolveExpression(
      expression.kind === "alias" ? { ...expression, operand: inner } : expression,
      scope,
    );
    if (expression.kind === "column") return [this.#named(value)];
    const column = compute(value, columnName(value));
    if (expression.kind === "alias") this.#aliases.push(column);
    return [column];
  }

  /** A column of the input keeps its id under any spelling of its name. A field is a new column. */
  #named(value: Typed): Computed {
    const column = compute(value);
    if (value.kind !== "reference" || value.text !== value.name) return column;
    return {
      attribute: { ...this.#scope.columns.withId(value.id), ...column.attribute, id: value.id },
      value,
    };
  }

  #generate(generator: Call, names: readonly string[] | undefined): Computed[] {
    const fields = generator.type.kind === "struct" ? attributesOf(generator.type) : [];
    if (names && names.length !== fields.length) {
      const message = `"${generator.text}" makes ${fields.length} columns, and got ${names.length} aliases.`;
      throw sparkError("UDTF_ALIAS_NUMBER_MISMATCH", message);
    }
    const generated = fields.map((field, index) => ({
      ...field,
      name: names?.[index] ?? field.name,
    }));
    this.#generators.push({ generator, generated });
    return generated.map(keep);
  }
}

export function isAll(key: Expression, scope: Scope): boolean {
  return key.kind === "column" && key.name.toLowerCase() === "all" && !findColumn(key, scope);
}

/** A key of a grouping set may be null where the value that it stands for is not. */
function withValue(column: Computed, value: Typed): Computed {
  if (value === column.value) return column;
  const { attribute } = column;
  return {
    attribute: value.nullable && !attribute.nullable ? { ...attribute, nullable: true } : attribute,
    value,
  };
}

/** A cast of a named column keeps the name. */
export function columnName(value: Typed): string {
  let inner = value;
  while (inner.kind === "cast" && inner.name === undefined && !inner.isWhole) inner = inner.operand;
  return inner.name ?? value.text;
}
