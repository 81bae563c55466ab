import { notImplemented, present, sparkError } from "../errors/conditions.ts";
import { coerce } from "../functions/cast-rules.ts";
import { widerType } from "../functions/coercion.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { ColumnReference, SubqueryExpression } from "../plan/expression.ts";
import { fingerprint } from "../plan/fingerprint.ts";
import { compute, newId, project, type Resolved, referenceTo } from "../plan/resolved.ts";
import {
  mapChildren,
  type OuterParameter,
  type Semantics,
  type Subquery,
  type Typed,
} from "../plan/typed.ts";
import { sqlTypeName } from "../types/schema-text.ts";
import { BOOLEAN, isSameShape } from "../types/standard-types.ts";
import type { OuterColumns } from "./context.ts";
import { fieldAt } from "./extraction.ts";
import { findColumn, type Resolver, type Scope } from "./scope.ts";

/** DuckDB's time to plan doubles with each level. */
const DEEPEST = 16;

/** The row of `scope`, as a query within it sees it. What that query reads becomes its parameters. */
export class OuterRow implements OuterColumns {
  readonly depth: number;
  readonly #scope: Scope;
  readonly #parameters = new Map<string, OuterParameter>();

  constructor(scope: Scope) {
    this.#scope = scope;
    this.depth = (scope.context.surroundings.outer?.depth ?? 0) + 1;
    if (this.depth > DEEPEST)
      throw notImplemented(
        `Nesting more than ${DEEPEST} subqueries within expressions`,
        "Join some instead.",
      );
  }

  get parameters(): OuterParameter[] {
    return [...this.#parameters.values()];
  }

  isUsed(): boolean {
    return this.#parameters.size > 0;
  }

  find(column: ColumnReference): Typed | undefined {
    const value =
      findColumn(column, this.#scope) ?? findColumn(column, this.#scope.grouped ?? this.#scope);
    return value && this.pass(value);
  }

  /** What stands for `value` within the query. */
  pass(value: Typed): Typed {
    const parameter = this.#parameters.get(fingerprint(value)) ?? { id: newId(), value };
    this.#parameters.set(fingerprint(value), parameter);
    const { type, nullable, name, text } = value;
    return { kind: "outer", id: parameter.id, type, nullable, name, text: `outer(${text})` };
  }
}

export function resolveSubquery(
  { form, plan, operands }: SubqueryExpression,
  scope: Scope,
  { resolveExpression }: Resolver,
): Subquery {
  const outer = new OuterRow(scope);
  // Only a query that names files has anything to wait for.
  const query = runBlocking(scope.context.analyze(plan, { outer }));
  const { parameters } = outer;
  const read = parameters.map(({ value }) => value.text).join(", ");
  const common = {
    kind: "subquery",
    id: newId(),
    form,
    plan: query,
    operands: [],
    parameters,
  } as const;
  if (form === "exists")
    return { ...common, type: BOOLEAN, nullable: false, text: `exists(${read})` };
  if (form === "scalar") {
    const [only, other] = query.output;
    if (only && !other)
      return { ...common, type: only.type, nullable: true, text: `scalarsubquery(${read})` };
    const message = `A subquery that stands for a value has one column, not ${query.output.length}.`;
    throw sparkError(
      "INVALID_SUBQUERY_EXPRESSION.SCALAR_SUBQUERY_RETURN_MORE_THAN_ONE_OUTPUT_COLUMN",
      message,
    );
  }
  const sought = soughtValues(
    operands.map((operand) => resolveExpression(operand, scope)),
    query,
    scope.semantics,
  );
  const row =
    sought.length > 1
      ? `named_struct(${sought.map((value, at) => `'${value.name ?? `_${at}`}', ${value.text}`).join(", ")})`
      : sought[0]?.text;
  const pairs = sought.map((value, at) =>
    comparable(value, referenceTo(present(query.output[at])), scope.semantics),
  );
  return {
    ...common,
    plan: project(
      query,
      pairs.map(([, column]) => compute(column)),
    ),
    operands: pairs.map(([value]) => value),
    type: BOOLEAN,
    nullable: pairs.flat().some(({ nullable }) => nullable),
    text: `(${row} IN (listquery(${read})))`,
  };
}

/**
 * As a value, Spark's IN of a subquery is false where SQL's is unknown, and so is its NOT IN. A NOT
 * reaches those within ANDs and ORs too. This gives the operand of a NOT what makes that so.
 */
export function beforeNegation(value: Typed): Typed {
  if (value.kind === "subquery") return { ...value, ifUnknown: !value.ifUnknown };
  return value.kind === "call" && ["and", "or", "not"].includes(value.callee)
    ? mapChildren(value, beforeNegation)
    : value;
}

/** A struct before IN stands for its fields, if the query has several columns. */
function soughtValues(
  given: readonly Typed[],
  { output }: Resolved,
  semantics: Semantics,
): readonly Typed[] {
  const [first] = given;
  const struct =
    given.length === 1 && output.length > 1 && first?.type.kind === "struct" && first.type;
  const values = struct
    ? struct.fields.map((_, at) => fieldAt(first, struct, at, semantics))
    : given;
  if (values.length === output.length) return values;
  const message = `IN compares ${values.length} values with a subquery of ${output.length} columns.`;
  throw sparkError("DATATYPE_MISMATCH.IN_SUBQUERY_LENGTH_MISMATCH", message);
}

function comparable(value: Typed, column: Typed, semantics: Semantics): [Typed, Typed] {
  const type = isSameShape(value.type, column.type)
    ? value.type
    : widerType(value.type, column.type, semantics);
  if (type) return [coerce(value, type, semantics), coerce(column, type, semantics)];
  const message = `"${value.text}" is "${sqlTypeName(value.type)}", and the subquery gives "${sqlTypeName(column.type)}". Convert one with cast().`;
  throw sparkError("DATATYPE_MISMATCH.IN_SUBQUERY_DATA_TYPE_MISMATCH", message);
}
