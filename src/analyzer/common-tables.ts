import { notImplemented, sparkError } from "../errors/conditions.ts";
import { coerce } from "../functions/cast-rules.ts";
import { widerType } from "../functions/coercion.ts";
import { nameKey } from "../plan/names.ts";
import type { CommonTable, Plan, PlanOf } from "../plan/plan.ts";
import {
  type Attribute,
  compute,
  newId,
  project,
  type Resolved,
  referenceTo,
} from "../plan/resolved.ts";
import type { Task } from "../plan/task.ts";
import { isSameShape } from "../types/standard-types.ts";
import type { Context } from "./context.ts";
import { resolveToDF } from "./project.ts";
import { resolveSetOperation } from "./set-operation.ts";

type Tables = ReadonlyMap<string, () => Resolved>;

/** Each table of a WITH clause sees those before it, and with RECURSIVE itself. */
export function* resolveWith(
  { tables, isRecursive, body }: PlanOf<"with">,
  context: Context,
): Task<Resolved> {
  let visible: Tables = context.surroundings.tables ?? new Map();
  for (const table of tables) {
    const plan = isRecursive
      ? yield* resolveRecursive(table, visible, context)
      : named(table, yield* context.analyze(table.plan, { tables: visible }));
    visible = including(visible, table, () => plan, context);
  }
  return yield* context.analyze(body, { tables: visible });
}

function including(
  tables: Tables,
  { name }: CommonTable,
  read: () => Resolved,
  { semantics }: Context,
): Tables {
  return new Map(tables).set(nameKey(name, semantics), read);
}

function named({ columns }: CommonTable, plan: Resolved): Resolved {
  return columns ? resolveToDF({ names: columns }, plan) : plan;
}

function* resolveRecursive(table: CommonTable, visible: Tables, context: Context): Task<Resolved> {
  const within = (plan: Plan, self: () => Resolved) =>
    context.analyze(plan, { tables: including(visible, table, self, context) });
  const refuse = (): never => {
    const message = `\`${table.name}\` may read itself only once, after the UNION ALL that follows its first rows.`;
    throw sparkError("INVALID_RECURSIVE_CTE", message);
  };
  const union = table.plan;
  if (union.kind !== "setOperation" || union.operator !== "union")
    return named(table, yield* within(union, refuse));

  const anchor = named(table, yield* within(union.left, refuse));
  const previous = {};
  let readings = 0;
  const self = (): Resolved => {
    if (++readings > 1)
      throw sparkError(
        "INVALID_RECURSIVE_REFERENCE.NUMBER",
        `\`${table.name}\` may read itself only once.`,
      );
    return {
      kind: "stored",
      table: previous,
      output: anchor.output.map((column) => copyOf(column, true)),
    };
  };
  const next = yield* within(union.right, self);
  const whole = resolveSetOperation(union, anchor, next, context.semantics);
  if (readings === 0) return whole;
  if (!union.keepsDuplicates) {
    throw sparkError(
      "UNION_NOT_SUPPORTED_IN_RECURSIVE_CTE",
      `\`${table.name}\` reads itself, so it needs UNION ALL.`,
    );
  }
  if (context.surroundings.outer?.isUsed())
    throw notImplemented("A recursive table that reads an enclosing query");
  expectMonotone(next, previous, table);
  const step = project(
    next,
    next.output.map((column, at) => converted(column, anchor.output[at] ?? column, context)),
  );
  const levels =
    table.levels ?? Number(context.environment.settings.get("spark.sql.cteRecursionLevelLimit"));
  const output = whole.output.map((column) => copyOf(column, column.nullable));
  return { kind: "recursive", anchor, step, previous, levels, most: undefined, output };
}

function copyOf({ name, type, metadata }: Attribute, nullable: boolean): Attribute {
  return { id: newId(), name, type, nullable, metadata };
}

/** The first rows settle the types. */
function converted(column: Attribute, { type }: Attribute, { semantics }: Context) {
  if (isSameShape(widerType(type, column.type, semantics) ?? type, type))
    return compute(coerce(referenceTo(column), type, semantics));
  const message = `\`${column.name}\` is ${column.type.simpleString()}, but the first rows have ${type.simpleString()}. Cast those.`;
  throw sparkError("CANNOT_MERGE_INCOMPATIBLE_DATA_TYPE", message);
}

/** Each round sees only the rows of the last, which an aggregate or the padded side of a join would show. */
function expectMonotone(
  plan: Resolved,
  previous: object,
  table: CommonTable,
  isBarred = false,
): void {
  if (plan.kind === "stored" && plan.table === previous && isBarred) {
    const message = `\`${table.name}\` cannot read itself beneath an aggregate, or on the optional side of a join.`;
    throw sparkError("INVALID_RECURSIVE_REFERENCE.PLACE", message);
  }
  const check = (input: Resolved, bars: boolean) =>
    expectMonotone(input, previous, table, isBarred || bars);
  if ("input" in plan) check(plan.input, plan.kind === "aggregate");
  if (!("left" in plan)) return;
  const type = plan.kind === "join" ? plan.type : "inner";
  check(plan.left, type === "right" || type === "full");
  check(plan.right, type !== "inner" && type !== "cross" && type !== "right");
}
