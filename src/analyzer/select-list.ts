import { present, sparkError } from "../errors/conditions.ts";
import { roleOf } from "../functions/registry.ts";
import type { Expression } from "../plan/expression.ts";
import {
  type Attribute,
  attributesOf,
  type Computed,
  compute,
  keep,
  project,
  type Resolved,
} from "../plan/resolved.ts";
import type { Call, Typed } from "../plan/typed.ts";
import type { Context } from "./context.ts";
import { expose } from "./dropped-columns.ts";
import { resolveAnyRole, resolveExpression } from "./expression.ts";
import { findAggregate, Grouping } from "./grouping.ts";
import { type Scope, scopeOf } from "./scope.ts";
import { expandStar } from "./star.ts";
import { WindowStack } from "./window.ts";

/** The columns of a select, an `agg` or a `withColumns`, and the operators that they call for. */
export class SelectList {
  readonly #input: Resolved;
  readonly #scope: Scope;
  readonly #columns: Computed[] = [];
  readonly #aliases: Computed[] = [];
  readonly #generators: { generator: Call; generated: Attribute[] }[] = [];

  constructor(input: Resolved, context: Context) {
    this.#input = input;
    this.#scope = { ...scopeOf(context, input), lateral: this.#aliases };
  }

  /** Adds a column of the input as it is. */
  keep(attribute: Attribute): void {
    this.#columns.push(keep(attribute));
  }

  /** Adds the column or columns that `expression` stands for, and returns them. */
  add(expression: Expression): Computed[] {
    const columns = this.#resolve(expression);
    this.#columns.push(...columns);
    return columns;
  }

  /** The plan that computes the columns: for each group of `keys`, if they are given. */
  build(keys?: readonly Computed[]): Resolved {
    const calls = this.#generators.map(({ generator }) => generator);
    const values = [...this.#columns.map(({ value }) => value), ...calls];
    const grouping = (keys || values.some(findAggregate)) && new Grouping(this.#input, keys ?? []);
    const made = new Set(
      this.#generators.flatMap(({ generated }) => generated.map(({ id }) => id)),
    );
    const regroup = (value: Typed) => (grouping ? grouping.rewrite(value, made) : value);
    const columns = this.#columns.map((column) => ({ ...column, value: regroup(column.value) }));
    const operands = calls.map((call) => call.args.map(regroup));

    // As in Spark, windows see the rows before a generator multiplies them.
    const windows = new WindowStack(grouping ? grouping.operator() : expose(this.#input, values));
    const lifted = columns.map((column) => ({ ...column, value: windows.lift(column.value) }));
    const args = operands.map((ofCall) => ofCall.map((arg) => windows.lift(arg)));
    const rows = this.#generators.reduce<Resolved>((input, { generator: call, generated }, at) => {
      const generator = { ...call, args: present(args[at]) };
      return {
        kind: "generate",
        input,
        generator,
        generated,
        output: [...input.output, ...generated],
      };
    }, windows.plan);
    return project(rows, lifted);
  }

  #resolve(expression: Expression): Computed[] {
    const scope = this.#scope;
    if (expression.kind === "star") return expandStar(expression, scope).map((v) => this.#named(v));
    const inner = expression.kind === "alias" ? expression.operand : expression;
    const call =
      inner.kind === "call" && roleOf(inner.name) === "generator" && resolveAnyRole(inner, scope);
    if (call && call.kind === "call") {
      return this.#generate(call, expression.kind === "alias" ? expression.names : undefined);
    }
    const value = resolveExpression(expression, scope);
    if (expression.kind === "column") return [this.#named(value)];
    const column = compute(value, columnName(value));
    if (expression.kind === "alias") this.#aliases.push(column);
    return [column];
  }

  /** A column of the input keeps its id under any spelling of its name. A field is a new column. */
  #named(value: Typed): Computed {
    const column = compute(value);
    if (value.kind !== "reference" || value.text !== value.name) return column;
    const source = this.#scope.columns.find(({ id }) => id === value.id);
    return { attribute: { ...source, ...column.attribute, id: value.id }, value };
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

/** A cast of a named column keeps the name. */
function columnName(value: Typed): string {
  let inner = value;
  while (inner.kind === "cast" && inner.name === undefined && !inner.isWhole) inner = inner.operand;
  return inner.name ?? value.text;
}
