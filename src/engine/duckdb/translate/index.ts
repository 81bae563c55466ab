import { present } from "../../../errors/conditions.ts";
import type { FunctionName } from "../../../functions/registry.ts";
import type { Call } from "../../../plan/typed.ts";
import {
  bind,
  choose,
  call as duckCall,
  NULL,
  type Operand,
  type Sql,
  sql,
} from "../sql/fragment.ts";
import { stored } from "../sql/values.ts";
import { ARITHMETIC } from "./arithmetic.ts";
import { CODE } from "./code.ts";
import { COMPARISON } from "./comparison.ts";
import { CONDITIONAL } from "./conditional.ts";
import { GROUPED } from "./grouped/index.ts";
import { WINDOW } from "./grouped/window.ts";
import { LABELS } from "./labels.ts";
import { GENERATOR } from "./nested/generator.ts";
import { HIGHER_ORDER } from "./nested/higher-order.ts";
import { NESTED } from "./nested/index.ts";
import { NUMERIC } from "./numeric/index.ts";
import { TEMPORAL } from "./temporal/index.ts";
import { DOCUMENT_GENERATOR } from "./text/documents.ts";
import { TEXT } from "./text/index.ts";
import { TIME_WINDOW } from "./time-window.ts";
import type {
  AggregateTranslation,
  GeneratorTranslation,
  Group,
  HigherOrderTranslation,
  ScalarTranslation,
  SqlFunction,
} from "./translation.ts";
import { VECTOR } from "./vector.ts";
import { VECTOR_STATISTICS } from "./vector-statistics.ts";

// A definition without a translation fails to compile here.
const SCALARS: Record<string, ScalarTranslation> = {
  ...ARITHMETIC,
  ...CODE,
  ...COMPARISON,
  ...CONDITIONAL,
  ...LABELS,
  ...NESTED,
  ...NUMERIC,
  ...TEMPORAL,
  ...TEXT,
  ...TIME_WINDOW,
  ...VECTOR,
} satisfies Record<Exclude<FunctionName<"scalar">, keyof typeof HIGHER_ORDER>, ScalarTranslation>;

const WITH_LAMBDAS: Record<string, HigherOrderTranslation> = HIGHER_ORDER;

const AGGREGATES: Record<string, AggregateTranslation> = {
  ...GROUPED,
  ...VECTOR_STATISTICS,
} satisfies Record<FunctionName<"aggregate">, AggregateTranslation>;

const WINDOWS: Record<string, AggregateTranslation> = WINDOW satisfies Record<
  FunctionName<"window">,
  AggregateTranslation
>;
const GENERATORS: Record<string, GeneratorTranslation> = {
  ...GENERATOR,
  ...DOCUMENT_GENERATOR,
} satisfies Record<FunctionName<"generator">, GeneratorTranslation>;

/** Whether an aggregate's translation sees to DISTINCT itself. The others get each value once. */
export function translatesDistinct({ callee }: Call): boolean {
  return ["count", "sum", "try_sum", "min", "max", "collect_set"].includes(callee);
}

export function translateScalar(
  call: Call,
  args: readonly Operand[],
  lambdas: readonly SqlFunction[] = [],
): Sql {
  const higherOrder = WITH_LAMBDAS[call.callee];
  if (higherOrder) return stored(higherOrder(call, args, ...lambdas), call.type);
  const translation = present(SCALARS[call.callee]);
  return typeof translation === "string"
    ? stored(duckCall(translation, ...args), call.type)
    : translation(call, ...args);
}

export function translateAggregate(call: Call, group: Group, args: readonly Operand[]): Sql {
  return stored(present(AGGREGATES[call.callee])(group, call, ...args), call.type);
}

export function translateWindow(call: Call, group: Group, args: readonly Operand[]): Sql {
  return stored(present(WINDOWS[call.callee])(group, call, ...args), call.type);
}

export function translateGenerator(call: Call, args: readonly Operand[]): Sql {
  const rows = present(GENERATORS[call.callee])(call, ...args);
  if (!call.isOuter) return rows;
  return bind(rows, (list) =>
    choose([[sql`len(${list}) > 0`, list]], sql`[${stored(NULL, call.type)}]`),
  );
}
