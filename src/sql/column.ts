import { expectDataType, expectText, type Rest, restOf, wrongType } from "../calls/arguments.ts";
import { readOptionals } from "../calls/optionals.ts";
import { IllegalArgumentException } from "../errors/exceptions.ts";
import {
  asSortOrder,
  callOf,
  cellsOfRow,
  type Direction,
  type Expression,
} from "../plan/expression.ts";
import type { DataType } from "../types/data-type.ts";
import type { LiteralValue } from "../types/literal.ts";
import { INSPECT } from "../types/python-text.ts";
import type { JsonObject } from "../types/type-json.ts";
import { isPlainObject } from "../types/value-guards.ts";
import { columnText } from "./column-text.ts";
import { columnOrValue, EXPRESSIONS, expressionOf, windowOf } from "./contents.ts";
import type { DataFrame } from "./dataframe.ts";
import { FRAMES } from "./frame.ts";
import type { WindowSpec } from "./window.ts";

/** A column, or the name of one. */
export type ColumnOrName = Column | string;
/** A column, or a constant. Here a string is text, not a name. */
export type ColumnOrValue = Column | LiteralValue;

/**
 * An expression over the rows of a DataFrame. Python's operators are methods.
 *
 * @example
 * staff.filter(F.col("pay").multiply(12).gt(400).and(F.col("team").isin("lab", "ops"))).count(); // => 2
 */
export class Column {
  /** Columns come from `col`, `lit`, `df.col` and the functions. */
  constructor(expression: Expression) {
    EXPRESSIONS.set(this, expression);
  }

  /** The sum: `this + other`. */
  plus(other: ColumnOrValue): Column {
    return this.#call("+", other);
  }

  /** The difference: `this - other`. */
  minus(other: ColumnOrValue): Column {
    return this.#call("-", other);
  }

  /** The product: `this * other`. */
  multiply(other: ColumnOrValue): Column {
    return this.#call("*", other);
  }

  /** The quotient, never rounded to a whole number: `this / other`. */
  divide(other: ColumnOrValue): Column {
    return this.#call("/", other);
  }

  /** The remainder, with the sign of this column: `this % other`. */
  mod(other: ColumnOrValue): Column {
    return this.#call("%", other);
  }

  /** This column to the power `other`. */
  pow(other: ColumnOrValue): Column {
    return this.#call("power", other);
  }

  /** Whether the two are equal. Null if either is null. */
  eq(other: ColumnOrValue): Column {
    return this.#call("=", other);
  }

  /** Whether the two differ. Null if either is null. */
  neq(other: ColumnOrValue): Column {
    return this.eq(other).not();
  }

  /** Whether this is less than `other`. */
  lt(other: ColumnOrValue): Column {
    return this.#call("<", other);
  }

  /** Whether this is at most `other`. */
  lte(other: ColumnOrValue): Column {
    return this.#call("<=", other);
  }

  /** Whether this is greater than `other`. */
  gt(other: ColumnOrValue): Column {
    return this.#call(">", other);
  }

  /** Whether this is at least `other`. */
  gte(other: ColumnOrValue): Column {
    return this.#call(">=", other);
  }

  /** Whether the two are equal, with null equal to null. */
  eqNullSafe(other: ColumnOrValue): Column {
    return this.#call("<=>", other);
  }

  /** Whether both conditions hold. */
  and(other: ColumnOrValue): Column {
    return this.#call("and", other);
  }

  /** Whether either condition holds. */
  or(other: ColumnOrValue): Column {
    return this.#call("or", other);
  }

  /** The bits that both integers have. */
  bitwiseAND(other: ColumnOrValue): Column {
    return this.#call("&", other);
  }

  /** The bits that either integer has. */
  bitwiseOR(other: ColumnOrValue): Column {
    return this.#call("|", other);
  }

  /** The bits that just one of the integers has. */
  bitwiseXOR(other: ColumnOrValue): Column {
    return this.#call("^", other);
  }

  /** Whether this text has `other` in it. */
  contains(other: ColumnOrValue): Column {
    return this.#call("contains", other);
  }

  /** Whether this text starts with `other`. */
  startswith(other: ColumnOrValue): Column {
    return this.#call("startswith", other);
  }

  /** Whether this text ends with `other`. */
  endswith(other: ColumnOrValue): Column {
    return this.#call("endswith", other);
  }

  /** Whether this text matches a SQL pattern, in which `%` is any text and `_` one character. */
  like(other: ColumnOrValue): Column {
    return this.#call("like", other);
  }

  /** Like `like`, in any letter case. */
  ilike(other: ColumnOrValue): Column {
    return this.#call("ilike", other);
  }

  /** Whether a Java regular expression matches anywhere in this text. */
  rlike(other: ColumnOrValue): Column {
    return this.#call("rlike", other);
  }

  /** Spark's Java name for `eq`. */
  equalTo(other: ColumnOrValue): Column {
    return this.eq(other);
  }

  /** Spark's Java name for `neq`. */
  notEqual(other: ColumnOrValue): Column {
    return this.neq(other);
  }

  /** Spark's Java name for `lte`. */
  leq(other: ColumnOrValue): Column {
    return this.lte(other);
  }

  /** Spark's Java name for `gte`. */
  geq(other: ColumnOrValue): Column {
    return this.gte(other);
  }

  /** The number with its sign turned: `-this`. */
  negate(): Column {
    return this.#call("negative");
  }

  /** Whether this condition fails. */
  not(): Column {
    return this.#call("!");
  }

  /** Whether the value is null. */
  isNull(): Column {
    return this.#call("isNull");
  }

  /** Whether the value is not null. */
  isNotNull(): Column {
    return this.#call("isNotNull");
  }

  /** Whether the value is NaN. A null is not. */
  isNaN(): Column {
    return this.#call("isNaN");
  }

  /** As a sort key: ascending, nulls first. */
  asc(): Column {
    return this.#sorted({ isDescending: false, nullsFirst: true });
  }

  /** As a sort key: ascending, nulls first. */
  asc_nulls_first(): Column {
    return this.#sorted({ isDescending: false, nullsFirst: true });
  }

  /** As a sort key: ascending, nulls last. */
  asc_nulls_last(): Column {
    return this.#sorted({ isDescending: false, nullsFirst: false });
  }

  /** As a sort key: descending, nulls last. */
  desc(): Column {
    return this.#sorted({ isDescending: true, nullsFirst: false });
  }

  /** As a sort key: descending, nulls first. */
  desc_nulls_first(): Column {
    return this.#sorted({ isDescending: true, nullsFirst: true });
  }

  /** As a sort key: descending, nulls last. */
  desc_nulls_last(): Column {
    return this.#sorted({ isDescending: true, nullsFirst: false });
  }

  /** Whether the value lies from `lowerBound` to `upperBound`, both included. */
  between(lowerBound: ColumnOrValue, upperBound: ColumnOrValue): Column {
    return this.gte(lowerBound).and(this.lte(upperBound));
  }

  /** Whether the value is one of `cols`, which may come as an array or a Set. */
  isin(...cols: Rest<ColumnOrValue> | [ReadonlySet<ColumnOrValue> | DataFrame]): Column {
    const [first] = cols;
    const frame = cols.length === 1 && first instanceof Object && FRAMES.get(first);
    if (frame)
      return new Column({
        kind: "subquery",
        form: "in",
        plan: frame.plan,
        operands: cellsOfRow(expressionOf(this)),
      });
    const values = cols.length === 1 && first instanceof Set ? [...first] : restOf(cols);
    return new Column(callOf("in", [expressionOf(this), ...values.map(columnOrValue)]));
  }

  /** The `length` characters from `startPos`, which counts from 1. */
  substr(startPos: number | Column, length: number | Column): Column {
    return this.#call("substr", startPos, length);
  }

  /** An element of an array, counted from 0, or a value of a map. */
  getItem(key: ColumnOrValue): Column {
    return new Column({ kind: "extract", operand: expressionOf(this), key: columnOrValue(key) });
  }

  /** A field of a struct. */
  getField(name: string): Column {
    return this.getItem(name);
  }

  /**
   * This struct with a field added or replaced. A dotted name leads into the structs within it.
   *
   * @example
   * F.struct(F.lit(1).alias("x")).withField("y", F.lit(2)); // => {1, 2}
   */
  withField(fieldName: string, col: Column): Column {
    return new Column({
      kind: "updateField",
      operand: expressionOf(this),
      name: expectText(fieldName, "fieldName"),
      value: expressionOf(col),
    });
  }

  /** This struct without these fields. One that is not there is passed over. */
  dropFields(...fieldNames: string[]): Column {
    if (fieldNames.length === 0) throw wrongType("fieldNames", "a string", undefined);
    const without = (operand: Expression, name: string): Expression => ({
      kind: "updateField",
      operand,
      name: expectText(name, "fieldNames"),
      value: undefined,
    });
    return new Column(fieldNames.reduce(without, expressionOf(this)));
  }

  /** What `f` makes of this column, so that a step of your own fits in a chain. */
  transform(f: (column: Column) => Column): Column {
    if (typeof f !== "function") throw wrongType("f", "a function", f);
    return f(this);
  }

  /**
   * This column of the enclosing DataFrame, within one that becomes its subquery.
   *
   * @example
   * const peers = staff.alias("b").where(F.col("b.team").eq(F.col("a.team").outer()));
   * staff.alias("a").where(F.col("pay").eq(peers.agg(F.max("pay")).scalar())).count(); // => 2
   */
  outer(): Column {
    const expression = expressionOf(this);
    return expression.kind === "column" ? new Column({ ...expression, isOuter: true }) : this;
  }

  /** This column under a name, or a generator's columns under one each. `metadata` goes into the schema. */
  alias(...alias: string[] | [name: string, options: { metadata?: JsonObject }]): Column {
    const options = alias.filter(isPlainObject);
    const names = alias
      .slice(0, alias.length - options.length)
      .map((name) => expectText(name, "alias"));
    const { metadata } = readOptionals("alias", ["metadata"], options);
    if (names.length === 0) throw wrongType("alias", "a string", undefined);
    return new Column({
      kind: "alias",
      operand: expressionOf(this),
      names,
      metadata: copyMetadata(metadata),
    });
  }

  /** Another name for `alias`. */
  name(...alias: string[] | [name: string, options: { metadata?: JsonObject }]): Column {
    return this.alias(...alias);
  }

  /** The value converted to a type, given as a DataType or as DDL text such as `"int"`. */
  cast(dataType: DataType | string): Column {
    return this.#cast(dataType, false);
  }

  /** Another name for `cast`. */
  astype(dataType: DataType | string): Column {
    return this.cast(dataType);
  }

  /** Like `cast`, but a value that cannot be converted gives null. */
  try_cast(dataType: DataType | string): Column {
    return this.#cast(dataType, true);
  }

  /** Adds a branch to a chain that the function `when` started. */
  when(condition: Column, value: ColumnOrValue): Column {
    return this.#branch("when", expressionOf(condition, "condition"), columnOrValue(value));
  }

  /** Ends a chain of `when` with the value for all other rows. Without it, they get null. */
  otherwise(value: ColumnOrValue): Column {
    return this.#branch("otherwise", columnOrValue(value));
  }

  /** This aggregate or window function, computed for each row over its window. */
  over(window: WindowSpec): Column {
    return new Column({ kind: "window", operand: expressionOf(this), ...windowOf(window) });
  }

  toString(): string {
    return `Column<'${columnText(expressionOf(this))}'>`;
  }

  [INSPECT](): string {
    return String(this);
  }

  #call(name: string, ...others: unknown[]): Column {
    return new Column({ kind: "call", name, args: [this, ...others].map(columnOrValue) });
  }

  #sorted(direction: Direction): Column {
    return new Column({ ...asSortOrder(expressionOf(this)), ...direction });
  }

  #cast(dataType: unknown, isTry: boolean): Column {
    return new Column({
      kind: "cast",
      operand: expressionOf(this),
      type: expectDataType(dataType, "dataType"),
      isTry,
    });
  }

  #branch(method: string, ...more: Expression[]): Column {
    const chain = expressionOf(this);
    if (chain.kind === "call" && chain.name === "when" && chain.args.length % 2 === 0) {
      return new Column({ ...chain, args: [...chain.args, ...more] });
    }
    throw new IllegalArgumentException(
      `${method}() can only follow when(), and nothing can follow otherwise().`,
    );
  }
}

function copyMetadata(metadata: unknown): JsonObject | undefined {
  if (metadata === undefined) return undefined;
  if (!isPlainObject(metadata)) throw wrongType("metadata", "a plain object", metadata);
  return JSON.parse(JSON.stringify(metadata));
}
