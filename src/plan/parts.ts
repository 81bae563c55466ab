import { DataType } from "../types/data-type.ts";
import type { Plan } from "./plan.ts";

/** The plans that `plan` reads as tables. */
export function inputPlansOf(plan: Plan): Plan[] {
  if (plan.kind === "sql") return plan.frames.map(([, frame]) => frame);
  if ("input" in plan) return [plan.input];
  return "left" in plan ? [plan.left, plan.right] : [];
}

/** What an expression refers to or holds, and is not made of. */
const FOREIGN_KEYS = [
  "input",
  "left",
  "right",
  "frames",
  "origin",
  "plan",
  "batch",
  "cell",
  "stage",
  "model",
];

/** The plans that the expressions of `plan` have as subqueries. */
export function subqueryPlansOf(plan: Plan): Plan[] {
  const found = new Set<Plan>();
  const parts = new Set<object>([plan]);
  for (const part of parts) {
    for (const [key, value] of Object.entries(part)) {
      if (key === "plan") found.add(value);
      if (value instanceof Object && !(value instanceof DataType) && !FOREIGN_KEYS.includes(key))
        parts.add(value);
    }
  }
  return [...found];
}
