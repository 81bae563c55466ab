import { notImplemented, present } from "../../../errors/conditions.ts";
import type { FunctionName } from "../../../functions/registry.ts";
import type { Call } from "../../../plan/typed.ts";
import { call as duckCall, type Operand, type Sql } from "../sql/fragment.ts";
import { stored } from "../sql/values.ts";
import { ARITHMETIC } from "./arithmetic.ts";
import { COMPARISON } from "./comparison.ts";
import { CONDITIONAL } from "./conditional.ts";
import { GROUPED } from "./grouped/index.ts";
import { WINDOW } from "./grouped/window.ts";
import { LABELS } from "./labels.ts";
import { GENERATOR } from "./nested/generator.ts";
import { NESTED } from "./nested/index.ts";
import { NUMERIC } from "./numeric/index.ts";
import { TEMPORAL } from "./temporal/index.ts";
import { TEXT } from "./text/index.ts";
import type {
  AggregateTranslation,
  GeneratorTranslation,
  Group,
  ScalarTranslation,
} from "./translation.ts";
import { VECTOR } from "./vector.ts";
import { VECTOR_STATISTICS } from "./vector-statistics.ts";

// A definition without a translation fails to compile here.
const SCALARS: Record<string, ScalarTranslation> = {
  ...ARITHMETIC,
  ...COMPARISON,
  ...CONDITIONAL,
  ...LABELS,
  ...NESTED,
  ...NUMERIC,
  ...TEMPORAL,
  ...TEXT,
  ...VECTOR,
} satisfies Record<Exclude<FunctionName<"scalar">, "rand">, ScalarTranslation>;

const AGGREGATES: Record<string, AggregateTranslation> = {
  ...GROUPED,
  ...VECTOR_STATISTICS,
} satisfies Record<FunctionName<"aggregate">, AggregateTranslation>;

const WINDOWS: Record<string, AggregateTranslation> = WINDOW satisfies Record<
  FunctionName<"window">,
  AggregateTranslation
>;
const GENERATORS: Record<string, GeneratorTranslation> = GENERATOR satisfies Record<
  FunctionName<"generator">,
  GeneratorTranslation
>;

const TAKE_DISTINCT = ["count", "sum"];

export function translateScalar(call: Call, args: readonly Operand[]): Sql {
  const translation = present(SCALARS[call.callee]);
  return typeof translation === "string"
    ? stored(duckCall(translation, ...args), call.type)
    : translation(call, ...args);
}

export function translateAggregate(call: Call, group: Group, args: readonly Operand[]): Sql {
  if (call.isDistinct && !TAKE_DISTINCT.includes(call.callee))
    throw notImplemented(`"${call.text}"`);
  return stored(present(AGGREGATES[call.callee])(group, call, ...args), call.type);
}

export function translateWindow(call: Call, group: Group, args: readonly Operand[]): Sql {
  return stored(present(WINDOWS[call.callee])(group, call, ...args), call.type);
}

export function translateGenerator(call: Call, args: readonly Operand[]): Sql {
  return present(GENERATORS[call.callee])(call, ...args);
}
